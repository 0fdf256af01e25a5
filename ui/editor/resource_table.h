#pragma once

#include "ui/editor/shop_table.h"

namespace millrace {

/// The crews and tools that operations share.
class ResourceTable : public ShopTable {
    Q_OBJECT

public:
    using ShopTable::ShopTable;

    QString addText() const override { return tr("Add Crew or Tool"); }

protected:
    std::size_t count(const Shop& shop) const override { return shop.resources.size(); }
    std::vector<TableColumn> makeColumns(const Shop& shop) const override;
    std::optional<std::size_t> rowOf(const Place& place) const override { return place.resource; }
    std::size_t insert(Shop& shop, std::size_t at, std::size_t howMany) const override;
    void duplicate(Shop& shop, std::size_t row) const override;
    void remove(Shop& shop, std::size_t row) const override;
    void swapWithNext(Shop& shop, std::size_t row) const override;
};

}  // namespace millrace
