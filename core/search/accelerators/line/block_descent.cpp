#include "core/search/accelerators/line/block_descent.h"

#include <algorithm>
#include <numeric>

namespace millrace {
namespace {

constexpr MachineId kOnlyMachine(0);
constexpr StageId kOnlyStage(0);
/// Sums of doubles differ by rounding, which must not count as a gain.
constexpr double kLeastGain = 1e-11;

}  // namespace

bool BlockDescent::suits(const SearchSpace& space) {
    const Instance& instance = space.instance;
    if (instance.machines().size() > 1 || instance.hasClosedTime() || !space.isSupportedBy({})) return false;
    const std::size_t jobs = instance.jobs().size();
    for (const JobId job : instance.jobs()) {
        if (instance.release(job) > instance.availableFrom(kOnlyMachine)) return false;
    }
    return (space.aims.first() == Aim::WeightedTardiness || space.aims.first() == Aim::FlowTime) &&
           instance.operationCount() == jobs && jobs > 2 && jobs <= tuning::blocks::kMostJobs;
}

BlockDescent::BlockDescent(const SearchSpace& space)
    : space_(space),
      jobs_(space.instance.jobs().size()),
      setups_((jobs_ + 1) * (jobs_ + 1)),
      line_(jobs_ + 2, {jobs_, space.instance.availableFrom(kOnlyMachine).count}),
      mostAddedSetup_(kNever.count),
      lengths_(std::min(jobs_ - 1, (space.setupSpread > 0 ? tuning::blocks::kLongest
                                                          : tuning::blocks::kLongestWithoutSetups)) +
               1) {
    assert(suits(space));
    const Instance& instance = space.instance;
    std::iota(lengths_.begin(), lengths_.end(), 0);
    for (std::size_t from = 0; from <= jobs_; ++from) {
        const FamilyId family =
            from < jobs_ ? instance.family(JobId(from), kOnlyStage) : instance.initialFamily(kOnlyMachine);
        for (const JobId to : instance.jobs())
            setups_[from * (jobs_ + 1) + to.index()] =
                instance.setup(kOnlyMachine, family, instance.family(to, kOnlyStage)).count;
    }
}

void BlockDescent::startFrom(const Solution& solution) {
    for (std::size_t i = 0; i < jobs_; ++i) line_[i + 1].job = solution.order[i].index();
    timeFrom(1);
    accepted_.clear();
    fruitless_ = 0;
    noteBest();
}

void BlockDescent::timeFrom(std::size_t first) {
    for (std::size_t i = first; i <= jobs_; ++i) {
        const Position& before = line_[i - 1];
        Position& here = line_[i];
        const auto [due, weight] = space_.aims.termOf(JobId(here.job));
        here.end =
            before.end + setup(i - 1, i) + space_.instance.duration(JobId(here.job), kOnlyMachine).count;
        here.lateness = here.end - due.count;
        here.weight = weight;
        const double lateWeight = here.lateness > 0 ? weight : 0;
        here.costSoFar = before.costSoFar + lateWeight * static_cast<double>(here.lateness);
        here.lateWeightSoFar = before.lateWeightSoFar + lateWeight;
    }
}

/// The cost is convex in the shift, so its tangent lies below it.
inline double BlockDescent::leastCostOf(Block block) const {
    const Position& before = line_[block.first - 1];
    const Position& last = line_[block.stop - 1];
    return std::max(0.0,
                    last.costSoFar - before.costSoFar +
                        static_cast<double>(block.shift) * (last.lateWeightSoFar - before.lateWeightSoFar));
}

inline double BlockDescent::costOf(Block block) const {
    double total = 0;
    for (std::size_t i = block.first; i < block.stop; ++i)
        total +=
            line_[i].weight * static_cast<double>(std::max<std::int64_t>(0, line_[i].lateness + block.shift));
    return total;
}

void BlockDescent::rotate(std::size_t first, std::size_t middle, std::size_t stop) {
    std::rotate(line_.data() + first, line_.data() + middle, line_.data() + stop);
}

[[gnu::always_inline]] inline bool BlockDescent::exchangeBlocks(std::size_t first, std::size_t middle,
                                                                std::size_t stop) {
    const std::int64_t intoSecond = setup(first - 1, middle) - setup(middle - 1, middle);
    const std::int64_t intoFirst = setup(stop - 1, first) - setup(first - 1, first);
    const std::int64_t added = intoSecond + intoFirst + setup(middle - 1, stop) - setup(stop - 1, stop);
    if (added > mostAddedSetup_) return false;
    const Block advanced{middle, stop, line_[first - 1].end - line_[middle - 1].end + intoSecond};
    const Block delayed{first, middle, line_[stop - 1].end - line_[middle - 1].end + intoSecond + intoFirst};
    const Block rest{stop, jobs_ + 1, added};
    const double limit = cost() * (1 - kLeastGain) - line_[first - 1].costSoFar;
    const double others = leastCostOf(advanced) + leastCostOf(rest);
    if (others + leastCostOf(delayed) >= limit) return false;
    const double ofDelayed = costOf(delayed);
    if (others + ofDelayed >= limit || ofDelayed + costOf(advanced) + costOf(rest) >= limit) return false;
    rotate(first, middle, stop);
    timeFrom(first);
    return true;
}

bool BlockDescent::swapJobs(std::size_t first, std::size_t last) {
    const auto duration = [this](std::size_t i) { return line_[i].end - line_[i - 1].end - setup(i - 1, i); };
    const std::int64_t atFirst =
        setup(first - 1, last) + setup(last, first + 1) - setup(first - 1, first) - setup(first, first + 1);
    const std::int64_t added = atFirst + setup(last - 1, first) + setup(first, last + 1) -
                               setup(last - 1, last) - setup(last, last + 1);
    if (added > mostAddedSetup_) return false;
    const Block between{first + 1, last, atFirst + duration(last) - duration(first)};
    const Block rest{last + 1, jobs_ + 1, added};
    const std::int64_t firstEnd =
        line_[last - 1].end + between.shift + setup(last - 1, first) + duration(first);
    const std::int64_t lastEnd = line_[first - 1].end + setup(first - 1, last) + duration(last);
    const double limit = cost() * (1 - kLeastGain) - line_[first - 1].costSoFar -
                         costOf({first, first + 1, firstEnd - line_[first].end}) -
                         costOf({last, last + 1, lastEnd - line_[last].end});
    if (leastCostOf(between) + leastCostOf(rest) >= limit || costOf(between) + costOf(rest) >= limit)
        return false;
    std::swap(line_[first], line_[last]);
    timeFrom(first);
    return true;
}

bool BlockDescent::scan(std::size_t first, std::size_t length) {
    bool gained = false;
    for (std::size_t last = first + (length == 0 ? 2 : length); last <= jobs_; ++last) {
        gained |= length == 0 ? swapJobs(first, last)
                              : exchangeBlocks(first, first + length, last + 1) ||
                                    exchangeBlocks(first, last + 1 - length, last + 1);
    }
    return gained;
}

void BlockDescent::advance(Budget& budget, Random& random) {
    while (!budget.spent()) {
        budget.addEvaluations(tuning::blocks::kEvaluationsPerScan);
        ++scans_;
        fruitless_ =
            scan(1 + scans_ % jobs_, lengths_[scans_ / jobs_ % lengths_.size()]) ? 0 : fruitless_ + 1;
        if (fruitless_ == jobs_ * lengths_.size()) acceptAndKick(random);
    }
    noteBest();
}

void BlockDescent::noteBest() {
    const auto rank = [this](const std::vector<Position>& line) {
        return std::pair(line[jobs_].costSoFar, line[jobs_].end);
    };
    if (!best_.empty() && rank(best_) <= rank(line_)) return;
    best_ = line_;
    improved_ = true;
}

void BlockDescent::acceptAndKick(Random& random) {
    namespace tuned = tuning::blocks;
    noteBest();
    const double allowed = 1 + tuned::kTemperature * tolerance(random.bits());
    if (accepted_.empty() || cost() <= accepted_[jobs_].costSoFar * allowed) accepted_ = line_;
    line_ = accepted_;
    const std::size_t one = 1 + random.below(jobs_ / 3);
    const std::size_t other = 1 + random.below(jobs_ / 3);
    const std::size_t between = random.below(jobs_ - one - other + 1);
    const std::size_t first = 1 + random.below(jobs_ - one - other - between + 1);
    rotate(first, first + one, first + one + between + other);
    rotate(first, first + between, first + between + other);
    timeFrom(first);
    fruitless_ = 0;
    random.shuffle(lengths_);
    mostAddedSetup_ =
        std::llround(space_.setupSpread * space_.flat.coarseness *
                     std::lerp(tuned::kLeastAddedSetup, tuned::kMostAddedSetup, random.fraction()));
}

std::optional<Solution> BlockDescent::takeImprovement() {
    if (!std::exchange(improved_, false)) return std::nullopt;
    JobOrder order;
    for (std::size_t i = 1; i <= jobs_; ++i) order.emplace_back(best_[i].job);
    return makeSolution(space_.instance, Sequences(1, order), order);
}

}  // namespace millrace
