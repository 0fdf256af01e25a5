#include "core/io/import/grid.h"

#include "core/io/import/notation.h"
#include "core/io/import/vocabulary.h"
#include "core/shop/limits.h"

namespace millrace {

Grid::Grid(std::vector<const Sheet::Row*> rows) : rows_(std::move(rows)) {
    std::vector<bool> used;
    for (const Sheet::Row* row : rows_) {
        used.resize(std::max(used.size(), row->cells.size()));
        for (std::size_t column = 0; column < row->cells.size(); ++column)
            used[column] = used[column] || !row->cells[column].empty();
    }
    for (std::size_t column = 0; column < used.size(); ++column) {
        if (used[column]) columns_.push_back(column);
    }
    if (rows_.size() * columns_.size() > 4 * limits::kCells)
        throw InputError("limit", {}, Text::tr("The file has more than %1 cells.").arg(limits::kCells));
}

Grid Grid::turned() const {
    Grid other = *this;
    other.turned_ = !turned_;
    return other;
}

const Cell& Grid::at(std::size_t row, std::size_t column) const {
    static const Cell kBlank;
    if (turned_) std::swap(row, column);
    const std::vector<Cell>& cells = rows_[row]->cells;
    return columns_[column] < cells.size() ? cells[columns_[column]] : kBlank;
}

std::string Grid::label(std::size_t index, bool ofSheetRow) const {
    return ofSheetRow ? std::to_string(rows_[index]->index + 1) : columnLetters(columns_[index]);
}

std::string Grid::cellLabel(std::size_t row, std::size_t column) const {
    return turned_ ? rowLabel(row) + columnLabel(column) : columnLabel(column) + rowLabel(row);
}

bool holdsAmount(const Cell& cell) {
    if (cell.kind == Cell::Kind::Text) return readAmount(cell.text).number.any();
    return cell.kind == Cell::Kind::Number || cell.kind == Cell::Kind::Duration ||
           cell.kind == Cell::Kind::Error;
}

bool holdsNothing(const Cell& cell) {
    return cell.empty() || (cell.kind == Cell::Kind::Text && isDash(cell.text));
}

}  // namespace millrace
