#include "core/io/import/account.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/io/import/contents.h"
#include "core/io/import/flow.h"

namespace millrace {
namespace {

constexpr std::size_t kMostIgnoredLines = 20;

Text inTable(const Table& table, Text what) {
    return Text::tr("“%1”: %2").arg(table.name).arg(std::move(what));
}

bool countsPieces(const Table& table) {
    return std::ranges::any_of(table.columns, [](const Table::Column& column) {
        return isWorkRole(column.role) && column.heading.measure != Heading::Measure::Job;
    });
}

Text whatItHolds(const Table& table) {
    std::vector<Text> roles;
    for (std::size_t c = 0; c < table.columns.size() && table.kind != TableKind::SetupMatrix; ++c) {
        const Table::Column& column = table.columns[c];
        if (column.role == Role::Ignored || column.role == Role::StageTime) continue;
        const bool obvious = folded(column.heading.name) == folded(nameOf(column.role).render());
        roles.push_back(obvious
                            ? nameOf(column.role)
                            : Text::tr("%1 from %2").arg(nameOf(column.role)).arg(table.describeColumn(c)));
    }
    const Text lines =
        (table.grid.isTurned() ? Text::tr("%1; columns read: %2") : Text::tr("%1; rows read: %2"))
            .arg(nameOf(table.kind))
            .arg(table.rows.size());
    return Text::join({lines, table.hasHeadings ? Text() : Text::tr("no headings"), Text::join(roles)}, "; ");
}

void addIgnored(Account& account, const Table& table, bool usesQuantities) {
    if (table.kind == TableKind::Ignored)
        return account.ignored.push_back(
            inTable(table, Text::tr("the whole table, since %1").arg(table.whyIgnored)));
    std::vector<Text> lines = table.leftOut;
    for (std::size_t c = 0; c < table.columns.size() && lines.size() <= kMostIgnoredLines; ++c) {
        if (table.columns[c].role == Role::Ignored) lines.push_back(table.describeColumn(c));
        if (table.columns[c].role == Role::Quantity && !usesQuantities) {
            lines.push_back(Text::tr("%1, a quantity; times count for the whole job unless you say that they "
                                     "are for one piece (--per-piece)")
                                .arg(table.describeColumn(c)));
        }
    }
    if (lines.size() > kMostIgnoredLines) {
        lines.resize(kMostIgnoredLines);
        lines.push_back(Text::tr("and more"));
    }
    for (Text& line : lines) account.ignored.push_back(inTable(table, std::move(line)));
}

}  // namespace

Account accountOf(const Draft& draft) {
    Account account;
    const Shop& shop = draft.shop;
    auto& understood = account.understood;
    if (!shop.stages.empty()) {
        std::size_t machines = 0;
        for (const Stage& stage : shop.stages) machines += stage.machines.size();
        understood.push_back(Text::tr("Jobs: %1. Machines: %2. Times are in %3 (--time-unit).")
                                 .arg(shop.jobs.size())
                                 .arg(machines)
                                 .arg(kTimeUnits[shop.timeUnit]));
        std::vector<Text> stages;
        double hours = 0;
        for (const StageLoad& load : flowOf(shop)) {
            stages.push_back(Text::tr("%1 (machines: %2, work: %3 h)")
                                 .arg(load.name)
                                 .arg(load.machines)
                                 .arg(Text::number(roundedNumber(load.hours, 1))));
            hours += load.hours;
        }
        understood.push_back(Text::tr("Stages, in order: %1. In all, %2 h of work.")
                                 .arg(Text::join(stages, " → "))
                                 .arg(Text::number(roundedNumber(hours, 1))));
    }
    for (const Table& table : draft.tables) {
        if (table.kind != TableKind::Ignored && !table.rows.empty())
            understood.push_back(inTable(table, whatItHolds(table)));
        if (countsPieces(table))
            understood.push_back(
                inTable(table, Text::tr("times and rates for pieces are applied to each job's quantity")));
        addIgnored(account, table, !draft.pieceTimes.empty() || draft.keepsQuantities());
    }
    understood.insert(understood.end(), draft.notes.begin(), draft.notes.end());
    understood.insert(understood.end(), draft.cells.notes().begin(), draft.cells.notes().end());
    if (draft.cells.sawDueWithoutTime())
        understood.push_back(Text::tr("A due date without a time means %1 on that day (--due-time).")
                                 .arg(formatTimeOfDay(draft.options.dueTime)));
    return account;
}

}  // namespace millrace
