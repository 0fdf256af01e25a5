#pragma once

#include "ui/editor/shop_table.h"

namespace millrace {

/// The setups of a stage or of one machine: a row for a machine's first job, then a row and a column a
/// family, shaded by size.
class SetupTable : public ShopTable {
    Q_OBJECT

public:
    using ShopTable::ShopTable;

    QString addText() const override { return tr("Add Family"); }
    void showStage(std::size_t stage);
    /// A machine of the stage, or none for the stage's table.
    void showMachine(std::optional<std::size_t> machine);
    /// Whether a machine is shown that has no table of its own.
    bool showsMachineWithoutTable() const;
    /// Gives that machine the stage's table, as times.
    void giveMachineATable();
    /// A matrix with the families along its top and down its side.
    bool pasteLabelled(const std::vector<std::vector<std::string>>& block) override;

    /// Those that jobs bring to the stage and that the matrix lacks.
    std::size_t missingFamilies() const;
    void addMissingFamilies();
    void copyTo(const std::vector<std::size_t>& stages);

protected:
    std::size_t count(const Shop& shop) const override;
    std::vector<TableColumn> makeColumns(const Shop& shop) const override;
    std::optional<std::size_t> rowOf(const Place& place) const override;
    std::optional<std::size_t> columnOf(const Place& place) const override {
        return place.column ? *place.column + 1 : 0;
    }
    std::size_t insert(Shop& shop, std::size_t at, std::size_t howMany) const override;
    void duplicate(Shop& shop, std::size_t row) const override;
    void remove(Shop& shop, std::size_t row) const override;
    void swapWithNext(Shop& shop, std::size_t row) const override;

private:
    /// The table that is shown. The shop must have the stage.
    template <class SomeShop>
    auto& setupsIn(SomeShop& shop) const {
        auto& stage = shop.stages[stage_];
        return machine_ && *machine_ < stage.machines.size() ? stage.machines[*machine_].setups
                                                             : stage.setups;
    }
    void appendFamilies(Shop& shop, const std::vector<std::string>& names) const;

    std::size_t stage_ = 0;
    std::optional<std::size_t> machine_;
};

}  // namespace millrace
