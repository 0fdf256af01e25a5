#include "core/io/import/roles.h"

#include <algorithm>
#include <cmath>

#include "core/base/strings.h"
#include "core/io/import/headings.h"

namespace millrace {
namespace {

struct Contents {
    std::size_t amounts = 0;
    std::size_t dashes = 0;
    std::size_t others = 0;

    /// Words among numbers are mistakes to report, not a reason to drop a stage.
    bool numeric() const { return amounts + dashes > 0 && 3 * amounts >= others; }
};

Contents contentsOf(const Table& table, std::size_t column) {
    Contents contents;
    for (const std::size_t row : table.rows) {
        const Cell& cell = table.grid.at(row, column);
        if (!cell.empty())
            ++(holdsNothing(cell) ? contents.dashes : holdsAmount(cell) ? contents.amounts : contents.others);
    }
    return contents;
}

double valueOf(const Cell& cell) {
    return cell.kind == Cell::Kind::Text ? readAmount(cell.text).number.values[0].value_or(
                                               readAmount(cell.text).number.values[1].value_or(0))
                                         : cell.number;
}

bool countsUp(const Table& table, std::size_t column) {
    for (std::size_t i = 1; i < table.rows.size(); ++i) {
        if (valueOf(table.grid.at(table.rows[i], column)) !=
            valueOf(table.grid.at(table.rows[i - 1], column)) + 1)
            return false;
    }
    return table.rows.size() >= 3;
}

void pickJobColumn(Table& table) {
    const auto take = [&](auto suits) {
        for (std::size_t c = 0; c < table.columns.size() && !table.column(Role::Job); ++c) {
            Table::Column& column = table.columns[c];
            if (!column.chosen && (column.role == Role::Ignored || column.role == Role::StageTime) &&
                suits(column, c))
                column.role = Role::Job;
        }
    };
    const auto isNumbering = [](const Table::Column& column) {
        constexpr std::array kWords{"",       "id",     "no",  "nr",   "number",
                                    "nummer", "numero", "pos", "name", "nombre"};
        return std::ranges::count(kWords, folded(column.label)) > 0;
    };
    take([&](const Table::Column& column, std::size_t c) {
        return (c == 0 || !column.heading.role) && contentsOf(table, c).others > 0 &&
               column.role == Role::Ignored;
    });
    take([&](const Table::Column& column, std::size_t c) {
        const bool corner = table.hasHeadings && (isNumbering(column) || column.heading.role == Role::Stage ||
                                                  column.heading.role == Role::Machine);
        return c == 0 && (corner || countsUp(table, c) ||
                          (table.hasHeadings && !column.heading.role &&
                           table.grid.at(table.rows.empty() ? 0 : table.rows[0], 0).text.starts_with("00")));
    });
}

Role roleAmongJobs(const Table& table, std::size_t c, const std::set<std::string>& knownStages) {
    const Heading& heading = table.columns[c].heading;
    if (heading.name != table.columns[c].label &&
        (heading.role == Role::Attribute || heading.role == Role::Detail))
        return *heading.role;
    if (heading.role == Role::After) return Role::After;
    const Contents contents = contentsOf(table, c);
    if (knownStages.contains(folded(heading.name)) &&
        (!heading.role || (contents.numeric() && c > 0 && *heading.role > Role::Weight)))
        return Role::StageTime;
    if (heading.role == Role::MachineCount || heading.role == Role::Quantity) return Role::Quantity;
    if (heading.role &&
        (*heading.role <= Role::Weight || heading.role == Role::Value || heading.role == Role::Speed ||
         heading.role == Role::Lag || heading.role == Role::Step)) {
        return *heading.role <= Role::Weight ? *heading.role : Role::Ignored;
    }
    if (table.hasHeadings && table.columns[c].label.empty()) return Role::Ignored;
    if (!table.columns[c].label.starts_with("‹")) {
        // "Total hours", "Due week", "Width mm", "Cut setup"
        const auto named = rolesOfWords(heading.name);
        if (mentionsTotal(heading.name) ||
            (named.size() > 1 && (named.front() == Role::Ignored || named.front() == Role::Due ||
                                  named.front() == Role::Quantity)))
            return Role::Ignored;
        if (named.size() > 1 && (named.front() == Role::Setup || named.back() == Role::Setup) &&
            !heading.role && contents.numeric())
            return Role::Setup;
    }
    return contents.numeric() || (heading.secondsPerUnit && contents.others > 0) ? Role::StageTime
                                                                                 : Role::Ignored;
}

Role recognisedRole(const Table& table, std::size_t c, const std::set<std::string>& knownStages) {
    const auto role = table.columns[c].heading.role;
    switch (table.kind) {
        case TableKind::Jobs: return roleAmongJobs(table, c, knownStages);
        case TableKind::SetupMatrix:
            return c == 0 ? Role::From : meansTotal(table.columns[c].label) ? Role::Ignored : Role::Setup;
        case TableKind::Resources:
        case TableKind::Needs:
            if (role == Role::MachineCount || role == Role::Quantity) return Role::Count;
            [[fallthrough]];
        case TableKind::Products:
        case TableKind::Routings:
            return meansProduct(table.columns[c].label) ? Role::Product : role.value_or(Role::Ignored);
        case TableKind::Changeovers:
        case TableKind::SetupList: return role == Role::Time ? Role::Setup : role.value_or(Role::Ignored);
        case TableKind::Operations: {
            // A routing numbers its operations, and names the work centre beside them.
            const bool alsoText = std::ranges::any_of(table.columns, [&](const Table::Column& other) {
                return other.heading.role == Role::Stage &&
                       !contentsOf(table, &other - table.columns.data()).numeric();
            });
            if (role == Role::Stage && alsoText && contentsOf(table, c).numeric()) return Role::Step;
            return role == Role::Stage && table.column(Role::Stage) ? Role::Machine
                                                                    : role.value_or(Role::Ignored);
        }
        case TableKind::Machines:
            if (role == Role::Quantity) return Role::MachineCount;
            return role == Role::MachineCount && contentsOf(table, c).others > 0
                       ? Role::Machine
                       : role.value_or(Role::Ignored);
        default: return role.value_or(Role::Ignored);
    }
}

void takeUnitFromTitles(Table& table) {
    std::optional<double> unit =
        table.kind == TableKind::SetupMatrix ? table.columns[0].heading.secondsPerUnit : std::nullopt;
    for (auto title = table.titles.rbegin(); title != table.titles.rend() && !unit; ++title)
        unit = unitInTitle(*title);
    for (Table::Column& column : table.columns) {
        const bool time = column.role == Role::StageTime || column.role == Role::Time ||
                          column.role == Role::Setup || column.role == Role::Lag ||
                          column.role == Role::MaxWait || column.role == Role::PieceTime ||
                          column.role == Role::OwnSetup;
        if (table.kind == TableKind::SetupMatrix || (time && !column.heading.secondsPerUnit))
            column.heading.secondsPerUnit = unit;
    }
}

bool isSumOfRowsAbove(const Table& table, std::size_t last, std::size_t first) {
    bool any = false;
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const Role role = table.columns[c].role;
        if ((role != Role::StageTime && role != Role::Time) || table.grid.at(table.rows[last], c).empty())
            continue;
        double sum = 0;
        for (std::size_t i = first; i < last; ++i) sum += valueOf(table.grid.at(table.rows[i], c));
        if (std::abs(sum - valueOf(table.grid.at(table.rows[last], c))) > 1e-3 * sum + 0.02) return false;
        any = true;
    }
    return any;
}

/// A job may be called Total, so only the table's last rows go by their label alone.
void dropTotals(Table& table) {
    if (table.kind == TableKind::Settings || table.columns.empty()) return;
    const std::size_t key = table.column(Role::Job).value_or(0);
    const auto labelOf = [&](std::size_t i) -> const Cell& {
        return table.grid.at(table.rows[i], table.grid.at(table.rows[i], key).empty() ? 0 : key);
    };
    std::size_t end = table.rows.size();
    while (end > 1 && meansTotal(labelOf(end - 1).text)) --end;
    if (end > 2 && table.kind == TableKind::Jobs && table.column(Role::Job) && labelOf(end - 1).empty() &&
        isSumOfRowsAbove(table, end - 1, 0))
        --end;

    std::vector<std::size_t> kept;
    for (std::size_t i = 0, since = 0; i < table.rows.size(); ++i) {
        if (i < end && !(mentionsTotal(labelOf(i).text) && isSumOfRowsAbove(table, i, since))) {
            kept.push_back(table.rows[i]);
            continue;
        }
        if (meansTotal(labelOf(i).text) && since == 0) table.lastTotals = table.rows[i];
        since = i + 1;
        table.leftOut.push_back(
            (table.grid.isTurned() ? Text::tr("column %1, the totals") : Text::tr("row %1, the totals"))
                .arg(table.grid.rowLabel(table.rows[i])));
    }
    table.rows = std::move(kept);
}

}  // namespace

std::optional<std::size_t> findColumn(const Grid& grid, const std::string& key) {
    for (const bool byLetter : {false, true}) {
        for (std::size_t c = 0; grid.height() > 0 && c < grid.width(); ++c) {
            const std::string label = grid.at(0, c).display();
            const bool named = !key.starts_with('$') && (asciiLower(label) == asciiLower(key) ||
                                                         asciiLower(Heading(label).name) == asciiLower(key));
            if (byLetter ? grid.columnLabel(c) == key.substr(key.starts_with('$') ? 1 : 0) : named) return c;
        }
    }
    return std::nullopt;
}

void assignRoles(Table& table, const std::map<std::string, Role>& chosen,
                 const std::set<std::string>& knownStages) {
    const Grid& grid = table.grid;
    const bool units = table.hasHeadings && grid.height() > 1 && isRowOfUnits(grid, 1);
    for (std::size_t row = units ? 2 : table.hasHeadings ? 1 : 0; row < grid.height(); ++row) {
        std::size_t c = 0;
        while (c < grid.width() && holdsNothing(grid.at(row, c))) ++c;
        if (c < grid.width()) table.rows.push_back(row);
    }
    for (std::size_t c = 0; c < grid.width(); ++c) {
        const std::string label = table.hasHeadings ? grid.at(0, c).display() : "";
        Table::Column& column = table.columns.emplace_back(Table::Column{label, Heading(label)});
        if (units && secondsOfUnit(grid.at(1, c).text))
            column.heading.secondsPerUnit = secondsOfUnit(grid.at(1, c).text);
    }

    const std::vector<Role> possible = rolesOf(table.kind);
    for (const auto& [key, role] : chosen) {
        const auto c = findColumn(grid, key);
        const Role fitting = role == Role::Stage && table.kind == TableKind::Jobs ? Role::StageTime : role;
        if (!c || (fitting != Role::Ignored && std::ranges::count(possible, fitting) == 0)) continue;
        table.columns[*c].role = fitting;
        table.columns[*c].chosen = true;
    }
    for (std::size_t c = 0; c < table.columns.size() && !possible.empty(); ++c) {
        if (table.columns[c].chosen) continue;
        const Role role = recognisedRole(table, c, knownStages);
        const bool repeats = role == Role::StageTime || role == Role::Detail ||
                             (role == Role::Attribute && table.kind != TableKind::Changeovers) ||
                             (role == Role::Setup && table.kind == TableKind::Jobs) ||
                             table.kind == TableKind::SetupMatrix;
        if (std::ranges::count(possible, role) > 0 && (repeats || !table.column(role)))
            table.columns[c].role = role;
    }
    if (table.kind == TableKind::Jobs) pickJobColumn(table);
    takeUnitFromTitles(table);
    if (table.kind != TableKind::Ignored) dropTotals(table);
}

}  // namespace millrace
