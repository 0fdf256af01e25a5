#include "core/schedule/bound/stage_bound.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

#include "core/schedule/bound/assignment.h"
#include "core/schedule/bound/capacity.h"

namespace millrace {
namespace {

/// Work is counted in ticks of a machine of speed 1.
class StageBounder {
public:
    StageBounder(const LeastTimes& least, StageId stage, const Ramps& ramps)
        : least_(least), instance_(least.instance), stage_(stage), machines_(instance_.machines(stage)) {
        Ticks firstAvailable = kNever;
        for (const MachineId machine : machines_) {
            speeds_.push_back(speed(machine));
            firstAvailable = std::min(firstAvailable, instance_.availableFrom(machine));
        }
        for (const JobId job : instance_.jobs()) {
            if (!instance_.visits(job, stage)) continue;
            jobs_.push_back(job);
            heads_.push_back(std::max(least.heads[stage][job], firstAvailable));
            tails_.push_back(least.tails[stage][job]);
            long double work = kInfinity;
            for (const MachineId machine : machines_) {
                if (instance_.canRun(job, machine))
                    work = std::min(work, speed(machine) * instance_.duration(job, machine).count);
            }
            work_.push_back(work);
        }
        std::ranges::sort(speeds_, std::greater());
        const auto raise = [](std::vector<Ticks>& times, const std::vector<Ticks>& ramp) {
            std::ranges::sort(times);
            for (std::size_t i = 0; i < std::min(times.size(), ramp.size()); ++i)
                times[i] = std::max(times[i], ramp[i]);
        };
        raise(heads_, ramps.up[stage]);
        raise(tails_, ramps.down[stage]);
    }

    Ticks byWork() const {
        if (jobs_.empty()) return {};
        return byWholeJobs(std::max({byLoad(), byLateJobs(true), byLateJobs(false)}));
    }

    /// Every job and machine end gets a predecessor of its own: a job, or a machine's start.
    Ticks byAssignment(Ticks known) const {
        const long double work = sum(work_);
        const long double capacity = sum(speeds_);
        Ticks bound = std::max(known, roundedUp((work + leastLinks(known)) / capacity));
        // Without regard to which jobs are first and last, the ramps count in full.
        const std::size_t count = speeds_.size();
        if (jobs_.size() < count || heads_[count - 1] + tails_[count - 1] > bound) return bound;
        long double idle = 0;
        for (std::size_t i = 0; i < count; ++i) idle += speeds_[i] * (heads_[i] + tails_[i]).count;
        return std::max(bound, roundedUp((work + idle + leastLinks(std::nullopt)) / capacity));
    }

private:
    static long double sum(const std::vector<long double>& values) {
        return std::accumulate(values.begin(), values.end(), 0.0L);
    }

    /// The least setup work. With a known makespan it includes the machines' idling before their first jobs
    /// and after their last, or throughout.
    long double leastLinks(std::optional<Ticks> makespan) const {
        const std::size_t jobs = jobs_.size();
        const auto setup = [&](FamilyId from, JobId to) {
            return instance_.setupWork(stage_, from, instance_.family(to, stage_)) *
                   instance_.scale().ticksPerUnit;
        };
        const auto idling = [&](MachineId machine, Ticks time) {
            return makespan ? static_cast<double>(speed(machine) * time.count) : 0;
        };
        const auto link = [&](std::size_t from, std::size_t to) {
            if (from < jobs && to < jobs)
                return from == to ? kInfinity : setup(instance_.family(jobs_[from], stage_), jobs_[to]);
            const MachineId machine = machines_[std::max(from, to) - jobs];
            if (from >= jobs && to >= jobs)
                return from == to ? idling(machine, makespan.value_or(Ticks{})) : kInfinity;
            const JobId job = jobs_[std::min(from, to)];
            if (!instance_.canRun(job, machine)) return kInfinity;
            if (from < jobs) return idling(machine, least_.tails[stage_][job]);
            const double first = setup(instance_.initialFamily(machine), job);
            const double available = idling(machine, instance_.availableFrom(machine));
            const double arrived = idling(machine, least_.heads[stage_][job]);
            if (!instance_.anticipatory()) return std::max(available, arrived) + first;
            return makespan ? std::max(available + first, arrived) : 0;
        };
        const std::size_t size = jobs + machines_.size();
        std::vector<double> costs;
        for (std::size_t cell = 0; cell < size * size; ++cell)
            costs.push_back(link(cell / size, cell % size));
        return leastAssignment(costs, size);
    }

    /// No machine does more jobs than its smallest fill between the first arrival and the least tail.
    Ticks byWholeJobs(Ticks known) const {
        constexpr std::size_t kManyJobs = 500;  // among these, whole ones make no difference
        if (jobs_.size() > kManyJobs) return known;
        std::vector<long double> filled;
        for (std::size_t i = 0; i < jobs_.size(); ++i) filled.push_back(work_[i] + setupWork(jobs_[i]));
        std::ranges::sort(filled);
        std::partial_sum(filled.begin(), filled.end(), filled.begin());
        std::vector<long double> ends;
        for (const MachineId machine : machines_) {
            const Ticks idle = std::max(heads_.front(), instance_.availableFrom(machine)) + tails_.front();
            for (const long double work : filled) ends.push_back(idle.count + work / speed(machine));
        }
        const auto last = ends.begin() + std::ssize(jobs_) - 1;
        std::nth_element(ends.begin(), last, ends.end());
        return std::max(known, roundedUp(*last));
    }

    /// The jobs that arrive after some time, or else those with more than some tail, by themselves.
    Ticks byLateJobs(bool byHead) const {
        const IdVector<JobId, Ticks>& before = (byHead ? least_.heads : least_.tails)[stage_];
        const IdVector<JobId, Ticks>& after = (byHead ? least_.tails : least_.heads)[stage_];
        std::vector<std::size_t> order(jobs_.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::sort(order, std::greater(), [&](std::size_t i) { return before[jobs_[i]]; });
        const long double capacity = sum(speeds_);
        long double work = 0;
        Ticks leastAfter = kNever;
        Ticks bound;
        for (const std::size_t i : order) {
            work += work_[i] + setupWork(jobs_[i]);
            leastAfter = std::min(leastAfter, after[jobs_[i]]);
            bound = std::max(bound, before[jobs_[i]] + roundedUp(work / capacity) + leastAfter);
        }
        return bound;
    }

    /// The least that cannot be done before the job arrives.
    long double setupWork(JobId job) const {
        const FamilySetups& family = least_.setups[stage_][instance_.family(job, stage_)];
        return instance_.anticipatory()
                   ? 0
                   : std::min(family.first, family.later) * instance_.scale().ticksPerUnit;
    }

    /// Each machine in use waits for some job's head and is followed by some job's tail.
    Ticks byLoad() const {
        auto [work, savings] = loadOf();
        long double leastWork = kInfinity;
        long double idle = 0;
        long double capacity = 0;
        long double bound = kInfinity;
        for (std::size_t used = 0; used < std::min(speeds_.size(), jobs_.size()); ++used) {
            work -= savings[used];
            idle += speeds_[used] * (heads_[used] + tails_[used]).count;
            capacity += speeds_[used];
            bound = std::min(bound, (work + idle) / capacity);
            leastWork = std::min(leastWork, work);
        }
        return std::max(roundedUp(bound), finishAfter(timeToWorkOff(instance_, machines_, heads_.front(),
                                                                    leastWork - capacityOfSlack())));
    }

    /// What the stage must get through.
    struct Load {
        long double work = 0;
        /// What each job would save of that as a machine's first; the largest first.
        std::vector<long double> savings;
    };

    Load loadOf() const {
        Load load{sum(work_)};
        const long double perUnit = instance_.scale().ticksPerUnit;
        for (const FamilySetups& family : least_.setups[stage_]) {
            for (std::size_t i = 0; i < family.jobs; ++i) {
                const double setup = i == 0 ? family.entering : family.later;
                load.work += setup * perUnit;
                // An anticipatory first setup may be over before any job arrives.
                load.savings.push_back((setup - (instance_.anticipatory() ? 0 : family.first)) * perUnit);
            }
        }
        std::ranges::sort(load.savings, std::greater());
        return load;
    }

    /// Some job leaves the stage no sooner than `time`, and must still pass the later ones.
    Ticks finishAfter(Ticks time) const {
        if (!instance_.hasClosedTime()) return time;  // the tails say as much, at far less cost
        if (instance_.hasTransferLots()) return time;
        Ticks earliest = kNever;
        for (const JobId job : instance_.jobs()) {
            if (!instance_.visits(job, stage_)) continue;
            Ticks end = time;
            for (std::size_t last = stage_.index(), k = last + 1;
                 k < instance_.stages().size() && end < earliest; ++k) {
                if (!instance_.visits(job, StageId(k))) continue;
                end = least_.earliestEnd(job, StageId(k), end + instance_.lag(job, StageId(last)));
                last = k;
            }
            earliest = std::min(earliest, end);
        }
        return earliest;
    }

    long double speed(MachineId machine) const { return instance_.machine(machine).speed; }

    /// Where ticks are rounded, each setup may be half a tick shorter than its work says.
    std::int64_t slack() const {
        return instance_.scale().exact ? 0 : static_cast<std::int64_t>(instance_.jobs().size());
    }

    Ticks roundedUp(long double ticks) const {
        return {static_cast<std::int64_t>(std::ceil(ticks * (1 - kWorkPrecision))) - slack()};
    }

    long double capacityOfSlack() const { return sum(speeds_) * slack(); }

    const LeastTimes& least_;
    const Instance& instance_;
    StageId stage_;
    IdRange<MachineId> machines_;
    std::vector<JobId> jobs_;
    std::vector<long double> work_;    ///< The work of each of those jobs.
    std::vector<long double> speeds_;  ///< The fastest first.
    /// The least that the first, second and further jobs to arrive have
    /// behind them, and the last to leave ahead.
    std::vector<Ticks> heads_;
    std::vector<Ticks> tails_;
};

}  // namespace

Ticks boundByWork(const LeastTimes& least, StageId stage, const Ramps& ramps) {
    return StageBounder(least, stage, ramps).byWork();
}

Ticks boundByAssignment(const LeastTimes& least, StageId stage, const Ramps& ramps, Ticks known) {
    return StageBounder(least, stage, ramps).byAssignment(known);
}

}  // namespace millrace
