#include "ui/document/shop_change.h"

namespace millrace {

ShopChange::ShopChange(const Shop& before, const Shop& after)
    : rest_(before), jobs_(before.jobs, after.jobs) {
    rest_.jobs = std::vector<Job>();
    std::vector<Stage> stages = std::exchange(rest_.stages, {});
    if (stages.size() != after.stages.size()) {
        stageList_ = {stages, after.stages};
        return;
    }
    for (std::size_t k = 0; k < stages.size(); ++k) {
        if (stages[k] == after.stages[k]) continue;
        const auto matrix = std::exchange(stages[k].setups.matrix, {});
        stages_.push_back({k, std::move(stages[k]), {matrix, after.stages[k].setups.matrix}});
    }
}

void ShopChange::toggle(Shop& shop) {
    std::swap(rest_, shop);
    std::swap(rest_.jobs, shop.jobs);
    std::swap(rest_.stages, shop.stages);
    jobs_.toggle(shop.jobs);
    stageList_.toggle(shop.stages);
    for (StageChange& change : stages_) {
        Stage& stage = shop.stages[change.index];
        std::swap(change.rest, stage);
        std::swap(change.rest.setups.matrix, stage.setups.matrix);
        change.matrix.toggle(stage.setups.matrix);
    }
}

}  // namespace millrace
