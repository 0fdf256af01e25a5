#include "core/search/accelerators/smooth/job_swaps.h"

#include <algorithm>
#include <numeric>

#include "core/search/local/local_search.h"
#include "core/search/tuning.h"

namespace millrace {

JobSwaps::JobSwaps(const SearchSpace& space, PathWeights& plan)
    : space_(space),
      plan_(plan),
      routes_(space.flat.jobs()),
      places_(space.flat.jobs() * plan.stages.size()),
      byStart_(space.flat.jobs()) {
    std::iota(byStart_.begin(), byStart_.end(), 0);
    for (std::size_t k = 0; k < plan.stages.size(); ++k) {
        for (const std::int32_t job : space.flat.stages[k].visitors) routes_[job] |= std::uint64_t{1} << k;
    }
    for (const std::vector<char>& ordered : space.ordered) {
        for (std::size_t job = 0; job < ordered.size(); ++job)
            routes_[job] = ordered[job] != 0 ? 0 : routes_[job];
    }
}

void JobSwaps::survey() {
    const std::size_t stages = plan_.stages.size();
    for (std::size_t k = 0; k < stages; ++k) {
        const FlatShop::Stage& flat = space_.flat.stages[k];
        const SmoothShop::Stage& smooth = plan_.shop.stage(k);
        PathWeights::Stage& stage = plan_.stages[k];
        for (std::size_t m = 0; m < stage.sequences.size(); ++m) {
            Place next{&smooth.kinds[flat.machines[m].kind],
                       nullptr,
                       flat.machines[m].initialFamily,
                       smooth.noFamily,
                       smooth.ready[m],
                       0,
                       0};
            Place* before = nullptr;
            for (std::int32_t& job : stage.sequences[m]) {
                if (before != nullptr) {
                    before->familyAfter = flat.family[job];
                    before->nextArrival = stage.arrival[job];
                    before->nextOnward = stage.onward[job];
                }
                next.entry = &job;
                before = &places_[job * stages + k];
                *before = next;
                next.familyBefore = flat.family[job];
                next.free = stage.end[job];
            }
        }
    }
    ownDelaying_.assign(routes_.size(), -1);
    ends_ = plan_.completions();
    energy_ = plan_.shop.energy(ends_);
    perEnd_ = space_.aimTuning.makespanWeight / std::accumulate(ends_.begin(), ends_.end(), 0.0);
}

JobSwaps::Passage JobSwaps::pass(std::int32_t job, std::int32_t inPlacesOf) const {
    const SmoothShop& shop = plan_.shop;
    const std::size_t stages = plan_.stages.size();
    Passage passage{0, shop.releases()[job]};
    for (std::size_t k = 0; k < stages; ++k) {
        const Place& place = places_[inPlacesOf * stages + k];
        if (place.weights == nullptr) continue;
        const SmoothShop::Stage& smooth = shop.stage(k);
        const std::int32_t family = space_.flat.stages[k].family[job];
        const double end =
            shop.start(place.free, passage.end, smooth.setup(*place.weights, place.familyBefore, family)) *
            place.weights->duration[job];
        passage.delaying +=
            shop.start(end, place.nextArrival, smooth.setup(*place.weights, family, place.familyAfter)) *
            place.nextOnward;
        passage.end = end * smooth.lag[job];
    }
    return passage;
}

double JobSwaps::estimate(std::int32_t x, std::int32_t y) {
    double tardiness = 0;
    const auto change = [&](std::int32_t job, std::int32_t other) {
        if (ownDelaying_[other] < 0) ownDelaying_[other] = pass(other, other).delaying;
        const Passage passage = pass(job, other);
        tardiness += plan_.shop.tardiness(job, passage.end) - plan_.shop.tardiness(job, ends_[job]);
        return passage.delaying - ownDelaying_[other] + (passage.end - ends_[other]) * perEnd_;
    };
    const double first = change(x, y);
    const double second = change(y, x);
    // Far apart, the same paths run through both places, and the changes multiply.
    return first + second + std::min(0.0, first * second / plan_.mass) + tardiness;
}

void JobSwaps::swap(std::int32_t x, std::int32_t y) {
    const std::size_t stages = plan_.stages.size();
    for (std::size_t k = 0; k < stages; ++k) {
        if (places_[x * stages + k].weights != nullptr)
            std::swap(*places_[x * stages + k].entry, *places_[y * stages + k].entry);
    }
}

std::pair<std::int32_t, std::int32_t> JobSwaps::drawPair(Random& random) const {
    const std::size_t jobs = byStart_.size();
    std::size_t position = random.below(jobs);
    if (random.chance(tuning::smooth::kSwapEndShare)) {
        position = random.below(std::min(jobs, tuning::smooth::kSwapEnd));
        if (random.chance(0.5)) position = jobs - 1 - position;
    }
    return {byStart_[position], static_cast<std::int32_t>(random.below(jobs))};
}

void JobSwaps::visit(std::uint64_t steps, double temperature, Budget& budget, Random& random) {
    const std::vector<double>& firstEnds = plan_.stages[0].end;
    std::ranges::stable_sort(byStart_,
                             [&](std::int32_t a, std::int32_t b) { return firstEnds[a] < firstEnds[b]; });
    survey();
    for (const std::uint64_t until = budget.steps() + steps; budget.steps() < until && !budget.spent();) {
        const auto [x, y] = drawPair(random);
        budget.addSteps(Budget::kStepsPerMove / 4);
        if (x == y || routes_[x] == 0 || routes_[x] != routes_[y]) continue;
        budget.addSteps(4 * plan_.stages.size());
        const double limit = temperature * tolerance(random.bits());
        if (!(estimate(x, y) < tuning::smooth::kSwapDoubt * limit)) continue;

        swap(x, y);
        plan_.passAllForward();
        budget.addEvaluations(1);
        if (plan_.shop.energy(plan_.completions()) - energy_ < limit) {
            plan_.passAllBackward();
            survey();
            budget.addEvaluations(2);
        } else {
            swap(x, y);
        }
    }
}

}  // namespace millrace
