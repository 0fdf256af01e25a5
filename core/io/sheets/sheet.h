#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/shop/local_time.h"
#include "core/shop/problem.h"

namespace millrace {

struct Cell {
    enum class Kind {
        Empty,
        Text,
        Number,
        Duration,  ///< `number` is in seconds.
        Date,      ///< `number` is in local seconds since 1970, as for the next.
        DateTime,
        Error,  ///< Such as #REF!, or a formula that was saved without its value.
    };

    Kind kind = Kind::Empty;
    double number = 0;
    /// Also for a number whose format adds something to it, as in 007, 85% or 1.5 h.
    std::string text;

    /// Empty if there is only white space.
    static Cell ofText(std::string_view text);
    static Cell ofNumber(double number) { return {Kind::Number, number}; }
    static Cell ofTime(LocalTime time);
    static Cell ofDate(LocalDate date);

    bool empty() const { return kind == Kind::Empty; }
    LocalTime time() const;
    /// As a person would read it out.
    std::string display() const;
    bool operator==(const Cell&) const = default;
};

/// One sheet of a workbook, or a CSV file. Blank rows take no room.
struct Sheet {
    struct Row {
        std::size_t index;        ///< From 0, blank rows included.
        std::vector<Cell> cells;  ///< For CSV, one for each field.
    };

    std::string file;
    std::string name;  ///< Empty for CSV.
    std::vector<Row> rows;
    bool hidden = false;
    char delimiter = 0;  ///< Of a CSV file.
    /// Whether a number that needs all 17 digits is written as text, so that it reads back exactly.
    bool exactNumbers = false;
    /// For writing: the first row is a title, and the second holds the headings.
    bool titled = false;
    /// The first and the last column of each stretch that the workbook hides.
    std::vector<std::pair<std::size_t, std::size_t>> hiddenColumns;
    /// It has formulas, and all of the workbook's give 0, as they do when nothing has calculated them.
    bool formulasGiveZero = false;

    void addRow(std::vector<Cell> cells) {
        rows.push_back({rows.empty() ? 0 : rows.back().index + 1, std::move(cells)});
    }
};

/// A, B, … AA
std::string columnLetters(std::size_t column);

/// Collects the sheets of one file as a reader finds their cells, and throws InputError once they pass the
/// limits.
class SheetCollector {
public:
    void beginSheet(std::string name, bool hidden = false);
    /// In reading order. An empty cell only widens its row, if that has begun.
    void put(std::size_t row, std::size_t column, Cell cell);

    /// For cells merged over several rows of the last sheet: each of those rows that has begun gets the top
    /// one's value.
    void fillDown(std::size_t firstRow, std::size_t lastRow, std::size_t column);

    std::vector<Sheet> sheets;

private:
    void store(Sheet::Row& row, std::size_t column, Cell cell);
    [[noreturn]] void refuse(std::size_t row, const char* code, Text what) const;

    std::size_t cells_ = 0;
    std::size_t visits_ = 0;
    std::size_t textBytes_ = 0;
};

}  // namespace millrace
