#pragma once

#include <functional>
#include <set>
#include <string>

#include "core/io/import/table.h"

namespace millrace {

/// What kinds of value a column holds.
struct ColumnContents {
    std::size_t amounts = 0;
    std::size_t dashes = 0;
    std::size_t others = 0;

    /// Words among numbers are mistakes to report, not a reason to drop a stage.
    bool numeric() const { return amounts + dashes > 0 && 3 * amounts >= others; }
    bool empty() const { return amounts + others == 0; }
};

ColumnContents contentsOf(const Table& table, std::size_t column);

/// Under either decimal mark; 0 for a cell without a number.
double valueOf(const Cell& cell);

/// Whether the column has values, and at least that share of them pass the test.
bool holdsMostly(const Table& table, std::size_t column, const std::function<bool(const Cell&)>& test,
                 double share = 1);
bool holdsDates(const Table& table, std::size_t column);
bool holdsYesOrNo(const Table& table, std::size_t column);
/// Whether the numbers go 7, 8, 9 and so on.
bool countsUp(const Table& table, std::size_t column);

/// The names in the column, folded.
std::set<std::string> namesIn(const Table& table, std::size_t column);

/// The first few different values, for a question.
std::string sampleOf(const Table& table, std::size_t column);

/// Whether the role's cells are durations.
bool isTimeRole(Role role);
/// Whether they are processing times.
bool isWorkRole(Role role);

}  // namespace millrace
