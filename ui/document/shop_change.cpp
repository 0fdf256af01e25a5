#include "ui/document/shop_change.h"

namespace millrace {

ShopChange::ShopChange(const Shop& before, const Shop& after)
    : basics_(static_cast<const ShopBasics&>(before)), jobs_(before.jobs, after.jobs) {
    if (before.stages.size() != after.stages.size()) {
        stageList_ = {before.stages, after.stages};
        return;
    }
    for (std::size_t k = 0; k < before.stages.size(); ++k) {
        const Stage& a = before.stages[k];
        const Stage& b = after.stages[k];
        if (a != b)
            stages_.push_back({k,
                               a.name,
                               {a.machines, b.machines},
                               {a.setups.families, b.setups.families},
                               {a.setups.initial, b.setups.initial},
                               {a.setups.matrix, b.setups.matrix}});
    }
}

void ShopChange::toggle(Shop& shop) {
    std::swap(basics_, static_cast<ShopBasics&>(shop));
    jobs_.toggle(shop.jobs);
    stageList_.toggle(shop.stages);
    for (StageChange& change : stages_) {
        Stage& stage = shop.stages[change.index];
        std::swap(change.name, stage.name);
        change.machines.toggle(stage.machines);
        change.families.toggle(stage.setups.families);
        change.initial.toggle(stage.setups.initial);
        change.matrix.toggle(stage.setups.matrix);
    }
}

}  // namespace millrace
