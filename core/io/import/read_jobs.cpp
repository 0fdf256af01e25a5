#include <algorithm>

#include "core/base/strings.h"
#include "core/io/import/draft.h"

namespace millrace {
namespace {

/// "Cut" for "Cut run" or "Setup Cut".
std::string withoutWord(const std::string& heading, Role role) {
    const auto roles = rolesOfWords(heading);
    if (roles.size() > 1 && roles.back() == role) return heading.substr(0, heading.rfind(' '));
    return roles.size() > 1 && roles.front() == role ? heading.substr(heading.find(' ') + 1) : heading;
}

/// A row such as "Machines, 2, 3" among the jobs.
void readMachineCounts(Draft& draft, const Table& table, std::size_t row,
                       const std::vector<std::optional<std::size_t>>& stages) {
    for (std::size_t c = 0; c < stages.size(); ++c) {
        if (table.columns[c].role != Role::StageTime) continue;
        const double count = draft.cells.number({table, row, c}).value_or(1);
        throwOnErrors(checkSize({.machinesPerStage = count}));
        draft.shop.stages[*stages[c]].machines =
            numberedShop(0, {static_cast<std::size_t>(count)}).stages[0].machines;
    }
    draft.notes.push_back(Text::tr("The line “%1” gives each stage's number of machines.")
                              .arg(table.grid.at(row, *table.column(Role::Job)).text));
}

/// For each column, its stage if it has one.
std::vector<std::optional<std::size_t>> addStages(Draft& draft, const Table& table) {
    std::vector<std::optional<std::size_t>> stages(table.columns.size());
    const std::vector<std::string> earlier = namesOf(draft.shop.stages);
    throwOnErrors(checkSize({.stages = static_cast<double>(
                                 std::ranges::count(table.columns, Role::StageTime, &Table::Column::role))}));
    for (std::size_t c = 0, count = 0; c < table.columns.size(); ++c) {
        if (table.columns[c].role != Role::StageTime) continue;
        const std::string numbered = "S" + std::to_string(++count);
        const std::string& heading = table.columns[c].heading.name;
        const std::string name = heading.empty()             ? numbered
                                 : table.column(Role::Setup) ? withoutWord(heading, Role::Time)
                                                             : heading;
        stages[c] = findName(earlier, name);
        if (stages[c]) continue;
        if (std::ranges::count(draft.shop.stages, name, &Stage::name) > 0)
            draft.cells.report("duplicate-name", {table, 0, c},
                               Text::tr("The stage “%1” stands twice.").arg(name));
        stages[c] = draft.addStage(name);
    }
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        if (table.columns[c].role == Role::Setup)
            stages[c] = draft.stageAt({table, 0, c}, withoutWord(table.columns[c].heading.name, Role::Setup));
    }
    return stages;
}

void readTimes(Draft& draft, const Table& table) {
    throwOnErrors(checkSize({.jobs = static_cast<double>(table.rows.size())}));
    const auto stages = addStages(draft, table);
    const auto nameColumn = table.column(Role::Job);
    std::vector<std::string> firstSeen(draft.shop.jobs.size(), table.name);
    for (const std::size_t row : table.rows) {
        const Draft::Spot spot{table, row, nameColumn};
        const std::string name =
            nameColumn ? draft.cells.name(spot) : "J" + std::to_string(draft.shop.jobs.size() + 1);
        if (nameColumn && Heading(spot.cell().text).role == Role::MachineCount) {
            readMachineCounts(draft, table, row, stages);
        } else if (name.empty()) {
            bool hasTimes = false;
            for (std::size_t c = 0; c < stages.size(); ++c)
                hasTimes = hasTimes || (stages[c] && !holdsNothing(table.grid.at(row, c)));
            draft.cells.report(
                "empty-name", spot,
                hasTimes ? Text::tr("The job has no name.")
                         : Text::tr("There is no job name and no time here, so the line is left out."),
                hasTimes ? Severity::Error : Severity::Warning);
        } else if (const auto known = draft.jobsByName.find(name); known != draft.jobsByName.end()) {
            draft.cells.report("duplicate-name", spot,
                               Text::tr("The job “%1” stands twice: also in %2. If each row is an operation, "
                                        "say so (--table TABLE=operations).")
                                   .arg(abridged(name))
                                   .arg(firstSeen[known->second]));
        } else {
            const std::size_t job = draft.addJob(name);
            firstSeen.push_back(table.grid.cellLabel(row, nameColumn.value_or(0)));
            for (std::size_t c = 0; c < stages.size(); ++c) {
                if (!stages[c]) continue;
                if (table.columns[c].role == Role::StageTime) {
                    draft.shop.jobs[job].operations[*stages[c]].work = draft.workAt({table, row, c});
                    if (table.column(Role::Product) && isDash(table.grid.at(row, c).text))
                        draft.dashedOperations.emplace(job, draft.shop.stages[*stages[c]].name);
                } else {
                    draft.fixedSetups[{job, draft.shop.stages[*stages[c]].name}] =
                        draft.cells.duration({table, row, c}).value_or(0);
                }
            }
            readJobDetails(draft, table, row, job);
            if (table.lastTotals && row > *table.lastTotals && row == table.rows.back()) {
                draft.cells.report(
                    "below-totals", spot,
                    Text::tr("“%1” stands below the totals, and is read as a job.").arg(abridged(name)),
                    Severity::Warning);
            }
        }
    }
    if (!nameColumn) draft.notes.push_back(Text::tr("No column names the jobs, so they are numbered."));
}

/// A list of orders whose times stand in another table.
void readOrderList(Draft& draft, const Table& table) {
    if (!draft.hasColumns(table, {Role::Job})) return;
    for (const std::size_t row : table.rows) {
        const std::string name = draft.cells.name({table, row, table.column(Role::Job)});
        const auto known = draft.jobsByName.find(name);
        if (!name.empty())
            readJobDetails(draft, table, row,
                           known != draft.jobsByName.end() ? known->second : draft.addJob(name));
    }
}

}  // namespace

void readJobDetails(Draft& draft, const Table& table, std::size_t row, std::size_t job) {
    Job& target = draft.shop.jobs[job];
    const auto spot = [&](Role role) { return Draft::Spot{table, row, table.column(role)}; };
    const auto set = [&](Role role, auto& field, const auto& unset, const auto& value) {
        if (!value) return;
        if (field != unset && field != *value)
            draft.cells.report(
                "conflict", spot(role),
                Text::tr("The job “%1” has another value for this elsewhere.").arg(target.name));
        field = *value;
    };
    if (const std::string family = draft.cells.name(spot(Role::Family));
        table.kind == TableKind::Jobs && !family.empty())
        set(Role::Family, target.family, std::string(), std::optional(family));
    set(Role::Release, target.release, Moment(), draft.cells.moment(spot(Role::Release)));
    set(Role::Due, target.due, std::nullopt, draft.cells.moment(spot(Role::Due), draft.options.dueTime));
    set(Role::Weight, target.weight, 1.0, draft.cells.number(spot(Role::Weight)));
    if (const std::string product = draft.cells.name(spot(Role::Product)); !product.empty())
        set(Role::Product, target.product, std::string(), std::optional(product));
    if (const std::string other = draft.cells.name(spot(Role::After)); !other.empty())
        target.after.push_back(other);
    draft.readTexts(table, row, Role::Attribute, target.attributes);
    draft.readTexts(table, row, Role::Detail, target.details);
    if (table.column(Role::Quantity) && !draft.options.perPiece && draft.keepsQuantities())
        set(Role::Quantity, target.quantity, 1.0, draft.cells.number(spot(Role::Quantity)));
    if (!draft.options.perPiece || !table.column(Role::Quantity)) return;
    if (const auto quantity = draft.cells.number(spot(Role::Quantity)))
        set(Role::Quantity, draft.quantities.emplace(job, *quantity).first->second, -1.0, quantity);
}

void readJobs(Draft& draft) {
    for (const bool withTimes : {true, false}) {
        for (const Table& table : draft.tablesOf(TableKind::Jobs)) {
            if (table.column(Role::StageTime).has_value() != withTimes) continue;
            namingFile(table.sheet->file,
                       [&] { withTimes ? readTimes(draft, table) : readOrderList(draft, table); });
        }
    }
}

}  // namespace millrace
