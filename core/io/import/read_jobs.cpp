#include <algorithm>

#include "core/base/strings.h"
#include "core/io/import/draft.h"
#include "core/io/import/stage_columns.h"

namespace millrace {
namespace {

void readTimes(Draft& draft, const Table& table) {
    throwOnErrors(checkSize({.jobs = static_cast<double>(table.rows.size())}));
    const StageColumns stages(draft, table);
    const auto nameColumn = table.column(Role::Job);
    std::vector<std::string> firstSeen(draft.shop.jobs.size(), table.name);
    for (const std::size_t row : table.rows) {
        const Draft::Spot spot{table, row, nameColumn};
        const std::string name =
            nameColumn ? draft.cells.name(spot) : "J" + std::to_string(draft.shop.jobs.size() + 1);
        if (nameColumn && Heading(spot.cell().text).role == Role::MachineCount) {
            stages.readMachineCounts(row);
        } else if (name.empty()) {
            const bool hasTimes = stages.hasTimes(row);
            draft.cells.report(
                "empty-name", spot,
                hasTimes ? Text::tr("The job has no name.")
                         : Text::tr("There is no job name and no time here, so the line is left out."),
                hasTimes ? Severity::Error : Severity::Warning);
        } else if (const auto known = draft.jobsByName.find(name); known != draft.jobsByName.end()) {
            draft.cells.report("duplicate-name", spot,
                               Text::tr("The job “%1” stands twice: also in %2. If each row is an operation, "
                                        "the table needs a column Stage or Machine.")
                                   .arg(abridged(name))
                                   .arg(firstSeen[known->second]));
        } else {
            const std::size_t job = draft.addJob(name);
            firstSeen.push_back(table.grid.cellLabel(row, nameColumn.value_or(0)));
            stages.read(row, draft.shop.jobs[job].operations, job);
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
    const auto products = table.column(Role::Product);
    if (!products && !draft.hasColumns(table, {Role::Job})) return;
    const auto nameAt = [&](std::size_t row) {
        return draft.cells.name({table, row, table.column(Role::Job) ? table.column(Role::Job) : products});
    };
    std::map<std::string, std::pair<int, int>> lines;  // how many an order has, and how many have been read
    for (std::size_t i = 0; i < table.rows.size() && products; ++i) ++lines[nameAt(table.rows[i])].first;
    bool numbered = false;
    for (const std::size_t row : table.rows) {
        std::string name = nameAt(row);
        if (name.empty()) {
            draft.cells.report("empty-name", {table, row, table.column(Role::Job)},
                               Text::tr("The line has no name, so it is left out."), Severity::Warning);
            continue;
        }
        if (products && lines[name].first > 1) {
            name += '/' + std::to_string(++lines[name].second);
            numbered = true;
        }
        const auto known = draft.jobsByName.find(name);
        const std::size_t job = known != draft.jobsByName.end() ? known->second : draft.addJob(name);
        readJobDetails(draft, table, row, job);
        draft.orderRows.emplace_back(job, Draft::Spot{table, row, std::nullopt});
    }
    if (numbered)
        draft.notes.push_back(
            Text::tr("An order with several lines becomes several jobs, which end in /1, /2 and so on."));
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
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const Draft::Spot cell{table, row, c};
        if (table.columns[c].role == Role::After && !cell.blank())
            target.after.push_back(draft.cells.name(cell));
        if (table.columns[c].role == Role::Before && !cell.blank()) draft.successors.emplace_back(job, cell);
    }
    if (!spot(Role::Priority).blank()) draft.priorities.emplace_back(job, spot(Role::Priority));
    draft.readTexts(table, row, Role::Priority, target.details);
    draft.readTexts(table, row, Role::Attribute, target.attributes);
    draft.readTexts(table, row, Role::Detail, target.details);
    // A quantity that no time depends on may be written in any way.
    const bool counts = draft.options.perPiece || draft.keepsQuantities();
    if (!counts && !spot(Role::Quantity).blank() && !readNumber(spot(Role::Quantity).cell().display()).any())
        return draft.readTexts(table, row, Role::Quantity, target.details);
    const auto byPiece = [](const Table& other) {
        return std::ranges::any_of(other.columns, [](const Table::Column& column) {
            return column.heading.measure != Heading::Measure::Job;
        });
    };
    if (!counts && spot(Role::Quantity).cell().kind == Cell::Kind::Text &&
        readNumber(spot(Role::Quantity).cell().text).ambiguous() &&
        std::ranges::none_of(draft.tables, byPiece))
        return draft.readTexts(table, row, Role::Quantity, target.details);
    if (const auto quantity = draft.cells.number(spot(Role::Quantity)))
        set(Role::Quantity, draft.quantities.emplace(job, *quantity).first->second, -1.0, quantity);
}

void readRulesOfOrders(Draft& draft) {
    for (const auto& [job, spot] : draft.orderRows)
        StageColumns(draft, spot.table).read(spot.row, draft.shop.jobs[job].operations, job);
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
