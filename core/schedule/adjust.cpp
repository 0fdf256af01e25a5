#include "core/schedule/adjust.h"

#include "core/schedule/fit.h"

namespace millrace {

Schedule retimed(const Plan& plan, Sequences sequences) {
    const Instance& instance = plan.instance();
    if (!plan.commitments().now) return {instance, std::move(sequences)};
    Holds holds = holdsAt(instance, *plan.commitments().now);
    for (const ScheduledOperation& operation : plan.schedule().operations()) {
        if (plan.isFrozen({operation.job, operation.stage}))
            holds[operation.stage][operation.job] = operation.slot.setupStart;
    }
    return {instance, std::move(sequences), holds};
}

Plan withMove(const Plan& plan, Sequences sequences, OperationId moved) {
    Commitments commitments = plan.commitments();
    commitments.pinned.insert(moved);
    return {plan.sharedInstance(), retimed(plan, std::move(sequences)), plan.lowerBoundTicks(), std::nullopt,
            std::move(commitments)};
}

Plan withCommitmentsOf(const Plan& plan, const Timetable& timetable) {
    const Instance& instance = plan.instance();
    // The instance serves as long as its ticks can tell now, and its shifts are laid out that far.
    const double now = timetable.now.value_or(0);
    if (now <= plan.makespan() && instance.time(instance.scale().ticks(now)) == now)
        return restorePlan(plan.sharedInstance(), timetable, plan.lowerBoundTicks()).plan;
    return restorePlan(compileFor(plan.shop(), timetable), timetable).plan;
}

}  // namespace millrace
