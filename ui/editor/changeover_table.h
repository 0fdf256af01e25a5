#pragma once

#include "ui/editor/shop_table.h"

namespace millrace {

/// One stage's changeover rules, in the order in which they are tried.
class ChangeoverTable : public ShopTable {
    Q_OBJECT

public:
    using ShopTable::ShopTable;
    QString addText() const override { return tr("Add Rule"); }
    void showStage(std::size_t stage);

    Changeovers::Combine combine() const;
    void setCombine(Changeovers::Combine combine);

protected:
    std::size_t count(const Shop& shop) const override;
    std::vector<TableColumn> makeColumns(const Shop& shop) const override;
    std::optional<std::size_t> rowOf(const Place& place) const override;
    std::size_t insert(Shop& shop, std::size_t at, std::size_t howMany) const override;
    void duplicate(Shop& shop, std::size_t row) const override;
    void remove(Shop& shop, std::size_t row) const override;
    void swapWithNext(Shop& shop, std::size_t row) const override;

private:
    std::vector<ChangeoverRule>& rules(Shop& shop) const { return shop.stages[stage_].changeovers.rules; }

    std::size_t stage_ = 0;
};

}  // namespace millrace
