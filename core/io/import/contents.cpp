#include "core/io/import/contents.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/io/import/notation.h"
#include "core/io/import/spelling.h"

namespace millrace {

ColumnContents contentsOf(const Table& table, std::size_t column) {
    ColumnContents contents;
    for (const std::size_t row : table.rows) {
        const Cell& cell = table.grid.at(row, column);
        if (!cell.empty())
            ++(holdsNothing(cell) ? contents.dashes : holdsAmount(cell) ? contents.amounts : contents.others);
    }
    return contents;
}

double valueOf(const Cell& cell) {
    if (cell.kind != Cell::Kind::Text) return cell.number;
    const auto [withPoint, withComma] = readAmount(cell.text).number.values;
    return withPoint.value_or(withComma.value_or(0));
}

bool holdsMostly(const Table& table, std::size_t column, const std::function<bool(const Cell&)>& test,
                 double share) {
    double filled = 0;
    double passed = 0;
    for (const std::size_t row : table.rows) {
        const Cell& cell = table.grid.at(row, column);
        if (holdsNothing(cell)) continue;
        ++filled;
        passed += test(cell) ? 1 : 0;
        if (filled - passed > (1 - share) * static_cast<double>(table.rows.size())) return false;
    }
    return filled > 0 && passed >= share * filled;
}

bool holdsDates(const Table& table, std::size_t column) {
    return holdsMostly(
        table, column, [](const Cell& cell) { return readDate(cell.display()).any(); }, 0.6);
}

bool holdsYesOrNo(const Table& table, std::size_t column) {
    return holdsMostly(table, column,
                       [](const Cell& cell) { return readYesOrNo(cell.display()).has_value(); });
}

bool countsUp(const Table& table, std::size_t column) {
    for (std::size_t i = 1; i < table.rows.size(); ++i) {
        if (valueOf(table.grid.at(table.rows[i], column)) !=
            valueOf(table.grid.at(table.rows[i - 1], column)) + 1)
            return false;
    }
    return table.rows.size() >= 3;
}

std::set<std::string> namesIn(const Table& table, std::size_t column) {
    std::set<std::string> names;
    for (const std::size_t row : table.rows)
        names.insert(folded(nameInCell(table.grid.at(row, column).display())));
    names.erase("");
    return names;
}

std::string sampleOf(const Table& table, std::size_t column) {
    constexpr std::size_t kShown = 4;
    std::vector<std::string> values;
    for (const std::size_t row : table.rows) {
        const std::string value = abridged(table.grid.at(row, column).display(), 24);
        if (value.empty() || std::ranges::count(values, value) > 0) continue;
        if (values.size() == kShown) return joined(values, "; ") + "; …";
        values.push_back(value);
    }
    return joined(values, "; ");
}

bool isWorkRole(Role role) {
    return role == Role::StageTime || role == Role::Time || role == Role::PieceTime;
}

bool isTimeRole(Role role) {
    return isWorkRole(role) || role == Role::Setup || role == Role::OwnSetup || role == Role::Lag ||
           role == Role::MaxWait;
}

}  // namespace millrace
