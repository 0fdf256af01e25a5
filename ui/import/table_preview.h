#pragma once

#include <QTableWidget>

#include "core/io/import/table.h"

namespace millrace {

/// The top of a table as it is read, with a drop-down list for each column's role. What is ignored is grey.
class TablePreview : public QTableWidget {
    Q_OBJECT

public:
    explicit TablePreview(QWidget* parent = nullptr);

    void showTable(const Table& table);

signals:
    void roleChosen(std::size_t column, millrace::Role role);

private:
    QWidget* makeRoleBox(const Table& table, std::size_t column);
};

}  // namespace millrace
