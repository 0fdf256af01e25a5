#include "core/schedule/bound/load_prices.h"

#include <algorithm>
#include <cmath>

#include "core/base/portable_math.h"
#include "core/schedule/bound/capacity.h"

namespace millrace {
namespace {

/// Work is counted in ticks of a machine of speed 1. Time is cut into periods, and one more follows them that
/// has no end.
class LoadRelaxation {
public:
    LoadRelaxation(const LeastTimes& least, const Aims& aims, LoadAllowance allowance)
        : least_(least), instance_(least.instance), aims_(aims), stages_(instance_.stages().size()) {
        double alone = 0;
        for (const JobId job : instance_.jobs()) {
            if (least.alone[job] == kNoCompletion) continue;
            jobs_.push_back(job);
            for (const StageId stage : instance_.stages())
                alone += static_cast<double>(least.passes[stage][job].count);
        }
        waiting_ = {std::llround(allowance.waiting * alone /
                                 static_cast<double>(std::max<std::size_t>(1, jobs_.size())))};
        Ticks horizon{1};
        for (const StageId stage : instance_.stages())
            horizon = std::max(horizon, addStage(stage, allowance.setupShare));
        for (const JobId job : jobs_) horizon = std::max(horizon, least.alone[job] + waiting_);
        period_ = horizon.count / kPeriods + 1;
        for (const StageId stage : instance_.stages()) {
            for (std::size_t i = 0; i < kPeriods; ++i)
                loads_[stage].capacity[i] = capacityBy(stage, endOf(i));
        }
    }

    LoadPlan solve() {
        const std::size_t rounds =
            std::clamp<std::size_t>(kEffort / (1 + jobs_.size() * stages_), kLeastRounds, kMostRounds);
        const std::size_t averaged = rounds / 3;
        LoadPlan plan{0, IdVector<JobId, double>(instance_.jobs().size())};
        for (std::size_t round = 0; round < rounds; ++round) {
            double value = 0;
            for (Load& load : loads_) value -= load.beginRound();
            for (std::size_t i = 0; i < jobs_.size(); ++i) {
                const auto [cost, period] = cheapestPeriod(i);
                value += cost;
                for (Load& load : loads_) load.used[period] += load.work[i];
                if (round + averaged >= rounds)
                    plan.completions[jobs_[i]] +=
                        static_cast<double>(endOf(period).count) / static_cast<double>(averaged);
            }
            plan.bound = std::max(plan.bound, value * (1 - kRounding));
            const double step =
                geometricBlend(1, kLastStep, static_cast<double>(round) / static_cast<double>(rounds));
            for (Load& load : loads_) load.adjustPrices(step * aims_.scale() * static_cast<double>(period_));
        }
        return plan;
    }

private:
    static constexpr std::size_t kPeriods = 63;
    static constexpr std::size_t kEffort =
        500'000;  ///< Rounds times jobs times stages: some tens of milliseconds.
    static constexpr std::size_t kLeastRounds = 3;
    static constexpr std::size_t kMostRounds = 90;
    static constexpr double kLastStep = 0.01;
    static constexpr double kFullStepExcess = 0.1;  ///< Of a stage's work.
    static constexpr double kRounding = 1e-7;
    using ByPeriod = std::array<double, kPeriods + 1>;

    struct Load {
        std::vector<double> work;  ///< By the place in jobs_.
        double total = 0;
        Ticks head = kNever;
        Ticks tail = kNever;
        ByPeriod capacity{};  ///< For the jobs that are complete by the period's end.
        ByPeriod price{};     ///< Of that capacity.
        ByPeriod charge{};    ///< For a tick of work of a job that completes in the period: the prices from
                              ///< there on.
        ByPeriod used{};

        /// Returns what all the capacity is worth.
        double beginRound() {
            used = {};
            double worth = 0;
            for (std::size_t i = kPeriods; i-- > 0;) {
                charge[i] = charge[i + 1] + price[i];
                worth += price[i] * capacity[i];
            }
            return worth;
        }

        /// `step` is the most that a price may change for a job of mean work.
        void adjustPrices(double step) {
            double sum = 0;
            for (std::size_t i = 0; total > 0 && i < kPeriods; ++i) {
                sum += used[i];
                const double excess = std::clamp((sum - capacity[i]) / (kFullStepExcess * total), -1.0, 1.0);
                price[i] = std::max(0.0, price[i] + excess * step * static_cast<double>(work.size()) / total);
            }
        }
    };

    Ticks endOf(std::size_t period) const { return {static_cast<std::int64_t>(period + 1) * period_}; }

    /// Returns when the stage can have done all its work.
    Ticks addStage(StageId stage, double setupShare) {
        constexpr std::size_t kSamples = 8;
        Load load;
        for (const JobId job : jobs_) {
            double work = least_.work(job, stage);
            for (std::size_t i = 0; work > 0 && setupShare > 0 && i < kSamples; ++i) {
                const FamilyId from = instance_.family(
                    jobs_[(job.index() + i * jobs_.size() / kSamples + 1) % jobs_.size()], stage);
                work += setupShare / kSamples * instance_.scale().ticksPerUnit *
                        instance_.setupWork(stage, from, instance_.family(job, stage));
            }
            load.work.push_back(work);
            load.total += work;
            if (!instance_.visits(job, stage)) continue;
            load.head = std::min(load.head, least_.heads[stage][job]);
            load.tail = std::min(load.tail, least_.tails[stage][job]);
        }
        const Ticks done = load.total > 0
                               ? timeToWorkOff(instance_, instance_.machines(stage), load.head, load.total) +
                                     load.tail + waiting_
                               : Ticks{};
        loads_.append(std::move(load));
        return done;
    }

    double capacityBy(StageId stage, Ticks completion) const {
        const Load& load = loads_[stage];
        if (load.total == 0) return 0;
        return static_cast<double>(capacityBetween(instance_, instance_.machines(stage), load.head,
                                                   completion - load.tail - waiting_));
    }

    /// The latest of equally cheap periods, so that a job that is on time stays near its due time.
    std::pair<double, std::size_t> cheapestPeriod(std::size_t place) const {
        ByPeriod charges{};
        for (const Load& load : loads_) {
            const double work = load.work[place];
            for (std::size_t i = 0; i <= kPeriods; ++i) charges[i] += work * load.charge[i];
        }
        const JobId job = jobs_[place];
        const auto [from, weight] = aims_.termOf(job);
        const Ticks earliest = least_.alone[job] + waiting_;
        std::pair best{std::numeric_limits<double>::infinity(), kPeriods};
        for (std::size_t i = std::max<std::int64_t>(0, earliest.count - 1) / period_; i <= kPeriods; ++i) {
            const Ticks completion = std::max(earliest, endOf(i) - Ticks{period_});
            const double own = weight * static_cast<double>(std::max(Ticks{}, completion - from).count);
            if (own > best.first) break;
            if (own + charges[i] <= best.first) best = {own + charges[i], i};
        }
        return best;
    }

    const LeastTimes& least_;
    const Instance& instance_;
    const Aims& aims_;
    std::size_t stages_;
    std::vector<JobId> jobs_;  ///< Those that have operations.
    IdVector<StageId, Load> loads_;
    Ticks waiting_;
    std::int64_t period_ = 1;
};

}  // namespace

LoadPlan planByLoad(const LeastTimes& least, const Aims& aims, LoadAllowance allowance) {
    assert(!aims.jobTerms().empty());
    return LoadRelaxation(least, aims, allowance).solve();
}

}  // namespace millrace
