#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/io/sheets/sheet.h"

namespace millrace {

/// Some rows of a sheet, less the columns that are blank in all of them, and perhaps turned on its side.
/// The rows must outlive it.
class Grid {
public:
    Grid() = default;
    /// Throws InputError if the cells are scattered over an area far past the limit.
    explicit Grid(std::vector<const Sheet::Row*> rows);

    Grid turned() const;
    bool isTurned() const { return turned_; }

    std::size_t height() const { return turned_ ? columns_.size() : rows_.size(); }
    std::size_t width() const { return turned_ ? rows_.size() : columns_.size(); }
    const Cell& at(std::size_t row, std::size_t column) const;

    /// As the spreadsheet labels them: "7" and "B", or the other way round if turned.
    std::string rowLabel(std::size_t row) const { return label(row, !turned_); }
    std::string columnLabel(std::size_t column) const { return label(column, turned_); }
    /// B7
    std::string cellLabel(std::size_t row, std::size_t column) const;
    /// The column's place in the sheet, from 0. The grid must not be turned.
    std::size_t sheetColumn(std::size_t column) const { return columns_[column]; }

    const std::vector<const Sheet::Row*>& sheetRows() const { return rows_; }

private:
    std::string label(std::size_t index, bool ofSheetRow) const;

    std::vector<const Sheet::Row*> rows_;
    std::vector<std::size_t> columns_;
    bool turned_ = false;
};

/// A number or a duration, however it is stored; or an error where one might have been.
bool holdsAmount(const Cell& cell);
/// Empty, or a dash.
bool holdsNothing(const Cell& cell);

}  // namespace millrace
