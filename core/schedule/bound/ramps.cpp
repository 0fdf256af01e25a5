#include "core/schedule/bound/ramps.h"

#include <algorithm>

#include "core/shop/couplings.h"

namespace millrace {
namespace {

/// Later arrivals are bounded by each job alone.
constexpr std::size_t kLongestRamp = 8;

using Ramp = std::vector<Ticks>;

Ramp smallest(Ramp times, std::size_t count) {
    count = std::min(count, times.size());
    std::partial_sort(times.begin(), times.begin() + static_cast<std::ptrdiff_t>(count), times.end());
    times.resize(count);
    return times;
}

/// What a machine needs at least for one job, for two, and so on.
Ramp quickestRuns(const LeastTimes& least, MachineId machine, std::size_t count) {
    Ramp passes;
    for (const JobId job : least.instance.jobs()) {
        if (least.instance.canRun(job, machine)) passes.push_back(least.pass(job, machine));
    }
    passes = smallest(std::move(passes), count);
    for (std::size_t i = 1; i < passes.size(); ++i) passes[i] += passes[i - 1];
    return passes;
}

/// When so many jobs can be through. A job that is c-th from the last on its machine is followed by a run of
/// c jobs, itself included. The shortest runs go with the latest arrivals.
Ticks earliestThrough(const Ramp& arrivals, const Ramp& runs, std::size_t count) {
    if (runs.size() < count) return {};
    Ticks time;
    for (std::size_t i = 0; i < count; ++i) time = std::max(time, arrivals[i] + runs[count - 1 - i]);
    return time;
}

/// From when the first jobs come to the stage, to when they are through. `alone` gives that for each job by
/// itself. The same holds with time running backwards.
Ramp through(const LeastTimes& least, StageId stage, const Ramp& arrivals,
             const IdVector<JobId, Ticks>& alone) {
    const Instance& instance = least.instance;
    Ramp result = smallest({alone.begin(), alone.end()}, arrivals.size());
    // A job that skips the stage is through in no time.
    Ramp runs(std::ranges::count(least.passes[stage], Ticks{}));
    for (const MachineId machine : instance.machines(stage)) {
        const Ramp own = quickestRuns(least, machine, arrivals.size());
        runs.insert(runs.end(), own.begin(), own.end());
    }
    runs = smallest(std::move(runs), arrivals.size());
    for (std::size_t i = 0; i < result.size(); ++i)
        result[i] = std::max(result[i], earliestThrough(arrivals, runs, i + 1));
    return result;
}

}  // namespace

Ramps::Ramps(const LeastTimes& least) : up(least.instance.stages().size()), down(up) {
    // The ramps count on each job being at one stage at a time, and on each machine running one job at a
    // time.
    const Couplings* couplings = least.instance.couplings();
    if (least.instance.hasTransferLots() || (couplings != nullptr && couplings->hasLoads)) return;
    const std::size_t last = up.size() - 1;
    const auto firstOf = [](const IdVector<JobId, Ticks>& times) {
        return smallest({times.begin(), times.end()}, kLongestRamp);
    };
    up[StageId(0)] = firstOf(least.heads[StageId(0)]);
    down[StageId(last)] = firstOf(least.tails[StageId(last)]);
    for (std::size_t k = 0; k < last; ++k) {
        up[StageId(k + 1)] = through(least, StageId(k), up[StageId(k)], least.heads[StageId(k + 1)]);
        const StageId later(last - k);
        const StageId earlier(last - k - 1);
        down[earlier] = through(least, later, down[later], least.tails[earlier]);
    }
}

}  // namespace millrace
