#include "core/search/soft/stage_moves.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/search/local/local_search.h"
#include "core/search/soft/soft_machine.h"

namespace millrace {
namespace {

/// Of each simple kind, for an operation on the critical path.
constexpr double kTries = 2.5;
/// What an operation with plenty of slack gets of that.
constexpr double kSlackShare = 0.03;
constexpr double kRunShare = 0.5;
constexpr double kEndsShare = 0.4;
constexpr double kTicketsPerOperation = 4;

template <SetupRule Rule>
class Moves final : public StageMoves {
public:
    Moves(const SearchSpace& space, std::size_t stage)
        : flat_(space.flat.stages[stage]),
          stage_(stage),
          mostSteps_(Effort::kLargestOverrun / 2 * space.instance.operationCount()),
          ordered_(space.ordered.empty() ? nullptr : space.ordered[stage].data()),
          machines_(flat_.machines.size()),
          places_(space.flat.jobs()),
          starts_(space.flat.jobs()),
          byStart_(flat_.visitors) {
        // Where setups weigh much, it pays to wait long for a better neighbour.
        const double reach = 1.5 + 8 * std::sqrt(std::min(1.0, space.setupSpread / space.meanDuration));
        reach_ = static_cast<std::size_t>(reach * static_cast<double>(machines_.size())) + 1;
    }

    void visit(SoftPlan& plan, double temperature, Effort& effort, Random& random) override {
        if (byStart_.empty()) return;
        load(plan);
        temperature_ = temperature / plan.mass;
        const double tries = kTries * dealTickets(plan.mass, random);
        effort.addSteps(2 * byStart_.size());
        const auto sweep = [&](auto move, double share, std::size_t reach) {
            if (effort.spent() || tickets_.empty()) return;
            const auto count = static_cast<std::size_t>(tries * share + random.fraction());
            tryPairs(count, std::min(reach, byStart_.size()), random, move);
            effort.addSteps(std::exchange(steps_, 0));
        };
        sweep(exchanging<1, 0>(), 1, reach_);
        sweep(exchanging<1, 1>(), 1, reach_ * 3 / 2);
        if (machines_.size() > 1)
            sweep([this](Pair pair) { exchangeEnds(pair); }, kEndsShare, machines_.size() + 1);
        sweep(exchanging<2, 1>(), kRunShare, reach_);
        sweep(exchanging<2, 0>(), kRunShare, reach_);
        sweep(exchanging<2, 2>(), kRunShare, reach_);
        if constexpr (Rule != SetupRule::None) {
            sweep(exchanging<3, 0>(), kRunShare / 2, reach_);
            sweep(exchanging<3, 2>(), kRunShare / 2, reach_);
            sweep(exchanging<3, 3>(), kRunShare / 2, reach_);
        }
        if (!effort.spent()) tryIdleMachines(random);
        for (std::size_t m = 0; m < machines_.size(); ++m) {
            SoftPlan::Sequence& sequence = plan.stages[stage_].sequences[m];
            sequence.resize(machines_[m].size());
            for (std::size_t i = 0; i < sequence.size(); ++i) sequence[i] = machines_[m].nodes[i + 1].job;
        }
    }

private:
    using Machine = SoftMachine<Rule>;
    using Node = typename Machine::Node;
    struct Place {
        Machine* machine;
        int index;
    };
    struct Pair {
        Place first;
        Place second;
        bool after;  ///< Whether a move to the second goes after it.
        double limit;
    };

    void load(const SoftPlan& plan) {
        const SoftPlan::Stage& stage = plan.stages[stage_];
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

    /// Operations get tickets by the share of the paths that run through them.
    /// Returns how many critical operations they are worth.
    double dealTickets(double mass, Random& random) {
        tickets_.clear();
        const double perWeight = mass * static_cast<double>(machines_.size()) / weight_;
        double owed = random.fraction();
        for (std::size_t rank = 0; rank < byStart_.size(); ++rank) {
            const std::int32_t job = byStart_[rank];
            const double through = starts_[job] * places_[job].machine->nodes[places_[job].index].onward;
            owed += kTicketsPerOperation * std::min(1.0, kSlackShare + through * perWeight);
            for (; owed >= 1; --owed) tickets_.push_back(static_cast<std::uint32_t>(rank));
        }
        return static_cast<double>(tickets_.size()) / kTicketsPerOperation;
    }

    /// One draw of 64 bits serves a whole try.
    void tryPairs(std::size_t count, std::size_t reach, Random& random, auto move) {
        for (; count > 0 && steps_ < mostSteps_; --count) {
            steps_ += Effort::kStepsPerMove;
            const std::uint64_t bits = random.bits();
            const std::size_t rank = tickets_[((bits & 0xffffff) * tickets_.size()) >> 24];
            const std::size_t lowest = rank - std::min(rank, reach);
            const std::size_t others = std::min(rank + reach, byStart_.size() - 1) - lowest;
            if (others == 0) return;
            std::size_t other = lowest + (((bits >> 24 & 0xffffff) * others) >> 24);
            other += other >= rank ? 1 : 0;
            move(Pair{places_[byStart_[rank]], places_[byStart_[other]], (bits >> 48 & 1) != 0, limit(bits)});
        }
    }

    double limit(std::uint64_t bits) const { return weight_ * temperature_ * tolerance(bits); }

    /// No pair has a place on a machine without work.
    void tryIdleMachines(Random& random) {
        for (Machine& machine : machines_) {
            if (machine.size() > 0) continue;
            const Place place = places_[byStart_[random.below(byStart_.size())]];
            exchangeBetween<1, 0>(place, {&machine, 1}, limit(random.bits()));
        }
    }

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
            first.index < second.index
                ? exchangeWithin(*first.machine, first.index, FirstLength, second.index, SecondLength, most)
                : exchangeWithin(*first.machine, second.index, SecondLength, first.index, FirstLength, most);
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
        if (a.close(walkA, x[FirstLength]) + b.close(walkB, y[SecondLength]) - a.weight - b.weight < most)
            trade(first, FirstLength, second, SecondLength);
    }

    void exchangeEnds(Pair pair) {
        auto [first, second, after, most] = pair;
        second.index += after ? 1 : 0;
        Machine& a = *first.machine;
        Machine& b = *second.machine;
        if (&a == &b || a.kind != b.kind) return;
        const double weight = a.close(a.walkBefore(first.index), b.nodes[second.index]) +
                              b.close(b.walkBefore(second.index), a.nodes[first.index]);
        if (weight - a.weight - b.weight < most)
            trade(first, a.size() + 1 - first.index, second, b.size() + 1 - second.index);
    }

    /// Runs of those lengths change machines.
    [[gnu::noinline]] void trade(Place first, int firstLength, Place second, int secondLength) {
        if (firstLength < secondLength) return trade(second, secondLength, first, firstLength);
        Machine& a = *first.machine;
        Machine& b = *second.machine;
        const auto x = a.nodes.begin() + first.index;
        const auto y = b.nodes.begin() + second.index;
        std::swap_ranges(y, y + secondLength, x);
        b.nodes.insert(y + secondLength, x + secondLength, x + firstLength);
        a.nodes.erase(x + secondLength, x + firstLength);
        settle(a, first.index, first.index + secondLength - 1);
        settle(b, second.index, second.index + firstLength - 1);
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
        if (!(machine.close(walk, *last) - machine.weight < most)) return;
        if (ordered_ != nullptr && pinsIn(first, middle) + pinsIn(middle, second) + pinsIn(second, last) > 1)
            return;
        std::rotate(first, middle, last);
        std::rotate(first, first + between, first + between + lateLength);
        settle(machine, early, late + lateLength - 1);
    }

    int pinsIn(const Node* first, const Node* last) const {
        return std::any_of(first, last, [this](const Node& node) { return ordered_[node.job] != 0; }) ? 1 : 0;
    }

    void settle(Machine& machine, int first, int last) {
        const double before = machine.weight;
        machine.update(first, last);
        index(machine, first);
        steps_ += machine.nodes.size();
        // The difference loses its digits when the weight falls by orders of magnitude.
        weight_ = std::max(weight_ - before, 0.0) + machine.weight;
    }

    const FlatShop::Stage& flat_;
    std::size_t stage_;
    std::uint64_t mostSteps_;  ///< Between two looks at the effort.
    std::uint64_t steps_ = 0;
    const char* ordered_;
    std::size_t reach_;  ///< How many places apart in time a pair may be.
    std::vector<Machine> machines_;
    std::vector<Place> places_;
    std::vector<double> arrivals_;
    std::vector<double> starts_;
    std::vector<std::int32_t> byStart_;
    std::vector<std::uint32_t> tickets_;
    double weight_ = 0;  ///< Of all paths through the plan.
    double temperature_ = 0;
};

}  // namespace

std::unique_ptr<StageMoves> StageMoves::make(const SearchSpace& space, std::size_t stage) {
    if (space.flat.stages[stage].setupWork.empty())
        return std::make_unique<Moves<SetupRule::None>>(space, stage);
    if (space.flat.anticipatory) return std::make_unique<Moves<SetupRule::Anticipatory>>(space, stage);
    return std::make_unique<Moves<SetupRule::AfterArrival>>(space, stage);
}

}  // namespace millrace
