#include "core/io/import/totals.h"

#include <cmath>

#include "core/io/import/contents.h"

namespace millrace {
namespace {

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

}  // namespace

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

}  // namespace millrace
