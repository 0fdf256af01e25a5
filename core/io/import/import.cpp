#include "core/io/import/import.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/io/encoding.h"
#include "core/io/import/account.h"
#include "core/io/import/draft.h"
#include "core/io/import/find_tables.h"
#include "core/io/import/recognise.h"
#include "core/io/sheets/csv.h"
#include "core/io/sheets/workbooks.h"
#include "core/shop/name_index.h"

namespace millrace {
namespace {

/// Cells that have slipped sideways would otherwise be read under the wrong heading.
void checkAlignment(Draft& draft, const Table& table) {
    if (table.kind == TableKind::Ignored || !table.hasHeadings) return;
    for (std::size_t c = 1; c < table.columns.size(); ++c) {
        const Table::Column& column = table.columns[c];
        if (!column.label.empty() || column.chosen || column.role != Role::Ignored) continue;
        const bool pastHeadings = table.sheet->delimiter != 0 && !table.grid.isTurned() &&
                                  c >= table.grid.sheetRows()[0]->cells.size();
        const auto row = std::ranges::find_if(table.rows, [&](std::size_t r) {
            return pastHeadings ? !table.grid.at(r, c).empty() : holdsAmount(table.grid.at(r, c));
        });
        if (row == table.rows.end()) continue;
        draft.cells.report(
            "no-heading", {table, *row, c},
            (pastHeadings ? Text::tr("“%1” has no heading; perhaps a comma in a name or number split a cell. "
                                     "Correct that, or have it ignored (--column %2=ignore).")
                          : Text::tr("“%1” has no heading. Give each column one of its own, in a single row, "
                                     "or give it a role (--column %2=ROLE)."))
                .arg(abridged(table.grid.at(*row, c).display()))
                .arg(table.grid.columnLabel(c)));
    }
    if (table.sheet->delimiter == 0 || table.kind != TableKind::Jobs) return;
    const auto& lines = table.grid.sheetRows();
    const auto filledWidth =
        lines[0]->cells.rend() -
        std::find_if_not(lines[0]->cells.rbegin(), lines[0]->cells.rend(), std::mem_fn(&Cell::empty));
    const auto shorter = std::ranges::find_if(
        lines, [&](const Sheet::Row* line) { return std::ssize(line->cells) < filledWidth; });
    if (shorter == lines.end()) return;
    draft.cells.report(
        "short-row", table,
        Text::tr("Line %1 has fewer cells than the headings. The missing ones are read as empty.")
            .arg((*shorter)->index + 1),
        Severity::Warning);
}

/// Numbers and dates under a heading that is not known to be beside the point may well matter.
void warnOfUnusedValues(Draft& draft, const Table& table) {
    for (std::size_t c = 0; c < table.columns.size() && table.kind != TableKind::Ignored; ++c) {
        const Table::Column& column = table.columns[c];
        if (column.role != Role::Ignored || column.chosen || column.label.empty() ||
            column.heading.role == Role::Ignored || mentionsTotal(column.label))
            continue;
        const auto values = std::ranges::count_if(table.rows, [&](std::size_t row) {
            return holdsAmount(table.grid.at(row, c)) || readDate(table.grid.at(row, c).display()).any();
        });
        if (2 * values <= std::ssize(table.rows)) continue;
        draft.cells.report(
            "unused-column", table,
            Text::tr("The values in %1 are not used. If they matter, give it a role (--column).")
                .arg(table.describeColumn(c)),
            Severity::Warning);
    }
}

void addFixedSetups(Draft& draft) {
    const NameIndex stages(draft.shop.stages);
    for (const auto& [where, setup] : draft.fixedSetups) {
        Operation& operation = draft.shop.jobs[where.first].operations[stages.at(where.second)];
        if (operation.work > 0) operation.work += setup;
        for (auto& [machine, time] : operation.times) time += setup;
    }
    if (!draft.fixedSetups.empty())
        draft.notes.push_back(
            Text::tr("A job's own setup does not depend on the job before, so it is added to its time."));
}

void multiplyByQuantities(Draft& draft) {
    const auto table = std::ranges::find_if(
        draft.tables, [](const Table& other) { return other.column(Role::Quantity).has_value(); });
    if (table == draft.tables.end())
        throw InputError("missing-column", {},
                         Text::tr("Times a piece need a Quantity column, and there is none."));
    for (std::size_t j = 0; j < draft.shop.jobs.size(); ++j) {
        Job& job = draft.shop.jobs[j];
        if (!draft.quantities.contains(j))
            draft.cells.report("missing-value", *table,
                               Text::tr("The job “%1” has no quantity.").arg(job.name));
        const double quantity = draft.quantities[j];
        for (Operation& operation : job.operations) {
            operation.work *= quantity;
            for (auto& [machine, time] : operation.times) time *= quantity;
            if (quantity == 0) operation.times.clear();
        }
    }
    draft.notes.push_back(Text::tr("Times are for one piece, and are multiplied by the quantity."));
}

void warnOfNearlyEqualNames(const Draft& draft, Problems& problems) {
    const auto check = [&](const std::vector<std::string>& names) {
        std::unordered_map<std::string, std::string_view> seen;
        for (const std::string& name : names) {
            const std::string_view other = seen.emplace(spellingOf(name), name).first->second;
            if (other == name || other.empty()) continue;
            problems.push_back(
                {"similar-names",
                 {},
                 Text::tr("“%1” and “%2” differ only in spelling, and are kept apart.").arg(other).arg(name),
                 Severity::Warning});
            return;
        }
    };
    std::vector<std::string> families;
    for (const Job& job : draft.shop.jobs) families.push_back(job.family);
    check(families);
    check(namesOf(draft.shop.jobs));
    for (const Stage& stage : draft.shop.stages) check(namesOf(stage.machines));
}

void readShop(Draft& draft) {
    for (const Table& table : draft.tables) checkAlignment(draft, table);
    readSettings(draft);
    readJobs(draft);
    readOperations(draft);
    readProducts(draft);
    if (draft.shop.stages.empty() && draft.options.timesOptional && !draft.shop.jobs.empty()) {
        for (const Table& table : draft.tables) warnOfUnusedValues(draft, table);
        return chooseStart(draft);
    }
    if (draft.shop.stages.empty()) {
        const Text found =
            draft.shop.jobs.empty()
                ? Text::tr("No table of jobs with processing times was found.")
                : Text::tr("There are %1 jobs, but no processing times.").arg(draft.shop.jobs.size());
        throw InputError("no-times", {},
                         Text::join({found, Text::tr("A shop needs a row for each job and a column for each "
                                                     "stage, holding the time that the job takes there.")},
                                    " "));
    }
    if (draft.options.perPiece) multiplyByQuantities(draft);
    addFixedSetups(draft);
    for (const Table& table : draft.tables) warnOfUnusedValues(draft, table);
    readMachines(draft);
    readSetups(draft);
    readChangeovers(draft);
    readCouplings(draft);
    readCalendars(draft);
    readDowntime(draft);
    chooseStart(draft);
    chooseAims(draft);
    throwOnErrors(validateShape(draft.shop));
}

}  // namespace

std::vector<Sheet> readSheets(std::string_view bytes, const std::string& fileName,
                              const std::string& encoding, Problems& warnings) {
    std::vector<Sheet> sheets = namingFile(fileName, [&] {
        if (isWorkbook(bytes)) return readWorkbook(bytes);
        const std::string text = decodeText(bytes, encoding, warnings);
        const std::string start = asciiLower(trimmed(text).substr(0, 20));
        if (start.empty()) throw InputError("empty-file", {}, Text::tr("The file is empty."));
        for (const char* markup : {"<?xml", "<html", "<!doctype", "<table"}) {
            if (start.starts_with(markup))
                throw InputError("unknown-format", {},
                                 Text::tr("This is HTML or XML. If a spreadsheet program opens it, save it "
                                          "from there as .xlsx."));
        }
        std::vector<Sheet> one;
        one.push_back(readCsv(text));
        return one;
    });
    for (Sheet& sheet : sheets) sheet.file = fileName;
    warnings = inFile(std::move(warnings), fileName);
    return sheets;
}

Import importSheets(const std::vector<Sheet>& sheets, const ImportOptions& options) {
    Import result;
    std::optional<Draft> draft;
    try {
        result.tables = findTables(sheets, options);
        result.problems = recogniseTables(result.tables, options);
        draft.emplace(Draft{result.tables, options, {result.tables, options, result.problems}});
        readShop(*draft);
        warnOfNearlyEqualNames(*draft, result.problems);
    } catch (const InputError& error) {
        result.problems.insert(result.problems.end(), error.problems().begin(), error.problems().end());
    }
    if (draft) {
        result.account = accountOf(*draft);
        result.stages = namesOf(draft->shop.stages);
    }
    if (!hasErrors(result.problems)) result.shop = std::move(draft->shop);
    if (!sheets.empty() && sheets.front().file == sheets.back().file)
        result.problems = inFile(std::move(result.problems), sheets.front().file);
    return result;
}

}  // namespace millrace
