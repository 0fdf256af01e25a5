#include "ui/document/held_plan.h"

#include "core/schedule/fit.h"
#include "core/schedule/lower_bound.h"
#include "core/shop/problem.h"

namespace millrace {

HeldPlan HeldPlan::restore(const Shop& shop, const Timetable& saved) {
    std::shared_ptr<const Plan> plan;
    try {
        const auto instance = std::make_shared<Instance>(shop);
        plan = std::make_shared<Plan>(instance, fitTimetable(*instance, saved),
                                      lowerBound(*instance).makespan, saved.run);
        if (sameOperations(plan->timetable(), saved)) return {plan};
    } catch (const InputError&) {
        // The shop's problems are listed elsewhere; the plan waits until they are solved.
    }
    return {plan, std::make_shared<Timetable>(saved)};
}

std::optional<Timetable> HeldPlan::toSave() const {
    if (unmatched) return *unmatched;
    return plan ? std::optional(plan->timetable()) : std::nullopt;
}

}  // namespace millrace
