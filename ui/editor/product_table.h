#pragma once

#include "ui/editor/shop_table.h"

namespace millrace {

/// A row a product, and a column a stage or an attribute.
class ProductTable : public ShopTable {
    Q_OBJECT

public:
    using ShopTable::ShopTable;
    /// A file keeps its products in the order of their names.
    Abilities abilities() const override { return {.move = false}; }
    QString addText() const override { return tr("Add Product"); }

protected:
    std::size_t count(const Shop& shop) const override { return shop.products.size(); }
    std::vector<TableColumn> makeColumns(const Shop& shop) const override;
    std::optional<std::size_t> rowOf(const Place& place) const override { return place.product; }
    std::optional<std::size_t> columnOf(const Place& place) const override;
    std::size_t insert(Shop& shop, std::size_t at, std::size_t howMany) const override;
    void duplicate(Shop& shop, std::size_t row) const override;
    void remove(Shop& shop, std::size_t row) const override;
    void swapWithNext(Shop& shop, std::size_t row) const override;
};

}  // namespace millrace
