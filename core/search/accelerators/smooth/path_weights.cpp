#include "core/search/accelerators/smooth/path_weights.h"

#include <algorithm>
#include <numeric>

namespace millrace {

PathWeights::PathWeights(const SmoothShop& smooth) : shop(smooth) {
    const std::vector<double> zeros(smooth.flat().jobs());
    for (const FlatShop::Stage& stage : smooth.flat().stages)
        stages.push_back({std::vector<Sequence>(stage.machines.size()), zeros, zeros, zeros, zeros, zeros});
}

void PathWeights::assign(const Sequences& given) {
    auto source = given.begin();
    for (Stage& stage : stages) {
        for (Sequence& sequence : stage.sequences) {
            sequence.clear();
            for (const JobId job : *source++) sequence.push_back(static_cast<std::int32_t>(job.index()));
        }
    }
}

Sequences PathWeights::sequences() const {
    Sequences result;
    for (const Stage& stage : stages) {
        for (const Sequence& sequence : stage.sequences) result.append({sequence.begin(), sequence.end()});
    }
    return result;
}

void PathWeights::passForward(std::size_t k) {
    const FlatShop::Stage& flat = shop.flat().stages[k];
    const SmoothShop::Stage& smooth = shop.stage(k);
    Stage& stage = stages[k];
    if (k == 0) stage.arrival = shop.releases();
    stage.end = stage.arrival;
    for (std::size_t m = 0; m < stage.sequences.size(); ++m) {
        const SmoothShop::Weights& weights = smooth.kinds[flat.machines[m].kind];
        double free = smooth.ready[m];
        std::int32_t family = flat.machines[m].initialFamily;
        for (const std::int32_t job : stage.sequences[m]) {
            const double setup = smooth.setup(weights, family, flat.family[job]);
            stage.end[job] = free = shop.start(free, stage.arrival[job], setup) * weights.duration[job];
            family = flat.family[job];
        }
    }
    if (k + 1 < stages.size())
        std::ranges::transform(stage.end, smooth.lag, stages[k + 1].arrival.begin(), std::multiplies());
}

void PathWeights::passBackward(std::size_t k) {
    const FlatShop::Stage& flat = shop.flat().stages[k];
    const SmoothShop::Stage& smooth = shop.stage(k);
    Stage& stage = stages[k];
    stage.entry = stage.exit;
    for (std::size_t m = 0; m < stage.sequences.size(); ++m) {
        const SmoothShop::Weights& weights = smooth.kinds[flat.machines[m].kind];
        const Sequence& sequence = stage.sequences[m];
        double rest = 0;
        for (std::size_t i = sequence.size(); i-- > 0;) {
            const std::int32_t job = sequence[i];
            const std::int32_t before = i > 0 ? flat.family[sequence[i - 1]] : flat.machines[m].initialFamily;
            const double onward = stage.onward[job] = weights.duration[job] * (stage.exit[job] + rest);
            rest = onward * smooth.setup(weights, before, flat.family[job]);
            stage.entry[job] = shop.anticipatory() ? onward : rest;
        }
    }
    if (k > 0)
        std::ranges::transform(stage.entry, shop.stage(k - 1).lag, stages[k - 1].exit.begin(),
                               std::multiplies());
}

void PathWeights::passAllForward() {
    for (std::size_t k = 0; k < stages.size(); ++k) passForward(k);
}

void PathWeights::seedExits() {
    shop.slopes(completions(), stages.back().exit);
    mass = std::inner_product(completions().begin(), completions().end(), stages.back().exit.begin(), 0.0);
}

void PathWeights::passAllBackward() {
    seedExits();
    for (std::size_t k = stages.size(); k-- > 0;) passBackward(k);
}

Cost flatCost(const FlatShop& shop, const PathWeights& plan) {
    std::vector<FlatShop::FlatTicks> arrival = shop.release;
    Cost cost;
    for (std::size_t k = 0; k < shop.stages.size(); ++k) {
        const FlatShop::Stage& stage = shop.stages[k];
        for (std::size_t m = 0; m < stage.machines.size(); ++m) {
            const FlatShop::Machine& machine = stage.machines[m];
            Ticks free{machine.availableFrom};
            std::int32_t family = machine.initialFamily;
            for (const std::int32_t job : plan.stages[k].sequences[m]) {
                const Ticks setup{stage.setup(machine, family, stage.family[job])};
                free = earliestSlot(free, Ticks{arrival[job]}, setup, Ticks{machine.duration[job]},
                                    shop.anticipatory)
                           .end;
                arrival[job] =
                    static_cast<FlatShop::FlatTicks>(free.count) + (stage.lag.empty() ? 0 : stage.lag[job]);
                family = stage.family[job];
                cost.makespan = std::max(cost.makespan, free);
            }
        }
    }
    for (std::size_t job = 0; job < shop.due.size(); ++job) {
        const FlatShop::FlatTicks end = arrival[job] - (shop.lastWait.empty() ? 0 : shop.lastWait[job]);
        cost.tardiness += shop.weight[job] * std::max(0, end - shop.due[job]);
    }
    return cost;
}

}  // namespace millrace
