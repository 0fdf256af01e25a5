#include "core/schedule/coupled/builder.h"

#include <algorithm>

#include "core/base/random.h"
#include "core/schedule/rules/pinned_order.h"

namespace millrace {
namespace {

constexpr std::size_t kRoutes = 24;
/// For each stage: enough delays to try every shift of some weeks.
constexpr std::size_t kDelaysForShifts = 64;
/// Each delay within the plan so far passes at least one gap of a crew.
constexpr std::size_t kMostDelaysWithinPlan = 5000;

Predecessors withPins(Predecessors predecessors, const Sequences& pinned) {
    for (const JobOrder& jobs : pinned) {
        for (std::size_t i = 1; i < jobs.size(); ++i) predecessors[jobs[i]].push_back(jobs[i - 1]);
    }
    return predecessors;
}

}  // namespace

Builder::Builder(const Instance& instance, const Sequences& pinned)
    : instance_(instance),
      floor_(instance),
      predecessors_(withPins(instance.couplings()->predecessors, pinned)),
      precedence_(predecessors_) {
    const std::size_t stages = instance.stages().size();
    const bool closes = instance.hasClosedTime() || instance.calendarEnd() != kNever;
    mostDelays_ = stages * (stages + (closes ? kDelaysForShifts : 0));
    for (const JobId job : instance.jobs()) {
        const Couplings::JobRules& rules = instance.couplings()->jobs[job];
        if (!rules.underway ||
            (rules.underway->deadline == kNever && !instance.couplings()->buffers[*rules.first]))
            continue;
        if (urgencies_.size() == 0) urgencies_ = IdVector<JobId, int>(instance.jobs().size());
        urgencies_[job] =
            1 + static_cast<int>(rules.first->index());  // the furthest makes room for the others
    }
}

JobOrder Builder::turnsOf(const JobOrder& order) const {
    if (urgencies_.size() == 0) return precedence_.sorted(order);
    JobOrder urgentFirst = order;
    std::ranges::stable_sort(urgentFirst, std::greater(), [this](JobId job) { return urgencies_[job]; });
    return precedence_.sorted(urgentFirst);
}

std::optional<Breach> Builder::build(const JobOrder& order, std::size_t count) {
    JobOrder turns = turnsOf(order);
    if (turns.size() < order.size()) {
        const auto isStuck = [&](JobId job) { return std::ranges::count(turns, job) == 0; };
        const JobId job = *std::ranges::find_if(order, isStuck);
        return Breach{PinnedOrder::kRule,
                      {job, instance_.couplings()->jobs[job].last},
                      *std::ranges::find_if(predecessors_[job], isStuck)};
    }
    turns.resize(std::min(count, turns.size()));
    const std::size_t common = std::ranges::mismatch(built_, turns).in1 - built_.begin();
    if (common < built_.size()) floor_.rewind(positions_[common]);
    built_.resize(common);
    positions_.resize(common);
    for (const JobId job : std::span(turns).subspan(common)) {
        if (const std::optional<Breach> breach = add(job)) return breach;
    }
    return std::nullopt;
}

std::optional<Breach> Builder::add(JobId job) {
    const std::size_t position = floor_.size();
    const std::optional<Breach> breach = tryRoute(job, 0);
    for (std::size_t route = 1; breach; ++route) {
        floor_.rewind(position);
        if (route == kRoutes || breach->rule != kMaxWait) return breach;
        if (!tryRoute(job, route)) break;
    }
    built_.push_back(job);
    positions_.push_back(position);
    return std::nullopt;
}

std::optional<Breach> Builder::tryRoute(JobId job, std::size_t route) {
    std::vector<MachineId> fixed;
    for (const StageId stage : instance_.stages()) {
        floor_.bounds({job, stage}).ready = {};
        if (route == 0) continue;
        const IdRange<MachineId> machines = instance_.machines(stage);
        std::size_t offset = Random(route * instance_.stages().size() + stage.index()).below(machines.size());
        while (instance_.visits(job, stage) && !instance_.canRun(job, machines[offset]))
            offset = (offset + 1) % machines.size();
        fixed.push_back(machines[offset]);
    }
    const Ticks planEnd = floor_.totals().latestEnd;
    std::size_t delays = 0;
    std::size_t delaysPastPlan = 0;
    while (const std::optional<StageId> stage = floor_.lastOf(job).next) {
        const OperationId operation{job, *stage};
        const Choice choice =
            choose(operation, route == 0 ? std::nullopt : std::optional(fixed[stage->index()]));
        if (choice.best) {
            floor_.place({&job, 1}, *choice.best);
            continue;
        }
        if (choice.earliestTooLate == kNever)
            return Breach{choice.blocker ? kBuffer : kOpenTime, operation, choice.blocker};
        delaysPastPlan += choice.earliestTooLate > planEnd ? 1 : 0;
        if (++delays > kMostDelaysWithinPlan + mostDelays_ || delaysPastPlan > mostDelays_)
            return Breach{kMaxWait, operation};
        floor_.delayLast(job, choice.earliestTooLate);
        floor_.rewind(floor_.size() - 1);
    }
    return std::nullopt;
}

Builder::Choice Builder::choose(OperationId operation, std::optional<MachineId> only) {
    const JobId job = operation.job;
    const Ticks deadline = floor_.lastOf(job).deadline;
    // Of two machines that end together, the one that is taken for less time leaves more to the other jobs.
    const auto rankOf = [&](const Slot& slot) {
        return std::tuple(std::max(deadline, floor_.takenUp(slot)), slot.end, slot.end - slot.setupStart);
    };
    Choice choice;
    for (const MachineId machine : instance_.machines(operation.stage)) {
        if (!instance_.canRun(job, machine) || machine != only.value_or(machine)) continue;
        if (choice.best && choice.best->slot.end < floor_.freeFrom(machine) &&
            floor_.takenUp(choice.best->slot) <= deadline)
            continue;
        std::optional<ShopFloor::Offer> offer = floor_.offerToJoin(job, machine);
        if (!offer) offer = floor_.offer({&job, 1}, machine);
        if (offer->blocker) choice.blocker = offer->blocker;
        if (offer->blocker || offer->slot.end > instance_.calendarEnd()) continue;
        if (const Ticks taken = floor_.takenUp(offer->slot); taken > deadline && floor_.lastOf(job).movable) {
            choice.earliestTooLate = std::min(choice.earliestTooLate, taken);
        } else if (!choice.best || rankOf(offer->slot) < rankOf(choice.best->slot)) {
            choice.best = offer;
        }
    }
    return choice;
}

}  // namespace millrace
