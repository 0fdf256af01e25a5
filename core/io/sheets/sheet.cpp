#include "core/io/sheets/sheet.h"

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

void SheetCollector::put(std::size_t row, std::size_t column, Cell cell) {
    std::vector<Sheet::Row>& rows = sheets.back().rows;
    const auto refuse = [&](const char* code, Text what) {
        const Text sheet =
            sheets.back().name.empty() ? Text() : Text::tr("sheet “%1”").arg(sheets.back().name);
        throw InputError(code, Text::join({sheet, Text::tr("row %1").arg(row + 1)}), std::move(what));
    };
    // Excel may write a million blank rows, but not twenty million blank cells.
    if (++visits_ > 20 * limits::kCells)
        refuse("limit", Text::tr("The file has more than %1 cells.").arg(limits::kCells));
    if (cell.text.size() > limits::kCellBytes)
        refuse("limit", Text::tr("A cell holds more than %1 bytes.").arg(limits::kCellBytes));
    if (rows.empty() || rows.back().index != row) {
        if (cell.empty()) return;
        if (!rows.empty() && rows.back().index > row)
            refuse("damaged", Text::tr("The rows are out of order; the file is damaged."));
        if (rows.size() == limits::kSheetRows)
            refuse("limit", Text::tr("There are more than %1 rows.").arg(limits::kSheetRows));
        const std::size_t usual =
            rows.empty() ? 0 : std::min<std::size_t>(rows.back().cells.size(), limits::kJobs);
        if (!rows.empty() && rows.back().cells.capacity() > 2 * usual) rows.back().cells.shrink_to_fit();
        rows.push_back({row});
        rows.back().cells.reserve(usual);
    }
    if (column >= limits::kSheetColumns) {
        if (cell.empty()) return;
        refuse("limit", Text::tr("There are more than %1 columns.").arg(limits::kSheetColumns));
    }
    std::vector<Cell>& cells = rows.back().cells;
    cells_ += std::max(cells.size() + 1, column + 1) - cells.size();
    textBytes_ += cell.text.size();
    if (cells_ > limits::kCells)
        refuse("limit", Text::tr("The file has more than %1 cells.").arg(limits::kCells));
    if (textBytes_ > limits::kFileBytes)
        refuse("limit", Text::tr("The cells hold more than %1 MB of text.").arg(limits::kFileBytes >> 20));
    if (cells.size() <= column) cells.resize(column + 1);
    cells[column] = std::move(cell);
}

}  // namespace millrace
