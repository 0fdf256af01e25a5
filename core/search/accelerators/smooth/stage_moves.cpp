#include "core/search/accelerators/smooth/stage_moves.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/search/accelerators/smooth/machine_weights.h"
#include "core/search/local/local_search.h"
#include "core/search/tuning.h"

namespace millrace {
namespace {

template <SetupKind Kind>
class Moves final : public StageMoves {
public:
    Moves(const SearchSpace& space, std::size_t stage)
        : flat_(space.flat.stages[stage]),
          stage_(stage),
          mostSteps_(Budget::kLargestOverrun / 2 * space.instance.operationCount()),
          ordered_(space.ordered.empty() ? nullptr : space.ordered[stage].data()),
          machines_(flat_.machines.size()),
          places_(space.flat.jobs()),
          starts_(space.flat.jobs()),
          byStart_(flat_.visitors) {
        const double reach =
            tuning::smooth::kReach +
            tuning::smooth::kReachBySetups * std::sqrt(std::min(1.0, space.setupSpread / space.meanDuration));
        reach_ = static_cast<std::size_t>(reach * static_cast<double>(machines_.size())) + 1;
        // No other stage cares when an operation runs.
        if (space.flat.stages.size() == 1 && space.flat.due.empty()) reach_ = byStart_.size();
    }

    void visit(PathWeights& plan, double temperature, Budget& budget, Random& random) override {
        if (byStart_.empty()) return;
        load(plan);
        temperature_ = temperature / plan.mass;
        const double tries = tuning::smooth::kTries * fillRoulette(plan.mass, random);
        budget.addSteps(2 * byStart_.size());
        const auto sweep = [&](auto move, double share, std::size_t reach) {
            if (budget.spent() || roulette_.empty()) return;
            const auto count = static_cast<std::size_t>(tries * share + random.fraction());
            tryPairs(count, std::min(reach, byStart_.size()), random, move);
            budget.addSteps(std::exchange(steps_, 0));
        };
        sweep(exchanging<1, 0>(), 1, reach_);
        sweep(exchanging<1, 1>(), 1, reach_ * 3 / 2);
        if (machines_.size() > 1)
            sweep([this](Pair pair) { swapTails(pair); }, tuning::smooth::kTailsShare, machines_.size() + 1);
        sweep(exchanging<2, 1>(), tuning::smooth::kRunShare, reach_);
        sweep(exchanging<2, 0>(), tuning::smooth::kRunShare, reach_);
        sweep(exchanging<2, 2>(), tuning::smooth::kRunShare, reach_);
        if constexpr (Kind != SetupKind::None) {
            sweep(exchanging<3, 0>(), tuning::smooth::kRunShare / 2, reach_);
            sweep(exchanging<3, 2>(), tuning::smooth::kRunShare / 2, reach_);
            sweep(exchanging<3, 3>(), tuning::smooth::kRunShare / 2, reach_);
        }
        if (!budget.spent()) tryIdleMachines(random);
        for (std::size_t m = 0; m < machines_.size(); ++m) {
            PathWeights::Sequence& sequence = plan.stages[stage_].sequences[m];
            sequence.resize(machines_[m].size());
            for (std::size_t i = 0; i < sequence.size(); ++i) sequence[i] = machines_[m].nodes[i + 1].job;
        }
    }

private:
    using Machine = MachineWeights<Kind>;
    using Node = typename Machine::Node;
    struct Place {
        Machine* machine;
        int index;
    };
    struct Pair {
        Place first;
        Place second;
        bool
            after;  ///< Whether an operation that moves to the second place goes after the one that is there.
        double limit;  ///< The move is accepted if it adds less weight than this.
    };

    void load(const PathWeights& plan) {
        const PathWeights::Stage& stage = plan.stages[stage_];
        arrivals_ = stage.arrival;
        arrivals_.push_back(0);
        weight_ = 0;
        for (std::size_t m = 0; m < machines_.size(); ++m) {
            machines_[m].load(plan, stage_, m, arrivals_.data());
            index(machines_[m], 1);
            weight_ += machines_[m].weight;
        }
        for (std::size_t job = 0; byStart_.size() < places_.size() && job < places_.size(); ++job)
            weight_ += places_[job].machine == nullptr ? stage.arrival[job] * stage.exit[job] : 0;

        for (const Machine& machine : machines_) {
            for (int i = 1; i <= machine.size(); ++i)
                starts_[machine.nodes[i].job] = machine.nodes[i].end / machine.duration(machine.nodes[i]);
        }
        // Little has moved since the last visit, unless this is the first.
        std::size_t budget = 20 * byStart_.size();
        for (std::size_t i = 1; i < byStart_.size() && budget > 0; ++i) {
            for (std::size_t hole = i; hole > 0 && budget > 0 && earlier(byStart_[hole], byStart_[hole - 1]);
                 --hole, --budget)
                std::swap(byStart_[hole], byStart_[hole - 1]);
        }
        if (budget == 0) std::ranges::stable_sort(byStart_, [this](auto a, auto b) { return earlier(a, b); });
    }

    bool earlier(std::int32_t a, std::int32_t b) const { return starts_[a] < starts_[b]; }

    void index(Machine& machine, int from) {
        for (int i = from; i <= machine.size(); ++i) places_[machine.nodes[i].job] = {&machine, i};
    }

    /// Gives each operation slots in the roulette by the share of all paths that run through it.
    /// Returns how many critical operations would fill as many slots.
    double fillRoulette(double mass, Random& random) {
        roulette_.clear();
        const double perWeight = mass * static_cast<double>(machines_.size()) / weight_;
        double owed = random.fraction();
        for (std::size_t rank = 0; rank < byStart_.size(); ++rank) {
            const std::int32_t job = byStart_[rank];
            const double through = starts_[job] * places_[job].machine->nodes[places_[job].index].onward;
            owed += tuning::smooth::kRouletteSlots *
                    std::min(1.0, tuning::smooth::kSlackShare + through * perWeight);
            for (; owed >= 1; --owed) roulette_.push_back(static_cast<std::uint32_t>(rank));
        }
        return static_cast<double>(roulette_.size()) / tuning::smooth::kRouletteSlots;
    }

    /// Tries moves between an operation from the roulette and one that starts near it. One draw serves a
    /// whole try: bits 0 to 23 choose the first operation, 24 to 47 the second, 48 the side, and the top ten
    /// the tolerance.
    void tryPairs(std::size_t count, std::size_t reach, Random& random, auto move) {
        for (; count > 0 && steps_ < mostSteps_; --count) {
            steps_ += Budget::kStepsPerMove;
            const std::uint64_t bits = random.bits();
            const std::size_t rank = roulette_[((bits & 0xffffff) * roulette_.size()) >> 24];
            const std::size_t lowest = rank - std::min(rank, reach);
            const std::size_t others = std::min(rank + reach, byStart_.size() - 1) - lowest;
            if (others == 0) return;
            std::size_t other = lowest + (((bits >> 24 & 0xffffff) * others) >> 24);
            other += other >= rank ? 1 : 0;
            move(Pair{places_[byStart_[rank]], places_[byStart_[other]], (bits >> 48 & 1) != 0, limit(bits)});
        }
    }

    double limit(std::uint64_t bits) const { return weight_ * temperature_ * tolerance(bits); }

    /// Offers an operation to each machine without work, which no pair of operations can reach.
    void tryIdleMachines(Random& random) {
        for (Machine& machine : machines_) {
            if (machine.size() > 0) continue;
            const Place place = places_[byStart_[random.below(byStart_.size())]];
            exchangeBetween<1, 0>(place, {&machine, 1}, limit(random.bits()));
        }
    }

    /// The move that exchanges runs of those lengths. With a second length of 0, it relocates the first run.
    template <int FirstLength, int SecondLength>
    auto exchanging() {
        return [this](Pair pair) {
            auto [first, second, after, most] = pair;
            if (SecondLength == 0) second.index += after ? 1 : 0;
            if (first.index + FirstLength > first.machine->size() + 1 ||
                second.index + SecondLength > second.machine->size() + 1)
                return;
            if (first.machine != second.machine)
                return exchangeBetween<FirstLength, SecondLength>(first, second, most);
            if (first.index < second.index) {
                exchangeWithin(*first.machine, first.index, FirstLength, second.index, SecondLength, most);
            } else {
                exchangeWithin(*first.machine, second.index, SecondLength, first.index, FirstLength, most);
            }
        };
    }

    template <int FirstLength, int SecondLength>
    [[gnu::always_inline]] void exchangeBetween(Place first, Place second, double most) {
        Machine& a = *first.machine;
        Machine& b = *second.machine;
        const Node* const x = &a.nodes[first.index];
        const Node* const y = &b.nodes[second.index];
        auto walkA = a.walkBefore(first.index);
        auto walkB = b.walkBefore(second.index);
#pragma GCC unroll 3
        for (int i = 0; i < SecondLength; ++i) a.append(walkA, y[i]);
#pragma GCC unroll 3
        for (int i = 0; i < FirstLength; ++i) b.append(walkB, x[i]);
        // A barred machine makes this infinite or not a number, and neither is less.
        const double weight = a.close(walkA, x[FirstLength]) + b.close(walkB, y[SecondLength]);
        if (!(weight - a.weight - b.weight < most)) return;
        trade(first, FirstLength, second, SecondLength);
        assert(agrees(weight, a.weight + b.weight));
    }

    void swapTails(Pair pair) {
        auto [first, second, after, most] = pair;
        second.index += after ? 1 : 0;
        Machine& a = *first.machine;
        Machine& b = *second.machine;
        if (&a == &b || a.kind != b.kind) return;
        const double weight = a.close(a.walkBefore(first.index), b.nodes[second.index]) +
                              b.close(b.walkBefore(second.index), a.nodes[first.index]);
        if (!(weight - a.weight - b.weight < most)) return;
        trade(first, a.size() + 1 - first.index, second, b.size() + 1 - second.index);
        assert(agrees(weight, a.weight + b.weight));
    }

    /// For assertions: whether a move's predicted weight is the recomputed one, beside the weight of all
    /// paths.
    bool agrees(double predicted, double recomputed) const {
        return !(std::abs(predicted - recomputed) > 1e-6 * std::max(recomputed, weight_));
    }

    /// Lets two runs of operations change machines.
    [[gnu::noinline]] void trade(Place first, int firstLength, Place second, int secondLength) {
        if (firstLength < secondLength) return trade(second, secondLength, first, firstLength);
        Machine& a = *first.machine;
        Machine& b = *second.machine;
        const auto x = a.nodes.begin() + first.index;
        const auto y = b.nodes.begin() + second.index;
        std::swap_ranges(y, y + secondLength, x);
        b.nodes.insert(y + secondLength, x + secondLength, x + firstLength);
        a.nodes.erase(x + secondLength, x + firstLength);
        recompute(a, first.index, first.index + secondLength - 1);
        recompute(b, second.index, second.index + firstLength - 1);
    }

    /// The run at `early` and the one at `late` change places around what lies between them.
    void exchangeWithin(Machine& machine, int early, int earlyLength, int late, int lateLength, double most) {
        const int between = late - early - earlyLength;
        if (between < 0 || (between == 0 && earlyLength * lateLength == 0)) return;
        Node* const first = &machine.nodes[early];
        Node* const middle = first + earlyLength;
        Node* const second = middle + between;
        Node* const last = second + lateLength;
        auto walk = machine.walkBefore(early);
        for (const Node* node = second; node != last; ++node) machine.append(walk, *node);
        for (const Node* node = middle; node != second; ++node) machine.append(walk, *node);
        for (const Node* node = first; node != middle; ++node) machine.append(walk, *node);
        const double weight = machine.close(walk, *last);
        if (!(weight - machine.weight < most)) return;
        if (ordered_ != nullptr && pinsIn(first, middle) + pinsIn(middle, second) + pinsIn(second, last) > 1)
            return;
        std::rotate(first, middle, last);
        std::rotate(first, first + between, first + between + lateLength);
        recompute(machine, early, late + lateLength - 1);
        assert(agrees(weight, machine.weight));
    }

    int pinsIn(const Node* first, const Node* last) const {
        return std::any_of(first, last, [this](const Node& node) { return ordered_[node.job] != 0; }) ? 1 : 0;
    }

    void recompute(Machine& machine, int first, int last) {
        const double before = machine.weight;
        machine.update(first, last);
        index(machine, first);
        steps_ += machine.nodes.size();
        // The difference loses its digits when the weight falls by orders of magnitude.
        weight_ = std::max(weight_ - before, 0.0) + machine.weight;
    }

    const FlatShop::Stage& flat_;
    std::size_t stage_;
    std::uint64_t mostSteps_;  ///< The most steps between two looks at the budget.
    std::uint64_t steps_ = 0;
    const char* ordered_;
    std::size_t reach_;  ///< How many places apart in time a pair may be.
    std::vector<Machine> machines_;
    std::vector<Place> places_;
    std::vector<double> arrivals_;
    std::vector<double> starts_;
    std::vector<std::int32_t> byStart_;
    std::vector<std::uint32_t> roulette_;
    double weight_ = 0;  ///< The weight of all paths through the plan.
    double temperature_ = 0;
};

}  // namespace

std::unique_ptr<StageMoves> StageMoves::make(const SearchSpace& space, std::size_t stage) {
    if (space.flat.stages[stage].setupWork.empty())
        return std::make_unique<Moves<SetupKind::None>>(space, stage);
    if (space.flat.anticipatory) return std::make_unique<Moves<SetupKind::Anticipatory>>(space, stage);
    return std::make_unique<Moves<SetupKind::AfterArrival>>(space, stage);
}

}  // namespace millrace
