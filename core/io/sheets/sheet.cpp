#include "core/io/sheets/sheet.h"

#include <algorithm>
#include <cmath>

#include "core/base/strings.h"
#include "core/shop/limits.h"

namespace millrace {

Cell Cell::ofText(std::string_view text) {
    text = trimmed(text);
    return text.empty() ? Cell() : Cell{Kind::Text, 0, std::string(text)};
}

Cell Cell::ofTime(LocalTime time) {
    return {Kind::DateTime, static_cast<double>(time.time_since_epoch().count())};
}

Cell Cell::ofDate(LocalDate date) {
    return {Kind::Date, ofTime(date).number};
}

LocalTime Cell::time() const {
    return LocalTime(std::chrono::seconds(std::llround(number)));
}

std::string Cell::display() const {
    if (!text.empty()) return text;
    switch (kind) {
        case Kind::Number: return exactNumber(number);
        case Kind::Date: return formatDate(dateOf(time()));
        case Kind::DateTime: return formatLocalTime(time(), ' ');
        case Kind::Duration: {
            const long long seconds = std::llround(std::abs(number));
            const std::string rest =
                seconds % 60 == 0 ? "" : formatTimeOfDay(TimeOfDay(seconds % 60)).substr(2);
            return (number < 0 ? "-" : "") + formatTimeOfDay(TimeOfDay(seconds / 60)) + rest;
        }
        default: return {};
    }
}

std::string columnLetters(std::size_t column) {
    return (column < 26 ? std::string() : columnLetters(column / 26 - 1)) +
           static_cast<char>('A' + column % 26);
}

void SheetCollector::beginSheet(std::string name, bool hidden) {
    if (sheets.size() == limits::kSheets)
        throw InputError("limit", {}, Text::tr("The workbook has more than %1 sheets.").arg(limits::kSheets));
    sheets.push_back({.name = std::move(name), .hidden = hidden});
}

void SheetCollector::refuse(std::size_t row, const char* code, Text what) const {
    const Text sheet = sheets.back().name.empty() ? Text() : Text::tr("sheet “%1”").arg(sheets.back().name);
    throw InputError(code, Text::join({sheet, Text::tr("row %1").arg(row + 1)}), std::move(what));
}

void SheetCollector::put(std::size_t row, std::size_t column, Cell cell) {
    std::vector<Sheet::Row>& rows = sheets.back().rows;
    // Excel may write a million blank rows, but not twenty million blank cells.
    if (++visits_ > 20 * limits::kCells)
        refuse(row, "limit", Text::tr("The file has more than %1 cells.").arg(limits::kCells));
    const bool begun = !rows.empty() && rows.back().index == row;
    if (cell.empty() && (!begun || column >= limits::kSheetColumns)) return;
    if (!begun) {
        if (!rows.empty() && rows.back().index > row)
            refuse(row, "damaged", Text::tr("The rows are out of order; the file is damaged."));
        if (rows.size() == limits::kSheetRows)
            refuse(row, "limit", Text::tr("There are more than %1 rows.").arg(limits::kSheetRows));
        const std::size_t usual = rows.empty() ? 0 : rows.back().cells.size();
        rows.push_back({row});
        rows.back().cells.reserve(usual);
    }
    store(rows.back(), column, std::move(cell));
}

void SheetCollector::store(Sheet::Row& row, std::size_t column, Cell cell) {
    cells_ += std::max(row.cells.size() + 1, column + 1) - row.cells.size();
    textBytes_ += cell.text.size();
    if (column >= limits::kSheetColumns)
        refuse(row.index, "limit", Text::tr("There are more than %1 columns.").arg(limits::kSheetColumns));
    if (cells_ > limits::kCells)
        refuse(row.index, "limit", Text::tr("The file has more than %1 cells.").arg(limits::kCells));
    if (cell.text.size() > limits::kCellBytes)
        refuse(row.index, "limit", Text::tr("A cell holds more than %1 bytes.").arg(limits::kCellBytes));
    if (textBytes_ > limits::kFileBytes)
        refuse(row.index, "limit",
               Text::tr("The cells hold more than %1 MB of text.").arg(limits::kFileBytes >> 20));
    if (row.cells.size() <= column) row.cells.resize(column + 1);
    row.cells[column] = std::move(cell);
}

void SheetCollector::fillDown(std::size_t firstRow, std::size_t lastRow, std::size_t column) {
    std::vector<Sheet::Row>& rows = sheets.back().rows;
    const auto top = std::ranges::lower_bound(rows, firstRow, {}, &Sheet::Row::index);
    if (top == rows.end() || top->index != firstRow || column >= top->cells.size()) return;
    for (auto row = top + 1; row != rows.end() && row->index <= lastRow; ++row)
        store(*row, column, top->cells[column]);
}

}  // namespace millrace
