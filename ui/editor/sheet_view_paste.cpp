// The part of SheetView that turns a block on the clipboard into entries.

#include <QClipboard>
#include <QGuiApplication>

#include "core/io/import/vocabulary.h"
#include "core/io/sheets/csv.h"
#include "ui/editor/sheet_view.h"
#include "ui/text/strings.h"

namespace millrace {

std::optional<std::vector<int>> SheetView::columnsNamedBy(const std::vector<std::string>& line) const {
    std::vector<int> columns;
    for (const std::string& field : line) {
        const Heading pasted(field);
        int found = table_.columnCount() - 1;
        for (; found >= 0; --found) {
            const Heading ours(table_.column(found).title.toStdString());
            const bool sameUnit = !pasted.secondsPerUnit || pasted.secondsPerUnit == ours.secondsPerUnit;
            if (sameUnit && (spellingOf(pasted.name) == spellingOf(ours.name) ||
                             (pasted.role && pasted.role != Role::Ignored && pasted.role == ours.role)))
                break;
        }
        columns.push_back(found);
    }
    // Only the table's own first heading makes it certain: a family may be called like a column.
    const bool headings = line.size() > 1 && (Heading(line[0]).role || meansProduct(line[0])) &&
                          columns[0] >= 0 && table_.column(columns[0]).field != Field::Setup;
    return headings ? std::optional(columns) : std::nullopt;
}

void SheetView::pasteUnderHeadings(const std::vector<std::vector<std::string>>& block,
                                   const std::vector<int>& columns, int top) {
    std::vector<ShopTable::Entry> entries;
    for (std::size_t c = 0; c < columns.size(); ++c) {
        if (columns[c] < 0)
            return emit table_.refused(
                tr("The table has no column “%1”. Add it, or use Import for a whole shop.")
                    .arg(shown(block[0][c])));
        for (std::size_t r = 1; r < block.size(); ++r) {
            if (c < block[r].size())
                entries.push_back(
                    {tableRow(top + static_cast<int>(r) - 1), columns[c], toQt(unguardFormula(block[r][c]))});
        }
    }
    table_.enter(tr("Paste"), entries);
}

void SheetView::paste() {
    const QString text = QGuiApplication::clipboard()->text().replace("\r\n", "\n").replace('\r', '\n');
    const auto block = splitFields(text.toStdString(), '\t');
    if (block.empty() || table_.pasteLabelled(block)) return;
    const std::vector<int> rows = selectedRowNumbers();
    const std::vector<int> columns = selectedColumnNumbers();
    const int top = rows.empty() ? 0 : rows.front();
    const int left = columns.empty() ? 0 : columns.front();

    if (takesTables_ && left == 0 && block.size() > 1 && block[0].size() > 1 && table_.realRows() == 0)
        return emit tablePasted(text);
    if (const auto named = columnsNamedBy(block[0]); named && block.size() > 1)
        return pasteUnderHeadings(block, *named, top);

    // A block repeats to fill a selection that is a multiple of it.
    const std::size_t width = std::ranges::max(block, {}, &std::vector<std::string>::size).size();
    const bool repeats = !rows.empty() && rows.size() % block.size() == 0 &&
                         (columns.size() % width == 0 || columns.size() == 1);
    std::vector<ShopTable::Entry> entries;
    for (std::size_t r = 0; r < (repeats ? rows.size() : block.size()); ++r) {
        const std::vector<std::string>& fields = block[r % block.size()];
        int column = left;
        for (std::size_t c = 0; c < (repeats ? std::max(width, columns.size()) : width); ++c, ++column) {
            while (column < table_.columnCount() && isColumnHidden(column)) ++column;
            if (repeats && c < columns.size()) column = columns[c];
            if (c % width < fields.size())
                entries.push_back({tableRow(repeats ? rows[r] : top + static_cast<int>(r)), column,
                                   toQt(unguardFormula(fields[c % width]))});
        }
    }
    table_.enter(tr("Paste"), entries);
}

}  // namespace millrace
