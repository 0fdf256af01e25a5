#include "core/io/export/schedule_sheets.h"

#include <cmath>

#include "core/io/sheets/csv.h"
#include "core/io/sheets/workbooks.h"
#include "core/schedule/metrics.h"
#include "core/shop/couplings.h"
#include "core/shop/facts.h"

namespace millrace {
namespace {

Cell text(const std::string& words) {
    return {words.empty() ? Cell::Kind::Empty : Cell::Kind::Text, 0, words};
}

/// The columns of the facts come last, so that the others keep their places.
void addFacts(Sheet& sheet, const Job& job, const std::vector<Fact>& facts) {
    for (const Fact& fact : facts)
        sheet.rows.back().cells.push_back(fact.kind == Fact::Kind::Quantity
                                              ? Cell::ofNumber(job.quantity)
                                              : text(valueOf(job, fact).render()));
}

class PlanCells {
public:
    PlanCells(const Plan& plan, Text::Translator translate)
        : plan_(plan), instance_(plan.instance()), translate_(translate) {}

    Sheet operations() const {
        Sheet sheet =
            headed(Text::tr("Operations"), {Text::tr("Stage"), Text::tr("Machine"), Text::tr("Job"),
                                            Text::tr("Family"), momentHeading(Text::tr("Setup start")),
                                            momentHeading(Text::tr("Start")), momentHeading(Text::tr("End")),
                                            withUnit(Text::tr("Setup")), withUnit(Text::tr("Processing"))});
        for (const ScheduledOperation& operation : plan_.schedule().operations()) {
            const auto& [job, stage, machine, slot] = operation;
            sheet.addRow({text(instance_.stage(stage).name), text(instance_.machine(machine).name),
                          text(instance_.job(job).name), family(job, stage), moment(slot.setupStart),
                          moment(slot.start), moment(slot.end), duration(loadOf(operation).demand.setup),
                          duration(loadOf(operation).demand.duration)});
            addFacts(sheet, instance_.job(job), facts_);
            addCouplings(sheet, operation);
        }
        return sheet;
    }

    Sheet jobs() const {
        Sheet sheet =
            headed(Text::tr("Jobs"), {Text::tr("Job"), Text::tr("Family"), momentHeading(Text::tr("End")),
                                      momentHeading(Text::tr("Due")), withUnit(Text::tr("Late by"))});
        for (const JobId id : instance_.jobs()) {
            const Job& job = instance_.job(id);
            const Ticks end = plan_.schedule().completions()[id];
            sheet.addRow({text(job.name), text(job.family), end == kNoCompletion ? Cell() : moment(end),
                          due(id), job.due ? duration(lateness(plan_, id)) : Cell()});
            addFacts(sheet, job, facts_);
        }
        return sheet;
    }

    Sheet dispatch(const DispatchList& list) const {
        const std::string& machine = instance_.machine(list.machine).name;
        const std::string& stage = instance_.stage(instance_.stageOf(list.machine)).name;
        Sheet sheet = headed(
            Text::verbatim(machine + " (" + stage + ')'),
            {Text::tr("No."), Text::tr("Job"), Text::tr("Family"), momentHeading(Text::tr("Setup start")),
             withUnit(Text::tr("Setup")), momentHeading(Text::tr("Start")), momentHeading(Text::tr("End")),
             momentHeading(Text::tr("Due")), withUnit(Text::tr("Late by")), Text::tr("Done")});
        sheet.titled = true;
        sheet.rows.front().index = 1;
        sheet.rows.insert(
            sheet.rows.begin(),
            {0,
             {text(stage + " · " + machine + (plan_.shop().name.empty() ? "" : " · " + plan_.shop().name))}});
        auto number = static_cast<double>(list.firstNumber);
        for (const ScheduledOperation& operation : list.operations) {
            sheet.addRow(
                {Cell::ofNumber(number++), text(instance_.job(operation.job).name),
                 family(operation.job, operation.stage), moment(operation.slot.setupStart),
                 duration(loadOf(operation).demand.setup), moment(operation.slot.start),
                 moment(operation.slot.end), due(operation.job),
                 lateness(plan_, operation.job) > Ticks{} ? duration(lateness(plan_, operation.job)) : Cell(),
                 Cell()});
            addFacts(sheet, instance_.job(operation.job), facts_);
            addCouplings(sheet, operation);
        }
        return sheet;
    }

    Sheet dispatch(const Resource& resource, const std::vector<CrewTask>& tasks) const {
        Sheet sheet{.name = resource.name, .titled = true};
        sheet.addRow({text(resource.name + (plan_.shop().name.empty() ? "" : " · " + plan_.shop().name))});
        sheet.addRow({});
        for (const Text& heading : {Text::tr("No."), Text::tr("Job"), Text::tr("Stage"), Text::tr("Machine"),
                                    Text::tr("During"), Text::tr("Count"), momentHeading(Text::tr("Start")),
                                    momentHeading(Text::tr("End")), Text::tr("Done")})
            sheet.rows.back().cells.push_back(text(heading.render(translate_)));
        double number = 0;
        for (const auto& [load, during, count, time] : tasks)
            sheet.addRow({Cell::ofNumber(++number), text(jobNamesOf(instance_, load)),
                          text(instance_.stage(load.first().stage).name),
                          text(instance_.machine(load.first().machine).name),
                          text(nameOf(during).render(translate_)), Cell::ofNumber(count), moment(time.begin),
                          moment(time.end)});
        return sheet;
    }

private:
    Load loadOf(const ScheduledOperation& operation) const {
        return loadAround(instance_, plan_.schedule(), indexIn(plan_.schedule(), operation));
    }

    /// Adds to the last row the columns that only a shop with loads or buffers has.
    void addCouplings(Sheet& sheet, const ScheduledOperation& operation) const {
        const Couplings* couplings = instance_.couplings();
        std::vector<Cell>& headings = sheet.rows[sheet.titled ? 1 : 0].cells;
        const auto add = [&](const Text& heading, Cell cell) {
            if (headings.size() == sheet.rows.back().cells.size())
                headings.push_back(text(heading.render(translate_)));
            sheet.rows.back().cells.push_back(std::move(cell));
        };
        if (couplings != nullptr && couplings->hasLoads)
            add(Text::tr("Load"), instance_.machine(operation.machine).capacity
                                      ? text(jobNamesOf(instance_, loadOf(operation)))
                                      : Cell());
        const Ticks leaves = plan_.schedule().leaves(indexIn(plan_.schedule(), operation));
        if (couplings != nullptr && couplings->hasBuffers)
            add(momentHeading(Text::tr("Blocks until")),
                leaves > operation.slot.end ? moment(leaves) : Cell());
    }

    Sheet headed(const Text& name, const std::vector<Text>& headings) const {
        Sheet sheet{.name = name.render(translate_)};
        sheet.addRow({});
        for (const Text& heading : headings) sheet.rows[0].cells.push_back(text(heading.render(translate_)));
        for (const Fact& fact : facts_) sheet.rows[0].cells.push_back(text(titleOf(fact).render(translate_)));
        return sheet;
    }

    Text withUnit(const Text& heading) const {
        return Text::tr("%1 (%2)").arg(heading).arg(kTimeUnits[plan_.shop().timeUnit]);
    }
    Text momentHeading(const Text& heading) const {
        return instance_.clock().hasDates() ? heading : withUnit(heading);
    }

    Cell duration(Ticks ticks) const { return Cell::ofNumber(std::round(instance_.time(ticks) * 100) / 100); }
    Cell moment(Ticks ticks) const {
        if (!instance_.clock().hasDates()) return duration(ticks);
        const Cell shown = Cell::ofTime(instance_.clock().shownTime(instance_.time(ticks)));
        const std::string mark = instance_.clock().zoneMark(instance_.time(ticks));
        return mark.empty() ? shown : text(shown.display() + mark);
    }
    Cell due(JobId job) const { return instance_.job(job).due ? moment(instance_.due(job)) : Cell(); }

    Cell family(JobId job, StageId stage) const {
        return text(namedFamilyAt(instance_.job(job), stage.index()));
    }

    const Plan& plan_;
    const Instance& instance_;
    Text::Translator translate_;
    std::vector<Fact> facts_ = factsOf(plan_.shop());
};

}  // namespace

std::string writeScheduleCsv(const Plan& plan) {
    const PlanClock& clock = plan.instance().clock();
    Sheet sheet;
    sheet.addRow(
        {text("job"), text("stage"), text("machine"), text("setup_start"), text("start"), text("end")});
    if (clock.hasDates())
        sheet.rows[0].cells.insert(sheet.rows[0].cells.end(),
                                   {text("setup_start_local"), text("start_local"), text("end_local")});
    const std::vector<Fact> facts = factsOf(plan.shop());
    for (const Fact& fact : facts) sheet.rows[0].cells.push_back(text(keyOf(fact)));
    const bool buffers = plan.instance().couplings() != nullptr && plan.instance().couplings()->hasBuffers;
    if (buffers) sheet.rows[0].cells.push_back(text("leaves"));
    auto operation = plan.schedule().operations().begin();
    for (const Timetable::Entry& entry : plan.timetable().operations) {
        std::vector<Cell> cells{text(entry.job), text(entry.stage), text(entry.machine)};
        for (const double time : {entry.setupStart, entry.start, entry.end})
            cells.push_back(Cell::ofNumber(time));
        for (const double time : {entry.setupStart, entry.start, entry.end}) {
            if (clock.hasDates()) cells.push_back(Cell::ofTime(clock.localTime(time)));
        }
        sheet.addRow(std::move(cells));
        addFacts(sheet, plan.instance().job(operation++->job), facts);
        if (buffers) sheet.rows.back().cells.push_back(Cell::ofNumber(entry.leaves.value_or(entry.end)));
    }
    return writeCsv(sheet);
}

std::string writeScheduleXlsx(const Plan& plan, Text::Translator translate) {
    const PlanCells cells(plan, translate);
    return writeXlsx({cells.operations(), cells.jobs()});
}

std::string writeDispatchXlsx(const Plan& plan, const Excerpt& excerpt, Text::Translator translate) {
    const PlanCells cells(plan, translate);
    std::vector<Sheet> sheets;
    for (const DispatchList& list : dispatchLists(plan, excerpt)) sheets.push_back(cells.dispatch(list));
    const auto tasks = crewTasks(plan, excerpt);
    for (std::size_t i = 0; i < tasks.size(); ++i)
        sheets.push_back(cells.dispatch(plan.shop().resources[i], tasks[ResourceId(i)]));
    return writeXlsx(sheets);
}

}  // namespace millrace
