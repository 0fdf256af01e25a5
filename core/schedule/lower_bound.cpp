#include "core/schedule/lower_bound.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>

#include "core/schedule/timing.h"

namespace millrace {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// The least setup work before a job of one family, by what came before it.
struct FamilySetups {
    std::size_t jobs = 0;
    double first = kInfinity;     ///< As a machine's first job.
    double entering = kInfinity;  ///< After another family.
    double later = kInfinity;     ///< After any job.
};

IdVector<FamilyId, FamilySetups> leastSetups(const Instance& instance, StageId stage) {
    IdVector<FamilyId, FamilySetups> families(instance.familyCount(stage));
    std::vector<FamilyId> present;
    for (const JobId job : instance.jobs()) {
        const FamilyId family = instance.family(job, stage);
        if (instance.visits(job, stage) && ++families[family].jobs == 1) present.push_back(family);
    }
    for (const FamilyId to : present) {
        FamilySetups& least = families[to];
        for (const MachineId machine : instance.machines(stage)) {
            least.first =
                std::min(least.first, instance.setupWork(stage, instance.initialFamily(machine), to));
        }
        for (const FamilyId from : present) {
            if (from != to) least.entering = std::min(least.entering, instance.setupWork(stage, from, to));
        }
        least.later =
            std::min(least.entering, least.jobs > 1 ? instance.setupWork(stage, to, to) : kInfinity);
        if (least.later == kInfinity) least.later = least.first;
        if (least.entering == kInfinity) least.entering = least.later;
    }
    return families;
}

class Bounder {
public:
    explicit Bounder(const Instance& instance) : instance_(instance) {
        for (const StageId stage : instance.stages()) setups_.append(leastSetups(instance, stage));
    }

    Cost run() const {
        const std::size_t jobs = instance_.jobs().size();
        IdVector<JobId, Ticks> heads;
        Completions alone(jobs, kNoCompletion);
        IdVector<StageId, IdVector<JobId, Ticks>> tails = computeTails();
        for (const JobId job : instance_.jobs()) heads.append(instance_.release(job));

        Ticks makespan;
        for (const StageId stage : instance_.stages()) {
            makespan = std::max(makespan, stageBound(stage, heads, tails[stage]));
            for (const JobId job : instance_.jobs()) {
                if (!instance_.visits(job, stage)) continue;
                alone[job] = earliestEnd(job, stage, heads[job]);
                heads[job] = alone[job] + instance_.lag(job, stage);
            }
        }
        Cost bound = costOf(instance_, alone);
        bound.makespan = std::max(bound.makespan, makespan);
        return bound;
    }

private:
    Ticks leastSetup(JobId job, MachineId machine) const {
        const StageId stage = instance_.stageOf(machine);
        const FamilySetups& least = setups_[stage][instance_.family(job, stage)];
        return instance_.setupTime(machine, std::min(least.first, least.later));
    }

    /// With the stage to itself.
    Ticks earliestEnd(JobId job, StageId stage, Ticks arrival) const {
        Ticks end = kNever;
        for (const MachineId machine : instance_.machines(stage)) {
            if (!instance_.canRun(job, machine)) continue;
            end = std::min(end, earliestSlot(instance_.openTime(machine), instance_.availableFrom(machine),
                                             arrival, leastSetup(job, machine),
                                             instance_.duration(job, machine), instance_.anticipatory())
                                    .end);
        }
        return end;
    }

    /// The least time from the end of each operation to its job's completion.
    IdVector<StageId, IdVector<JobId, Ticks>> computeTails() const {
        IdVector<StageId, IdVector<JobId, Ticks>> tails(instance_.stages().size(),
                                                        IdVector<JobId, Ticks>(instance_.jobs().size()));
        for (const JobId job : instance_.jobs()) {
            Ticks rest;
            for (std::size_t k = instance_.stages().size(); k-- > 0;) {
                const StageId stage(k);
                if (!instance_.visits(job, stage)) continue;
                tails[stage][job] = rest == Ticks{} ? rest : rest + instance_.lag(job, stage);
                Ticks quickest = kNever;
                for (const MachineId machine : instance_.machines(stage)) {
                    const Ticks setup = instance_.anticipatory() ? Ticks{} : leastSetup(job, machine);
                    quickest = std::min(quickest, setup + instance_.duration(job, machine));
                }
                rest = tails[stage][job] + quickest;
            }
        }
        return tails;
    }

    /// What a stage must get through, in ticks of a machine of speed 1.
    struct Load {
        long double work = 0;
        /// What each job would save of that as a machine's first; the largest first.
        std::vector<long double> savings;
    };

    Load loadOf(StageId stage) const {
        Load load;
        for (const JobId job : instance_.jobs()) {
            long double least = kInfinity;
            for (const MachineId machine : instance_.machines(stage)) {
                if (instance_.canRun(job, machine))
                    least = std::min(least, speed(machine) * instance_.duration(job, machine).count);
            }
            if (instance_.visits(job, stage)) load.work += least;
        }
        const long double perUnit = instance_.scale().ticksPerUnit;
        for (const FamilySetups& family : setups_[stage]) {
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

    /// Each machine in use waits for some job's head and is followed by some job's tail.
    Ticks stageBound(StageId stage, const IdVector<JobId, Ticks>& allHeads,
                     const IdVector<JobId, Ticks>& allTails) const {
        std::vector<long double> speeds;
        Ticks firstAvailable = kNever;
        for (const MachineId machine : instance_.machines(stage)) {
            speeds.push_back(speed(machine));
            firstAvailable = std::min(firstAvailable, instance_.availableFrom(machine));
        }
        std::vector<Ticks> heads;
        std::vector<Ticks> tails;
        for (const JobId job : instance_.jobs()) {
            if (!instance_.visits(job, stage)) continue;
            heads.push_back(std::max(allHeads[job], firstAvailable));
            tails.push_back(allTails[job]);
        }
        if (heads.empty()) return {};
        std::ranges::sort(speeds, std::greater());
        std::ranges::sort(heads);
        std::ranges::sort(tails);

        auto [work, savings] = loadOf(stage);
        long double leastWork = kInfinity;
        long double idle = 0;
        long double capacity = 0;
        long double bound = kInfinity;
        for (std::size_t used = 0; used < std::min(speeds.size(), heads.size()); ++used) {
            work -= savings[used];
            idle += speeds[used] * (heads[used] + tails[used]).count;
            capacity += speeds[used];
            bound = std::min(bound, (work + idle) / capacity);
            leastWork = std::min(leastWork, work);
        }
        return std::max(roundedUp(bound), finishAfter(stage, timeToWorkOff(stage, heads.front(), leastWork)));
    }

    /// When the stage's machines, open only as they are, can have done that much work.
    Ticks timeToWorkOff(StageId stage, Ticks from, long double work) const {
        Ticks early = from;
        for (Ticks late = kNever; early < late;) {
            const Ticks middle{early.count + (late - early).count / 2};
            long double done = 0;
            for (const MachineId machine : instance_.machines(stage)) {
                const Ticks begin = std::min(middle, std::max(from, instance_.availableFrom(machine)));
                const OpenTime* open = instance_.openTime(machine);
                const Ticks worked =
                    open != nullptr ? open->workedBy(middle) - open->workedBy(begin) : middle - begin;
                done += speed(machine) * (worked.count + slack());
            }
            if (done >= work * (1 - kPrecision)) {
                late = middle;
            } else {
                early = middle + Ticks{1};
            }
        }
        return early;
    }

    /// Some job leaves the stage no sooner than `time`, and must still pass the later ones.
    Ticks finishAfter(StageId stage, Ticks time) const {
        if (!instance_.hasClosedTime()) return time;  // the tails say as much, at far less cost
        Ticks earliest = kNever;
        for (const JobId job : instance_.jobs()) {
            if (!instance_.visits(job, stage)) continue;
            Ticks end = time;
            for (std::size_t last = stage.index(), k = last + 1;
                 k < instance_.stages().size() && end < earliest; ++k) {
                if (!instance_.visits(job, StageId(k))) continue;
                end = earliestEnd(job, StageId(k), end + instance_.lag(job, StageId(last)));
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
        return {static_cast<std::int64_t>(std::ceil(ticks * (1 - kPrecision))) - slack()};
    }

    /// Speeds and work are doubles, so a quotient that should be whole may be a hair above.
    static constexpr long double kPrecision = 1e-13L;

    const Instance& instance_;
    IdVector<StageId, IdVector<FamilyId, FamilySetups>> setups_;
};

}  // namespace

Cost lowerBound(const Instance& instance) {
    return Bounder(instance).run();
}

}  // namespace millrace
