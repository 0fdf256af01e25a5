#include "core/search/local/order_judge.h"

#include <algorithm>

namespace millrace {

void OrderJudge::Change::applyTo(JobOrder& order) const {
    const auto at = [&](std::size_t position) {
        return order.begin() + static_cast<std::ptrdiff_t>(position);
    };
    if (swaps) return std::swap(order[from], order[to]);
    from < to ? std::rotate(at(from), at(from + 1), at(to + 1)) : std::rotate(at(to), at(from), at(from + 1));
}

OrderJudge::OrderJudge(const SearchSpace& space) : space_(space), decoder_(space.instance, space.pinned) {
    if (space.decodesFlat() && space.choices <= LaneDecoder::kMostChoices) lanes_.emplace(space.flat);
}

OrderJudge::Verdict OrderJudge::best(const JobOrder& order, std::span<const Change> changes, Effort& effort) {
    effort.addEvaluations(changes.size());
    if (!lanes_) {
        changes[0].applyTo(changed_ = order);
        const Cost cost = decoder_.cost(changed_);
        const double perStep = space_.flat.ticksPerStep;
        return {changes[0],
                {cost.tardiness / perStep, Ticks{cost.makespan.count / static_cast<std::int64_t>(perStep)}}};
    }
    std::vector<LaneDecoder::Lanes>& rows = lanes_->orders();
    rows.resize(order.size());

    const auto job = [&](std::size_t position) { return static_cast<std::int32_t>(order[position].index()); };
    for (std::size_t i = 0; i < order.size(); ++i) rows[i].fill(job(i));
    for (std::size_t lane = 0; lane < changes.size(); ++lane) {
        const auto [from, to, swaps] = changes[lane];
        rows[from][lane] = job(to);
        for (std::size_t i = from; !swaps && i < to; ++i) rows[i][lane] = job(i + 1);
        for (std::size_t i = from; !swaps && i > to; --i) rows[i][lane] = job(i - 1);
        rows[to][lane] = job(from);
    }
    const LaneDecoder::Costs& costs = lanes_->costs();
    const auto least = std::min_element(costs.begin(), costs.begin() + std::ssize(changes));
    return {changes[least - costs.begin()], *least};
}

DraftPlan OrderJudge::draft(const JobOrder& order) {
    return makeDraft(space_.instance, decoder_.sequences(order), order);
}

}  // namespace millrace
