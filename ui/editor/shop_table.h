#pragma once

#include <QAbstractTableModel>
#include <map>
#include <memory>
#include <vector>

#include "ui/document/editor_choices.h"
#include "ui/editor/table_column.h"

namespace millrace {

class Document;

/// A table of the editor. A subclass says what the rows and columns are; this turns typing, pasting and row
/// commands into single steps of the document's history. An edit that will not do changes nothing, and is
/// announced by refused().
class ShopTable : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Role { kSortRole = Qt::UserRole, kSuggestionsRole, kMarkRole, kFilterRole };

    struct Entry {
        int row;
        int column;
        QString text;
    };

    struct Abilities {
        bool add = true;  ///< And duplicate and delete.
        bool move = true;
        bool blankRow = true;  ///< A last row to type a new one into.
    };

    ShopTable(Document& document, QObject* parent);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    /// Without the blank row.
    int realRows() const { return rows_; }
    const TableColumn& column(int index) const { return columns_[index]; }
    bool isUnused(int column) const;
    virtual Abilities abilities() const { return {}; }
    /// "Add Job"
    virtual QString addText() const = 0;

    /// Entries past the last row add rows.
    bool enter(const QString& description, const std::vector<Entry>& entries);
    /// Takes a pasted block that says by its labels where its cells belong. False if it is no such block.
    virtual bool pasteLabelled(const std::vector<std::vector<std::string>>&) { return false; }
    /// After `row`, or at the end for -1. Returns the new row, or -1.
    int addRow(int row);
    bool duplicateRows(std::vector<int> rows);
    bool deleteRows(std::vector<int> rows);
    /// One row up or down.
    bool shiftRows(std::vector<int> rows, bool down);

    /// Invalid if the place is not in this table.
    QModelIndex locate(const Place& place) const;

    /// Takes up the document's shop. Call it once after construction.
    void refresh();

signals:
    void refused(const QString& why);

protected:
    const Shop& shop() const { return *shop_; }
    const EditorChoices& choices() const;
    bool attempt(const QString& description, const std::function<void(EditedShop&)>& change);

    virtual std::size_t count(const Shop& shop) const = 0;
    virtual std::vector<TableColumn> makeColumns(const Shop& shop) const = 0;
    virtual std::optional<std::size_t> rowOf(const Place& place) const = 0;
    virtual std::optional<std::size_t> columnOf(const Place& place) const;
    /// Returns the first new row.
    virtual std::size_t insert(Shop& shop, std::size_t at, std::size_t howMany) const = 0;
    virtual void duplicate(Shop& shop, std::size_t row) const = 0;
    virtual void remove(Shop& shop, std::size_t row) const = 0;
    virtual void swapWithNext(Shop& shop, std::size_t row) const = 0;
    /// Where a new row goes if the user is at `row`.
    virtual std::size_t insertionPoint(int row) const { return row < 0 || row >= rows_ ? rows_ : row + 1; }

private:
    void write(EditedShop& shop, const std::vector<Entry>& entries) const;
    CellValue valueAt(const QModelIndex& index) const;
    QVariant background(const QModelIndex& index, const Problem* problem) const;

    Document& document_;
    std::shared_ptr<const Shop> shop_;
    int rows_ = 0;
    bool blankRow_ = false;
    std::vector<TableColumn> columns_;
    std::map<std::pair<int, int>, Problem> problems_;
};

}  // namespace millrace
