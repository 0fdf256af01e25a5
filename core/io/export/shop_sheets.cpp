#include "core/io/export/shop_sheets.h"

#include <algorithm>

#include "core/io/import/vocabulary.h"
#include "core/io/sheets/workbooks.h"
#include "core/shop/aim_list.h"
#include "core/shop/limits.h"

namespace millrace {
namespace {

Cell named(const std::string& name) {
    return Cell::ofText(nameForCell(name));
}
Cell unlessUsual(double value, double usual) {
    return value == usual ? Cell() : Cell::ofNumber(value);
}
Cell ofMoment(const Moment& moment) {
    return std::holds_alternative<double>(moment) ? Cell::ofNumber(std::get<double>(moment))
                                                  : Cell::ofTime(std::get<LocalTime>(moment));
}
Cell unlessZero(const Moment& moment) {
    return moment == Moment() ? Cell() : ofMoment(moment);
}
Cell ofTimeOfDay(TimeOfDay time) {
    return {Cell::Kind::Duration, 60.0 * static_cast<double>(time.count())};
}

Sheet headed(const std::string& name, const std::vector<std::string>& headings) {
    Sheet sheet{.name = name, .exactNumbers = true};
    sheet.addRow({});
    for (const std::string& heading : headings) sheet.rows[0].cells.push_back(Cell::ofText(heading));
    return sheet;
}

/// Fills the "May pause" cell of the sheet's last row. Only a sheet that needs the column gets it.
void addPauses(Sheet& sheet, bool pauses) {
    const Cell heading = Cell::ofText("May pause");
    std::vector<Cell>& headings = sheet.rows.front().cells;
    if (headings.back() != heading) headings.push_back(heading);
    sheet.rows.back().cells.resize(headings.size());
    sheet.rows.back().cells.back() = Cell::ofText(pauses ? "yes" : "no");
}

std::string withUnit(const std::string& heading, const Shop& shop) {
    return heading + " (" + kTimeUnits[shop.timeUnit] + ')';
}

Sheet jobSheet(const Shop& shop) {
    std::vector<std::string> headings{"Job"};
    for (const Stage& stage : shop.stages) headings.push_back(withUnit(nameForCell(stage.name), shop));
    const auto moment = [&](const char* heading) { return shop.start ? heading : withUnit(heading, shop); };
    headings.insert(headings.end(), {"Family", moment("Release"), moment("Due"), "Weight"});
    Sheet sheet = headed("Jobs", headings);
    for (const Job& job : shop.jobs) {
        std::vector<Cell> cells{named(job.name)};
        for (const Operation& operation : job.operations)
            cells.push_back(operation.work == 0 ? Cell::ofText("-") : Cell::ofNumber(operation.work));
        cells.insert(cells.end(), {named(job.family), unlessZero(job.release),
                                   job.due ? ofMoment(*job.due) : Cell(), unlessUsual(job.weight, 1)});
        sheet.addRow(std::move(cells));
    }
    return sheet;
}

/// What a cell of the job sheet cannot say. An operation takes as many rows as its longest list.
Sheet operationSheet(const Shop& shop) {
    Sheet sheet = headed("Operations", {"Job", "Stage", "Family", withUnit("Lag", shop), "Only on", "Machine",
                                        withUnit("Time", shop)});
    for (const Job& job : shop.jobs) {
        for (std::size_t k = 0; k < shop.stages.size(); ++k) {
            const Operation& operation = job.operations[k];
            if (operation == Operation{.work = operation.work, .begun = operation.begun}) continue;
            auto time = operation.times.begin();
            for (std::size_t i = 0; i == 0 || i < operation.machines.size() || time != operation.times.end();
                 ++i) {
                std::vector<Cell> cells{
                    named(job.name), named(shop.stages[k].name), i == 0 ? named(operation.family) : Cell(),
                    unlessUsual(i == 0 ? operation.lag : 0, 0),
                    i < operation.machines.size() ? named(operation.machines[i]) : Cell()};
                if (time != operation.times.end()) {
                    cells.insert(cells.end(), {named(time->first), Cell::ofNumber(time->second)});
                    ++time;
                }
                sheet.addRow(std::move(cells));
                if (i == 0 && operation.pauses) addPauses(sheet, *operation.pauses);
            }
        }
    }
    return sheet;
}

Sheet setupSheet(const Shop& shop, const Stage& stage) {
    const auto& [families, initial, matrix] = stage.setups;
    // The corner names the stage, since a sheet's name may be cut short.
    Sheet sheet = headed("Setups " + stage.name, {withUnit(nameForCell(stage.name), shop)});
    const auto addRow = [&sheet](Cell label, const std::vector<double>& values) {
        sheet.addRow({std::move(label)});
        for (const double value : values) sheet.rows.back().cells.push_back(Cell::ofNumber(value));
    };
    for (std::size_t f = 0; f < families.size(); ++f) {
        sheet.rows[0].cells.push_back(named(families[f]));
        addRow(named(families[f]), matrix[f]);
    }
    addRow(Cell::ofText("(first job)"), initial);
    return sheet;
}

Sheet settingsSheet(const Shop& shop) {
    Sheet sheet = headed("Shop", {"Setting", "Value"});
    sheet.addRow({Cell::ofText("Name"), named(shop.name)});
    sheet.addRow({Cell::ofText("Time unit"), Cell::ofText(kTimeUnits[shop.timeUnit])});
    sheet.addRow({Cell::ofText("Setup timing"), Cell::ofText(kSetupTimings[shop.setupTiming])});
    if (shop.aims.empty()) {
        sheet.addRow({Cell::ofText("Objective"), Cell::ofText(kObjectives[shop.objective])});
    } else {
        sheet.addRow({Cell::ofText("Aims"), Cell::ofText(formatAims(shop.aims))});
    }
    sheet.addRow({Cell::ofText("Start"), shop.start ? Cell::ofTime(*shop.start) : Cell()});
    sheet.addRow({Cell::ofText("Time zone"), named(shop.timeZone)});
    return sheet;
}

}  // namespace

std::vector<Sheet> shopSheets(const Shop& shop) {
    Sheet machines =
        headed("Machines", {"Stage", "Machine", "Speed", "Initial family", "Available from", "Calendar"});
    Sheet downtime = headed("Downtime", {"Stage", "Machine", "From", "To"});
    std::vector<Sheet> setups;
    for (const Stage& stage : shop.stages) {
        if (!stage.setups.empty()) setups.push_back(setupSheet(shop, stage));
        for (const Machine& machine : stage.machines) {
            machines.addRow({named(stage.name), named(machine.name), Cell::ofNumber(machine.speed),
                             named(machine.initialFamily), unlessZero(machine.availableFrom),
                             named(machine.calendar)});
            if (!stage.pauses) addPauses(machines, false);
            for (const Downtime& stop : machine.downtime)
                downtime.addRow(
                    {named(stage.name), named(machine.name), ofMoment(stop.begin), ofMoment(stop.end)});
        }
    }
    if (setups.empty()) setups.push_back(headed("Setups", {"Stage", "From", "To", withUnit("Setup", shop)}));

    Sheet shifts = headed("Shifts", {"Calendar", "Day", "From", "To"});
    Sheet holidays = headed("Holidays", {"Calendar", "Holiday"});
    for (const Calendar& calendar : shop.calendars) {
        for (std::size_t day = 0; day < calendar.week.size(); ++day) {
            for (const Shift& shift : calendar.week[day])
                shifts.addRow({named(calendar.name), Cell::ofText(kWeekdays[day]), ofTimeOfDay(shift.begin),
                               ofTimeOfDay(shift.end)});
        }
        if (calendar.week == Calendar().week)
            shifts.addRow({named(calendar.name), Cell::ofText(kWeekdays[0])});
        for (const LocalDate date : calendar.holidays)
            holidays.addRow({named(calendar.name), Cell::ofDate(date)});
    }

    std::vector<Sheet> sheets{jobSheet(shop), std::move(machines)};
    std::ranges::move(setups, std::back_inserter(sheets));
    sheets.insert(sheets.end(), {operationSheet(shop), shifts, holidays, downtime, settingsSheet(shop)});
    return sheets;
}

std::string writeShopXlsx(const Shop& shop) {
    const std::vector<Sheet> sheets = shopSheets(shop);
    std::size_t cells = 0;
    bool fits = true;
    for (const Sheet& sheet : sheets) {
        for (const Sheet::Row& row : sheet.rows) cells += row.cells.size();
        fits = fits && cells <= limits::kCells && sheet.rows.size() <= limits::kSheetRows;
    }
    if (!fits)
        throw InputError("limit", {},
                         Text::tr("The shop needs more cells than a workbook may have to be imported again "
                                  "(%1). Save it as a .millrace file.")
                             .arg(limits::kCells));
    return writeXlsx(sheets);
}

}  // namespace millrace
