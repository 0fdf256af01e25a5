#pragma once

#include "ui/editor/routing_columns.h"
#include "ui/editor/shop_table.h"

namespace millrace {

/// A row a job, and a column a stage.
class JobTable : public ShopTable {
    Q_OBJECT

public:
    using ShopTable::ShopTable;

    QString addText() const override { return tr("Add Job"); }

protected:
    std::size_t count(const Shop& shop) const override { return shop.jobs.size(); }
    std::vector<TableColumn> makeColumns(const Shop& shop) const override;
    std::optional<std::size_t> rowOf(const Place& place) const override { return place.job; }
    std::optional<std::size_t> columnOf(const Place& place) const override;
    std::size_t insert(Shop& shop, std::size_t at, std::size_t howMany) const override;
    void duplicate(Shop& shop, std::size_t row) const override;
    void remove(Shop& shop, std::size_t row) const override;
    void swapWithNext(Shop& shop, std::size_t row) const override;
};

/// The jobs or the products at one stage: family, lag, and a column for each machine.
class OperationTable : public JobTable {
    Q_OBJECT

public:
    OperationTable(Document& document, QObject* parent, RowsOf rows = RowsOf::Jobs)
        : JobTable(document, parent), rows_(rows) {}
    Abilities abilities() const override { return {false, false, false}; }
    void showStage(std::size_t stage);

protected:
    std::size_t count(const Shop& shop) const override {
        return rows_ == RowsOf::Jobs ? shop.jobs.size() : shop.products.size();
    }
    std::vector<TableColumn> makeColumns(const Shop& shop) const override;
    std::optional<std::size_t> rowOf(const Place& place) const override;
    std::optional<std::size_t> columnOf(const Place& place) const override;
    std::size_t insert(Shop& shop, std::size_t at, std::size_t howMany) const override;

private:
    RowsOf rows_;
    std::size_t stage_ = 0;
};

}  // namespace millrace
