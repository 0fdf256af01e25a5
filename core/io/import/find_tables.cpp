#include "core/io/import/find_tables.h"

#include <algorithm>
#include <filesystem>

#include "core/base/strings.h"
#include "core/io/import/choice_keys.h"
#include "core/io/import/double_headings.h"
#include "core/io/import/headings.h"
#include "core/shop/limits.h"

namespace millrace {
namespace {

using Rows = std::vector<const Sheet::Row*>;

constexpr std::size_t kMostTitleRows = 30;

std::size_t filled(const Sheet::Row* row) {
    return row->cells.size() - std::ranges::count_if(row->cells, &Cell::empty);
}
bool hasAmounts(const Sheet::Row* row) {
    return std::ranges::any_of(row->cells, holdsAmount);
}
bool isDateCell(const Cell& cell) {
    return readDate(cell.display()).any();
}

bool followsGap(const Rows& rows, std::size_t i) {
    return i > 0 && rows[i]->index > rows[i - 1]->index + 1;
}

Rows slice(const Rows& rows, std::size_t begin, std::size_t end) {
    return {rows.begin() + static_cast<long>(begin),
            rows.begin() + static_cast<long>(std::min(end, rows.size()))};
}

std::string lineOf(const Sheet::Row* row) {
    std::vector<std::string> words;
    for (const Cell& cell : row->cells) {
        if (!cell.empty()) words.push_back(cell.display());
    }
    return joined(words, " ");
}

bool hasKnownHeadings(const Sheet::Row* row) {
    return filled(row) >= 2 && !hasAmounts(row) && kindOfHeadings(rolesInHeadings(Grid({row})));
}

bool beginsMatrix(const Rows& rows, std::size_t i) {
    if (filled(rows[i]) < 2 || hasAmounts(rows[i])) return false;
    std::size_t end = i + 1;
    while (end < rows.size() && end < i + filled(rows[i]) + 2 && !followsGap(rows, end)) ++end;
    return isLabelledMatrix(Grid(slice(rows, i, end)));
}

/// A blank row ends a table only if another's headings follow it, perhaps under a title.
std::vector<Rows> splitIntoBlocks(const Sheet& sheet) {
    Rows rows;
    for (const Sheet::Row& row : sheet.rows) rows.push_back(&row);
    std::vector<Rows> blocks(1);
    const Sheet::Row* headings = nullptr;
    std::size_t wideRows = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        std::size_t next = i;
        while (next + 1 < rows.size() && next < i + 2 && filled(rows[next]) == 1) ++next;
        const bool mayEnd = wideRows >= 2 && followsGap(rows, i) && blocks.size() < limits::kSheets;
        if (mayEnd &&
            (beginsMatrix(rows, next) || (hasKnownHeadings(rows[next]) &&
                                          (headings == nullptr || headings->cells != rows[next]->cells)))) {
            blocks.emplace_back();
            headings = nullptr;
            wideRows = 0;
        }
        if (headings == nullptr && blocks.back().size() < kMostTitleRows && hasKnownHeadings(rows[i]))
            headings = rows[i];
        wideRows += filled(rows[i]) >= 2 ? 1 : 0;
        blocks.back().push_back(rows[i]);
    }
    return blocks;
}

struct Top {
    std::size_t row;
    bool isHeadings;
};

Top findTop(const Rows& rows, std::optional<std::size_t> chosen) {
    if (chosen > 0U) {
        const auto row =
            std::ranges::find_if(rows, [&](const Sheet::Row* other) { return other->index + 1 >= *chosen; });
        return {static_cast<std::size_t>(row - rows.begin()), true};
    }
    const Rows top = slice(rows, 0, kMostTitleRows);
    std::vector<std::size_t> widths;
    for (const Sheet::Row* row : top) {
        if (filled(row) >= 2) widths.push_back(filled(row));
    }
    if (widths.empty()) return {0, true};
    std::ranges::sort(widths);
    const std::size_t usual = widths[widths.size() / 2];

    std::optional<std::size_t> words;
    for (std::size_t i = 0; i < top.size(); ++i) {
        const std::size_t width = filled(top[i]);
        // An empty corner leaves the headings one short of the rows beneath.
        const bool corner = i + 1 < top.size() && top[i]->cells[0].empty() && width + 1 == filled(top[i + 1]);
        if (width < 2 && !corner) continue;
        const bool known = hasKnownHeadings(top[i]);
        const bool wider = i + 1 < top.size() && hasKnownHeadings(top[i + 1]) && filled(top[i + 1]) > width;
        if (known && !wider && 2 * width > usual && !chosen) return {i, true};
        if (!hasAmounts(top[i])) {
            // Without any numbers, or with dates, the rows below the first are data.
            const bool data =
                words && width == filled(top[*words]) &&
                (std::ranges::none_of(top, hasAmounts) || std::ranges::any_of(top[i]->cells, isDateCell));
            if (!words ||
                (!data && width >= filled(top[*words]) && !isRowOfUnits(Grid({top[*words], top[i]}), 1)))
                words = i;
        } else if (2 * width > usual && !(width < usual && std::any_of(top.begin() + static_cast<long>(i),
                                                                       top.end(), hasKnownHeadings))) {
            const auto first = Heading(std::ranges::find_if_not(top[i]->cells, &Cell::empty)->text).role;
            const bool labelled = corner || first == Role::Job || first == Role::Stage ||
                                  first == Role::Machine || first == Role::Ignored ||
                                  isLabelledMatrix(Grid(slice(rows, i, rows.size())));
            if (words && filled(top[*words]) + 1 >= width && !chosen) return {*words, true};
            if (labelled && !chosen) return {i, true};
            return words && 2 * filled(top[*words]) >= width && !chosen ? Top{*words, true} : Top{i, false};
        }
    }
    return {words.value_or(0), !chosen};
}

/// In a list of products, a name alone is a whole row.
bool listsProducts(const Sheet::Row& headings) {
    return meansProduct(headings.cells[0].text) &&
           std::ranges::all_of(std::span(headings.cells).subspan(1), [](const Cell& cell) {
               const auto role = Heading(cell.text).role;
               return role == Role::Family || role == Role::Attribute;
           });
}

/// Makes one row of headings that stand in two, or of those of a pivot table. The block loses the other.
void joinHeadingRows(Table& table, Rows& block) {
    for (std::size_t i = 0;
         i + 2 < std::min(block.size(), kMostTitleRows) && !(hasAmounts(block[i]) && filled(block[i]) > 2);
         ++i) {
        std::optional<Sheet::Row> joined = joinHeadings(*block[i], *block[i + 1]);
        std::size_t taken = 2;
        if (auto pivot = filled(block[i]) < 2
                             ? std::nullopt
                             : withPivotCorner(joined.value_or(*block[i]), *block[joined ? i + 2 : i + 1])) {
            taken += joined ? 1 : 0;
            joined = std::move(pivot);
        }
        // Below a row of headings come rows of data, even if they hold no numbers.
        if (!joined && (hasKnownHeadings(block[i]) || filled(block[i]) > 2) && !followsGap(block, i + 1))
            return;
        if (!joined || i + taken >= block.size() || !hasAmounts(block[i + taken])) continue;
        table.joinedHeadings = std::make_shared<const Sheet::Row>(std::move(*joined));
        block[i] = table.joinedHeadings.get();
        block.erase(block.begin() + static_cast<long>(i + 1), block.begin() + static_cast<long>(i + taken));
        return;
    }
}

void fillTable(Table& table, Rows block, std::optional<std::size_t> headerRow) {
    if (!headerRow) joinHeadingRows(table, block);
    const auto [top, isHeadings] = findTop(block, headerRow);
    table.hasHeadings = isHeadings;
    std::size_t end = block.size();
    for (std::size_t i = block.size(); i > top + 1 && filled(block[i - 1]) == 1; --i) {
        if (followsGap(block, i - 1) ||
            (block[i - 1]->cells.size() == 1 && filled(block[top]) > 2 && !listsProducts(*block[top])))
            end = i - 1;
    }
    Rows rows;
    for (std::size_t i = 0; i < block.size(); ++i) {
        const auto leaveOut = [&](Text why) {
            table.leftOut.push_back(
                std::move(why).arg(block[i]->index + 1).arg(abridged(lineOf(block[i]), 60)));
        };
        if (i < top) {
            table.titles.push_back(lineOf(block[i]));
            leaveOut(Text::tr("row %1, above the table: “%2”"));
        } else if (i >= end || (block[i]->cells[0].text.starts_with("# ") && filled(block[i]) == 1)) {
            leaveOut(Text::tr("row %1, a note: “%2”"));
        } else if (i > top && isHeadings && block[i]->cells == block[top]->cells) {
            leaveOut(Text::tr("row %1, the headings again: “%2”"));
        } else {
            rows.push_back(block[i]);
        }
    }
    table.grid = Grid(std::move(rows));
}

}  // namespace

std::vector<Table> findTables(const std::vector<Sheet>& sheets, const ImportOptions& options) {
    std::vector<Table> tables;
    for (const Sheet& sheet : sheets) {
        if (sheet.rows.empty()) continue;
        const std::string base =
            sheet.name.empty() ? std::filesystem::path(sheet.file).filename().string() : sheet.name;
        namingFile(sheet.file, [&] {
            for (const Rows& block : splitIntoBlocks(sheet)) {
                Table table{&sheet, base};
                for (int n = 2; std::ranges::count(tables, table.name, &Table::name) > 0; ++n)
                    table.name = base + " (" + std::to_string(n) + ')';
                std::optional<std::size_t> headerRow = choicesFor(table.name, options).headerRow;
                if (!headerRow && tables.empty()) headerRow = choicesFor("", options).headerRow;
                fillTable(table, block, headerRow);
                tables.push_back(std::move(table));
                if (tables.size() > limits::kSheets)
                    throw InputError("limit", {},
                                     Text::tr("There are more than %1 tables.").arg(limits::kSheets));
            }
        });
    }
    return tables;
}

}  // namespace millrace
