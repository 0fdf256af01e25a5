#include "core/replan/adjust.h"

#include <cassert>

#include "core/replan/coupled_move.h"
#include "core/replan/fit.h"

namespace millrace {

void requireKept(const Timetable& earlier, const Plan& plan, const OperationNames& released) {
    if (!hasCommitments(earlier)) return;
    if (const Problems faults = checkKeepsPlan(plan.shop(), earlier, plan.timetable(), released);
        !faults.empty())
        throw std::logic_error("the plan does not keep the plan before it: " +
                               faults.front().text().render());
}

MoveOutcome tryMove(const Plan& plan, const Move& move, bool joins) {
    const Instance& instance = plan.instance();
    if (instance.couplings() != nullptr) return tryCoupledMove(plan, move, joins);
    Sequences sequences = moved(instance, plan.schedule().sequences(), move);
    if (!plan.commitments().now) return {Schedule(instance, std::move(sequences))};
    Holds holds = holdsAt(instance, *plan.commitments().now);
    for (const ScheduledOperation& operation : plan.schedule().operations()) {
        if (plan.isFrozen({operation.job, operation.stage}))
            holds[operation.stage][operation.job] = operation.slot.setupStart;
    }
    return {Schedule(instance, std::move(sequences), holds)};
}

Plan withMove(const Plan& plan, Schedule schedule, OperationId moved) {
    assert(!plan.isFrozen(moved));
    Commitments commitments = plan.commitments();
    commitments.pinned.insert(moved);
    Plan result(plan.sharedInstance(), std::move(schedule), plan.lowerBoundTicks(), std::nullopt,
                std::move(commitments));
    requireKept(plan.timetable(), result,
                {{plan.instance().job(moved.job).name, plan.instance().stage(moved.stage).name}});
    return result;
}

Plan withCommitmentsOf(const Plan& plan, const Timetable& timetable) {
    const Instance& instance = plan.instance();
    // The instance serves as long as its ticks can tell now, and its shifts are laid out that far.
    const double now = timetable.now.value_or(0);
    if (now <= plan.makespan() && instance.time(instance.scale().ticks(now)) == now)
        return Fit(plan.sharedInstance(), timetable).plan(plan.lowerBoundTicks());
    return Fit(plan.shop(), timetable).plan();
}

Timetable goingBack(const Timetable& kept, const Timetable& current) {
    double earliest = 0;
    for (const Timetable::Entry& entry : kept.operations) earliest = std::min(earliest, entry.setupStart);
    // The shop's start may have moved past the beginning of the kept plan, whose now then means nothing.
    if (!current.now) return {.operations = kept.operations, .now = earliest < 0 ? std::nullopt : kept.now};

    Timetable joined{.now = current.now};
    const std::vector<bool> frozen = frozenEntries(current);
    OperationNames begun;
    for (std::size_t i = 0; i < frozen.size(); ++i) {
        if (!frozen[i]) continue;
        joined.operations.push_back(current.operations[i]);
        begun.emplace(current.operations[i].job, current.operations[i].stage);
    }
    for (Timetable::Entry entry : kept.operations) {
        // Only their order counts, and that they come after all the frozen work.
        entry.setupStart = *current.now;
        entry.start += std::max(*current.now, current.makespan) - earliest;
        entry.started = false;
        if (!begun.contains({entry.job, entry.stage})) joined.operations.push_back(std::move(entry));
    }
    return joined;
}

}  // namespace millrace
