#include "core/io/import/double_headings.h"

#include <algorithm>
#include <functional>

#include "core/io/import/grid.h"
#include "core/io/import/headings.h"
#include "core/io/import/notation.h"
#include "core/io/import/phrases.h"

namespace millrace {
namespace {

std::string headingUnder(const std::string& group, const std::string& member, bool repeated) {
    if (group.empty() || member.empty() || group == member) return member.empty() ? group : member;
    if (readUnit(member)) return group + " (" + member + ')';
    const Heading above(group);
    const Heading below(member);
    const auto unitOf = [](const std::string& label, const Heading& heading) {
        return heading.secondsPerUnit && label.starts_with(heading.name) ? label.substr(heading.name.size())
                                                                         : "";
    };
    std::string unit = below.secondsPerUnit ? unitOf(member, below) : unitOf(group, above);
    if (unit.empty() && (above.secondsPerUnit || readUnit(group)) && !below.secondsPerUnit)
        unit = " (" + (readUnit(group) ? group : wordsOf(group).back().text) + ')';
    const auto isAboutStage = [](std::optional<Role> role) {
        using enum Role;
        return role == Setup || role == Time || role == Lag || role == MaxWait || role == Machine ||
               role == Resource || role == TransferLot || role == Pauses;
    };
    if (above.role == Role::Break) return above.name + ' ' + member;
    if (isAboutStage(below.role) && !above.role) return above.name + ' ' + below.name + unit;
    if (below.role) return member;
    if (isAboutStage(above.role) && above.role != Role::Time && above.role != Role::Machine)
        return below.name + ' ' + above.name + unit;
    // Line 1 and Line 2 under Fill are its machines. Cut and Drill under Machining are stages.
    const bool isMachine = !above.role && !readUnit(group) && stemOf(below.name) != below.name &&
                           roleOfPhrase(stemOf(below.name)) != Role::Stage;
    return (isMachine  ? above.name + std::string(kMachineOfStage)
            : repeated ? above.name + ' '
                       : "") +
           below.name + unit;
}

}  // namespace

std::optional<Sheet::Row> joinHeadings(const Sheet::Row& upper, const Sheet::Row& lower) {
    const Grid grid({&upper, &lower});
    std::size_t groups = 0;
    std::size_t members = 0;
    for (std::size_t c = 0; c < grid.width(); ++c) {
        for (const Cell& cell : {grid.at(0, c), grid.at(1, c)}) {
            if (!cell.empty() &&
                (cell.kind != Cell::Kind::Text || holdsAmount(cell) || readDate(cell.text).any()))
                return std::nullopt;
        }
        groups += grid.at(0, c).empty() ? 0 : 1;
        members +=
            c > 0 && !grid.at(1, c).empty() && (grid.at(0, c).empty() || grid.at(0, c) == grid.at(0, c - 1))
                ? 1
                : 0;
    }
    const bool sharesCorner =
        grid.at(0, 0).empty() || grid.at(1, 0).empty() || grid.at(0, 0) == grid.at(1, 0);
    if (lower.index != upper.index + 1 || groups < 2 || members == 0 || !sharesCorner ||
        isRowOfUnits(grid, 1))
        return std::nullopt;

    Sheet::Row joined{lower.index, std::vector<Cell>(std::max(upper.cells.size(), lower.cells.size()))};
    std::string group;
    for (std::size_t c = 0; c < grid.width(); ++c) {
        const std::string& member = grid.at(1, c).text;
        if (!grid.at(0, c).empty()) group = grid.at(0, c).text;
        joined.cells[grid.sheetColumn(c)] =
            Cell::ofText(headingUnder(member.empty() ? grid.at(0, c).text : group, member,
                                      std::ranges::count(lower.cells, member, &Cell::text) > 1));
        if (member.empty() || member == group) group.clear();
    }
    return joined;
}

std::optional<Sheet::Row> withPivotCorner(const Sheet::Row& headings, const Sheet::Row& next) {
    if (next.cells.empty() ||
        !std::all_of(next.cells.begin() + 1, next.cells.end(), std::mem_fn(&Cell::empty)))
        return std::nullopt;
    const std::string& name = next.cells[0].text;
    const auto role = Heading(name).role;
    const auto corner = Heading(headings.cells[0].text).role;
    const bool names =
        role == Role::Job || role == Role::Stage || role == Role::Machine || meansProduct(name);
    if (!names || role == corner ||
        !(headings.cells[0].empty() || corner == Role::Stage || corner == Role::Machine ||
          (corner == Role::Job && role)))
        return std::nullopt;
    Sheet::Row joined = headings;
    joined.cells[0] = next.cells[0];
    return joined;
}

}  // namespace millrace
