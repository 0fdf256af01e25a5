#pragma once

#include "ui/editor/shop_table.h"

namespace millrace {

/// A row a calendar, and a column a weekday.
class CalendarTable : public ShopTable {
    Q_OBJECT

public:
    using ShopTable::ShopTable;

    /// A file keeps its calendars by name, so they have no order to change.
    Abilities abilities() const override { return {.move = false}; }
    QString addText() const override { return tr("Add Calendar"); }
    void useForAllMachines(int row);

protected:
    std::size_t count(const Shop& shop) const override { return shop.calendars.size(); }
    std::vector<TableColumn> makeColumns(const Shop& shop) const override;
    std::optional<std::size_t> rowOf(const Place& place) const override { return place.calendar; }
    std::optional<std::size_t> columnOf(const Place& place) const override;
    std::size_t insert(Shop& shop, std::size_t at, std::size_t howMany) const override;
    void duplicate(Shop& shop, std::size_t row) const override;
    void remove(Shop& shop, std::size_t row) const override;
    void swapWithNext(Shop&, std::size_t) const override {}
};

/// The downtime of all machines. New rows go to the machine that chooseMachine() names.
class DowntimeTable : public ShopTable {
    Q_OBJECT

public:
    using ShopTable::ShopTable;

    Abilities abilities() const override { return {.move = false, .blankRow = false}; }
    QString addText() const override { return tr("Add Downtime"); }
    /// Counting through all stages.
    void chooseMachine(std::size_t machine) { machine_ = machine; }

protected:
    std::size_t count(const Shop& shop) const override;
    std::vector<TableColumn> makeColumns(const Shop& shop) const override;
    std::optional<std::size_t> rowOf(const Place& place) const override;
    std::size_t insert(Shop& shop, std::size_t at, std::size_t howMany) const override;
    void duplicate(Shop& shop, std::size_t row) const override;
    void remove(Shop& shop, std::size_t row) const override;
    void swapWithNext(Shop&, std::size_t) const override {}

private:
    std::size_t machine_ = 0;
};

}  // namespace millrace
