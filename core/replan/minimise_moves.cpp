#include "core/replan/minimise_moves.h"

#include <algorithm>
#include <chrono>
#include <utility>

#include "core/base/random.h"
#include "core/schedule/changes.h"
#include "core/schedule/rules/pinned_order.h"
#include "core/search/tuning.h"

namespace millrace {
namespace {

class MoveMinimiser {
public:
    MoveMinimiser(const Instance& instance, const Sequences& plan, const Baseline& baseline,
                  const MoveLimit& limit)
        : instance_(instance),
          baseline_(baseline),
          limit_(limit),
          plan_(instance, PinnedOrder::of(baseline.pinned)),
          homes_(instance.stages().size(),
                 IdVector<JobId, std::optional<Evaluator::Place>>(instance.jobs().size())),
          stayed_(instance.machines().size()) {
        plan_.assign(plan);
        for (const MachineId machine : instance.machines()) {
            const JobOrder& jobs = baseline.earlier[machine];
            for (std::size_t i = 0; i < jobs.size(); ++i)
                homes_[instance.stageOf(machine)][jobs[i]] = {machine, i};
            stayed_[machine] = countStayed(machine);
            moved_ += std::ssize(jobs) - stayed_[machine];
        }
    }

    Sequences run() {
        Cost best = cost();
        std::uint64_t retimings = 0;
        const std::size_t tries = tuning::replan::kTriesPerOperation * instance_.operationCount();
        for (std::size_t i = 0; i < tries && moved_ > 0 && retimings < limit_.retimings; ++i) {
            if (i % 32 == 0 && outOfTime()) break;
            touched_.clear();
            propose();
            IdVector<MachineId, std::ptrdiff_t> stayed = stayed_;
            std::ptrdiff_t gain = 0;
            const bool allowed = !touched_.empty() && !plan_.checkPlaces();
            for (const MachineId machine : touched_) {
                gain -= std::exchange(stayed[machine], countStayed(machine));
                gain += stayed[machine];
                retimings += plan_.sequences()[machine].size();
            }
            // Changes that restore nothing are taken too, since they may make room for one that does.
            const bool timed = allowed && gain >= 0 && !plan_.retime();
            if (timed) retimings += plan_.operationsTimed() + instance_.jobs().size() / 8;
            if (!timed || cost() > best) {
                plan_.undo();
                continue;
            }
            plan_.commit();
            best = cost();
            stayed_ = std::move(stayed);
            moved_ -= gain;
        }
        return plan_.sequences();
    }

private:
    bool outOfTime() const {
        return limit_.seconds &&
               std::chrono::steady_clock::now() - began_ > std::chrono::duration<double>(*limit_.seconds);
    }

    Cost cost() const { return plan_.aims().combine(plan_.cost(), {0, baseline_.leastMakespan}); }

    std::ptrdiff_t countStayed(MachineId machine) const {
        std::vector<std::size_t> ranks;
        for (const JobId job : plan_.sequences()[machine]) {
            const auto& home = homes_[instance_.stageOf(machine)][job];
            if (home && home->machine == machine) ranks.push_back(home->index);
        }
        const std::vector<bool> inOrder = longestRising(ranks);
        return std::count(inOrder.begin(), inOrder.end(), true);
    }

    void move(JobId job, MachineId machine, std::size_t index) {
        const Evaluator::Place from = plan_.place({job, instance_.stageOf(machine)});
        if (!instance_.canRun(job, machine) || (from.machine == machine && from.index == index)) return;
        for (const MachineId changed : {from.machine, machine}) {
            if (std::ranges::find(touched_, changed) == touched_.end()) touched_.push_back(changed);
        }
        plan_.move({job, machine, index});
    }

    /// Moves the operation to its old machine: after the nearest job that was before it there, or else at its
    /// present time.
    void sendHome(JobId job, StageId stage, bool byTime) {
        const auto& home = homes_[stage][job];
        if (!home) return;
        std::size_t index = byTime ? plan_.countBefore(home->machine, plan_.end({job, stage})) : 0;
        for (std::size_t rank = home->index; !byTime && index == 0 && rank-- > 0;) {
            const Evaluator::Place other = plan_.place({baseline_.earlier[home->machine][rank], stage});
            if (other.machine == home->machine) index = other.index + 1;
        }
        const Evaluator::Place from = plan_.place({job, stage});
        move(job, home->machine, from.machine == home->machine && from.index < index ? index - 1 : index);
    }

    /// The job's machine and its old one trade what they do from here on, or only the next few operations.
    void tradeWithHome(JobId job, StageId stage, std::size_t length) {
        const auto& home = homes_[stage][job];
        if (!home) return;
        const Evaluator::Place from = plan_.place({job, stage});
        if (home->machine == from.machine) return;
        const std::size_t at =
            length > 3 && from.index == 0 ? 0 : plan_.countBefore(home->machine, plan_.end({job, stage}));
        const auto run = [&](MachineId machine, std::size_t first) {
            const JobOrder& jobs = plan_.sequences()[machine];
            return JobOrder(
                jobs.begin() + static_cast<std::ptrdiff_t>(first),
                jobs.begin() + static_cast<std::ptrdiff_t>(std::min(jobs.size(), first + length)));
        };
        const JobOrder leaving = run(from.machine, from.index);
        const JobOrder coming = run(home->machine, at);
        for (auto other = leaving.rbegin(); other != leaving.rend(); ++other) move(*other, home->machine, at);
        for (auto other = coming.rbegin(); other != coming.rend(); ++other)
            move(*other, from.machine, from.index);
    }

    void propose() {
        const JobId job(random_.below(instance_.jobs().size()));
        const StageId stage(random_.below(instance_.stages().size()));
        const auto sendJobHome = [&](JobId whole, std::size_t first, std::size_t stop) {
            for (std::size_t k = first; k < stop; ++k) sendHome(whole, StageId(k), false);
        };
        switch (random_.below(8)) {
            case 0: return sendJobHome(job, 0, homes_.size());
            case 1: return sendJobHome(job, stage.index(), homes_.size());
            case 2: return sendJobHome(job, 0, stage.index() + 1);
            case 3: return sendHome(job, stage, random_.chance(0.5));
            case 4:
                return tradeWithHome(job, stage,
                                     random_.chance(tuning::replan::kLongTradeShare)
                                         ? tuning::replan::kLongestTrade
                                         : 1 + random_.below(3));
            case 5: return restoreStretch(job, stage, stage.index(), stage.index() + 1);
            case 6: return restoreStretch(job, stage, 0, homes_.size());
            default: return nudge(job, stage);
        }
    }

    /// Sends home the job and those that end soon after it at that stage.
    void restoreStretch(JobId job, StageId stage, std::size_t first, std::size_t stop) {
        if (!instance_.visits(job, stage)) return;
        const std::size_t length = 1 + random_.below(std::size_t{1} << random_.below(5));
        JobOrder jobs;
        for (const MachineId machine : instance_.machines(stage)) {
            const JobOrder& sequence = plan_.sequences()[machine];
            const std::size_t from = plan_.countBefore(machine, plan_.end({job, stage}));
            for (std::size_t i = from; i < std::min(sequence.size(), from + length); ++i)
                jobs.push_back(sequence[i]);
        }
        for (std::size_t k = first; k < stop; ++k) {
            const auto& homes = homes_[StageId(k)];
            std::ranges::stable_sort(jobs, {},
                                     [&](JobId other) { return homes[other] ? homes[other]->index : 0; });
            for (const JobId other : jobs) sendHome(other, StageId(k), false);
        }
    }

    void nudge(JobId job, StageId stage) {
        if (!instance_.visits(job, stage)) return;
        const MachineId machine = instance_.machines(stage)[random_.below(instance_.machines(stage).size())];
        const std::size_t others =
            plan_.sequences()[machine].size() - (plan_.place({job, stage}).machine == machine ? 1 : 0);
        const std::size_t index =
            plan_.countBefore(machine, plan_.end({job, stage})) + random_.between(-2, 2);
        if (index <= others) move(job, machine, index);
    }

    std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
    const Instance& instance_;
    const Baseline& baseline_;
    const MoveLimit& limit_;
    Evaluator plan_;
    Random random_{1};
    IdVector<StageId, IdVector<JobId, std::optional<Evaluator::Place>>> homes_;
    IdVector<MachineId, std::ptrdiff_t> stayed_;
    std::ptrdiff_t moved_ = 0;
    std::vector<MachineId> touched_;
};

}  // namespace

Sequences minimiseMoves(const Instance& instance, const Sequences& plan, const Baseline& baseline,
                        const MoveLimit& limit) {
    return MoveMinimiser(instance, plan, baseline, limit).run();
}

}  // namespace millrace
