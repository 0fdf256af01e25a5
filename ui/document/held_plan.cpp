#include "ui/document/held_plan.h"

#include "core/schedule/fit.h"
#include "core/schedule/lower_bound.h"
#include "core/shop/name_index.h"
#include "core/shop/problem.h"

namespace millrace {
namespace {

using Renames = std::map<std::string, std::string>;

/// A name that has vanished, where one that is new stands in its place.
template <class Named>
Renames renamesIn(const std::vector<Named>& before, const std::vector<Named>& after) {
    Renames renames;
    if (std::ranges::equal(before, after, {}, &Named::name, &Named::name)) return renames;
    const NameIndex oldNames(before);
    const NameIndex newNames(after);
    for (std::size_t i = 0; i < std::min(before.size(), after.size()); ++i) {
        if (!newNames.contains(before[i].name) && !oldNames.contains(after[i].name))
            renames[before[i].name] = after[i].name;
    }
    return renames;
}

void follow(const Renames& renames, std::string& name) {
    if (const auto found = renames.find(name); found != renames.end()) name = found->second;
}

}  // namespace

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

HeldPlan HeldPlan::afterEdit(const Shop& before, const Shop& after) const {
    if (*this == HeldPlan()) return *this;
    const Renames jobs = renamesIn(before.jobs, after.jobs);
    const Renames stages = renamesIn(before.stages, after.stages);
    std::map<std::string, Renames> machines;
    std::size_t count = jobs.size() + stages.size() + (before.name != after.name ? 1 : 0);
    for (std::size_t k = 0; k < before.stages.size() && before.stages.size() == after.stages.size(); ++k) {
        if (before.stages[k].name != after.stages[k].name) continue;
        count +=
            (machines[before.stages[k].name] = renamesIn(before.stages[k].machines, after.stages[k].machines))
                .size();
    }
    if (count == 0) return *this;

    Timetable renamed = *toSave();
    for (Timetable::Entry& entry : renamed.operations) {
        follow(jobs, entry.job);
        follow(machines[entry.stage], entry.machine);
        follow(stages, entry.stage);
    }
    if (count == 1 && matches(before)) {
        if (HeldPlan restored = restore(after, renamed); restored.matches(after)) return restored;
    }
    return {plan, std::make_shared<Timetable>(std::move(renamed))};
}

std::optional<Timetable> HeldPlan::toSave() const {
    if (unmatched) return *unmatched;
    return plan ? std::optional(plan->timetable()) : std::nullopt;
}

}  // namespace millrace
