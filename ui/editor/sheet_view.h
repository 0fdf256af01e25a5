#pragma once

#include "ui/editor/shop_table.h"
#include "ui/widgets/table_view.h"

namespace millrace {

/// A ShopTable that behaves like a spreadsheet. Commands act on the rows and columns as they are shown, so
/// sorting, filtering and hidden columns are respected.
class SheetView : public TableView {
    Q_OBJECT

public:
    explicit SheetView(ShopTable& table, QWidget* parent = nullptr);

    ShopTable& table() const { return table_; }
    /// For another shop: unsorted, unfiltered, and at the first cell.
    void startOver();
    /// From now on, a block pasted while the table is empty only emits tablePasted().
    void handOverTables(bool hands = true) { takesTables_ = hands; }

    void paste();
    void clearCells();
    void fillDown();
    void addRow();
    void duplicateRows();
    void deleteRows();
    void shiftRows(bool down);

    void setFilter(const QString& text);
    void showRareColumns(bool shown);
    /// Makes a cell of the table current, even if it is filtered out or hidden.
    void goTo(const QModelIndex& cell);
    /// In the table; -1 for none or the blank row.
    int currentRow() const;

signals:
    void filterDropped();

    void tablePasted(const QString& text);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void commitData(QWidget* editor) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    int tableRow(int shownRow) const;
    std::vector<int> selectedTableRows() const;
    void hideUnusedColumns();
    void keepPlaceAcrossResets();
    void dropFilter();
    void showListedOrder();
    /// After Enter or Tab.
    void moveOn(CursorAction move);
    /// The table's columns that the line names; nothing if it is no line of headings.
    std::optional<std::vector<int>> columnsNamedBy(const std::vector<std::string>& line) const;
    void pasteUnderHeadings(const std::vector<std::vector<std::string>>& block,
                            const std::vector<int>& columns, int top);

    ShopTable& table_;
    QSortFilterProxyModel* order_;
    bool rareShown_ = false;
    bool takesTables_ = false;
    bool refused_ = false;
    /// Where a run of Tabs began, and Enter returns to.
    std::optional<int> homeColumn_;
    QStringList titles_;
};

}  // namespace millrace
