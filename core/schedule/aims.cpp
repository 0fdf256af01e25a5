#include "core/schedule/aims.h"

#include <algorithm>
#include <cassert>

namespace millrace {

std::vector<Aim> aimsOf(const ShopBasics& shop) {
    if (shop.objective == Objective::WeightedTardiness) return {Aim::WeightedTardiness, Aim::Makespan};
    return {Aim::Makespan};
}

Aims::Aims(const Instance& instance, const std::vector<Aim>& aims) : first_(aims.at(0)) {
    if (std::ranges::count(aims, Aim::WeightedTardiness) == 0) return;
    double weights = 0;
    for (const JobId job : instance.jobs()) {
        terms_.push_back({instance.due(job), instance.weight(job)});
        weights += instance.weight(job);
    }
    if (weights > 0) scale_ = weights / static_cast<double>(terms_.size());
}

Cost Aims::cost(const Completions& completions) const {
    assert(terms_.empty() || terms_.size() == completions.size());
    Cost cost;
    for (const Ticks completion : completions) cost.makespan = std::max(cost.makespan, completion);
    for (std::size_t job = 0; job < terms_.size(); ++job) {
        const Ticks excess = completions[JobId(job)] - terms_[job].from;
        if (excess > Ticks{}) cost.tardiness += terms_[job].weight * static_cast<double>(excess.count);
    }
    return cost;
}

double weightedTardiness(const Instance& instance, const Completions& completions) {
    return Aims(instance, {Aim::WeightedTardiness}).cost(completions).tardiness;
}

Cost costOf(const Instance& instance, const Completions& completions) {
    return Aims(instance).cost(completions);
}

}  // namespace millrace
