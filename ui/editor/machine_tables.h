#pragma once

#include "ui/editor/shop_table.h"

namespace millrace {

class StageTable : public ShopTable {
    Q_OBJECT

public:
    using ShopTable::ShopTable;

    QString addText() const override { return tr("Add Stage"); }

protected:
    std::size_t count(const Shop& shop) const override { return shop.stages.size(); }
    std::vector<TableColumn> makeColumns(const Shop& shop) const override;
    std::optional<std::size_t> rowOf(const Place& place) const override {
        return place.job || place.product || place.machine ? std::nullopt : place.stage;
    }
    std::size_t insert(Shop& shop, std::size_t at, std::size_t howMany) const override;
    void duplicate(Shop& shop, std::size_t row) const override;
    void remove(Shop& shop, std::size_t row) const override;
    void swapWithNext(Shop& shop, std::size_t row) const override;
};

/// The machines of all stages. A new one joins the stage of the row before it.
class MachineTable : public ShopTable {
    Q_OBJECT

public:
    using ShopTable::ShopTable;

    Abilities abilities() const override { return {.blankRow = false}; }
    QString addText() const override { return tr("Add Machine"); }

protected:
    std::size_t count(const Shop& shop) const override;
    std::vector<TableColumn> makeColumns(const Shop& shop) const override;
    std::optional<std::size_t> rowOf(const Place& place) const override;
    std::size_t insert(Shop& shop, std::size_t at, std::size_t howMany) const override;
    void duplicate(Shop& shop, std::size_t row) const override;
    void remove(Shop& shop, std::size_t row) const override;
    void swapWithNext(Shop& shop, std::size_t row) const override;
};

/// The stage, and the place within it, of the shop's nth machine.
std::pair<std::size_t, std::size_t> machineAt(const Shop& shop, std::size_t n);
std::size_t machinesBefore(const Shop& shop, std::size_t stage);

/// An empty shop to start typing in.
Shop starterShop();

}  // namespace millrace
