// The half of ShopTable that changes the document.

#include <QUuid>

#include "core/shop/edits.h"
#include "core/shop/limits.h"
#include "core/shop/shop_size.h"
#include "ui/document/document.h"
#include "ui/editor/shop_table.h"
#include "ui/text/strings.h"

namespace millrace {

bool ShopTable::attempt(const QString& description, const std::function<void(EditedShop&)>& change) {
    try {
        document_.edit(description, change);
        return true;
    } catch (const InputError& error) {
        emit refused(translated(error.problems().front().text()));
        return false;
    }
}

bool ShopTable::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || role != Qt::EditRole) return false;
    return value.toString() == valueAt(index).text ||
           enter(tr("Edit %1").arg(columns_[index.column()].title),
                 {{index.row(), index.column(), value.toString()}});
}

void ShopTable::write(EditedShop& shop, const std::vector<Entry>& entries) const {
    std::size_t needed = 0;
    for (const Entry& entry : entries)
        needed = std::max<std::size_t>(needed, entry.text.isEmpty() ? 0 : entry.row + 1);
    if (needed > count(shop)) {
        if (const auto problem = checkLimit(static_cast<double>(needed), limits::kJobs + 1, Text::tr("rows")))
            throw InputError({*problem});
        insert(shop, count(shop), needed - count(shop));
    }
    const std::vector<TableColumn> columns = makeColumns(shop);
    std::vector<const Entry*> changes;
    for (const Entry& entry : entries) {
        if (entry.row >= static_cast<int>(count(shop))) continue;
        const bool outside = entry.column >= std::ssize(columns);
        if (outside && !entry.text.isEmpty())
            throw InputError("too-wide", {},
                             Text::tr("What you paste is wider than the table has room for here."));
        if (outside || entry.text == columns[entry.column].get(shop, entry.row).text) continue;
        // Clearing a block leaves its names and fixed cells, which cannot be empty.
        const bool stays = !columns[entry.column].set || columns[entry.column].field == Field::Name ||
                           columns[entry.column].field == Field::Families;
        if (!(entry.text.isEmpty() && stays && entries.size() > 1)) changes.push_back(&entry);
    }
    const auto set = [&](const Entry& entry, const QString& text) {
        const TableColumn& column = columns[entry.column];
        const Text where = Text::tr("Row %1, %2").arg(entry.row + 1).arg(column.title.toStdString());
        if (!column.set)
            throw InputError("read-only", where, Text::tr("This column cannot be changed here."));
        try {
            column.set(shop, entry.row, text);
        } catch (const InputError& error) {
            throw InputError(error.problems().front().code, where, error.problems().front().what);
        }
    };
    // Pasted names may swap places, so the old ones step aside first.
    const std::string aside = QUuid::createUuid().toString().toStdString();
    for (const Entry* entry : changes) {
        const Field field = columns[entry->column].field;
        if (changes.size() > 1 && (field == Field::Name || field == Field::Families))
            set(*entry, toQt(aside + std::to_string(entry->row)));
    }
    for (const Entry* entry : changes) set(*entry, entry->text);

    // Names that come with other cells are whole orders, pasted over the old ones. Names alone are renames.
    const auto isName = [&](const Entry& entry) {
        return entry.column < std::ssize(columns) && columns[entry.column].field == Field::Name;
    };
    if (!std::ranges::all_of(entries, isName)) takeRenamedJobsAsOthers(shop, document_.shop());
}

bool ShopTable::enter(const QString& description, const std::vector<Entry>& entries) {
    return attempt(description, [&](EditedShop& shop) { write(shop, entries); });
}

int ShopTable::addRow(int row) {
    std::size_t added = 0;
    return attempt(addText(), [&](Shop& shop) { added = insert(shop, insertionPoint(row), 1); })
               ? static_cast<int>(added)
               : -1;
}

bool ShopTable::duplicateRows(std::vector<int> rows) {
    std::ranges::sort(rows, std::greater());
    return attempt(tr("Duplicate %n Row(s)", nullptr, static_cast<int>(rows.size())), [&](Shop& shop) {
        for (const int row : rows) {
            duplicate(shop, row);
            throwOnErrors(validateShape(shop));
        }
    });
}

bool ShopTable::deleteRows(std::vector<int> rows) {
    std::ranges::sort(rows, std::greater());
    return attempt(tr("Delete %n Row(s)", nullptr, static_cast<int>(rows.size())), [&](Shop& shop) {
        for (const int row : rows) remove(shop, row);
    });
}

bool ShopTable::shiftRows(std::vector<int> rows, bool down) {
    std::ranges::sort(rows);
    if (rows.empty() || (down ? rows.back() + 1 >= rows_ : rows.front() == 0)) return false;
    if (down) std::ranges::reverse(rows);
    return attempt(tr("Move %n Row(s)", nullptr, static_cast<int>(rows.size())), [&](Shop& shop) {
        for (const int row : rows) swapWithNext(shop, down ? row : row - 1);
    });
}

}  // namespace millrace
