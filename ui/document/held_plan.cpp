#include "ui/document/held_plan.h"

#include "core/schedule/fit.h"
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

struct HeldPlan::Renaming {
    Renames jobs;
    Renames stages;
    std::map<std::string, Renames> machines;  ///< By stage.
};

HeldPlan HeldPlan::restore(const Shop& shop, const Timetable& saved) {
    std::shared_ptr<const Plan> plan;
    try {
        RestoredPlan restored = restorePlan(std::make_shared<Instance>(shop), saved);
        plan = std::make_shared<Plan>(std::move(restored.plan));
        if (restored.unchanged) return {plan};
    } catch (const InputError&) {
        // The shop's problems are listed elsewhere; the plan waits until they are solved.
    }
    return {plan, std::make_shared<Timetable>(saved)};
}

HeldPlan HeldPlan::afterEdit(const Shop& before, const Shop& after) const {
    if (*this == HeldPlan()) return *this;
    Renaming renaming{renamesIn(before.jobs, after.jobs), renamesIn(before.stages, after.stages)};
    std::size_t count = renaming.jobs.size() + renaming.stages.size() + (before.name != after.name ? 1 : 0);
    for (std::size_t k = 0; k < before.stages.size() && before.stages.size() == after.stages.size(); ++k) {
        if (before.stages[k].name != after.stages[k].name) continue;
        count += (renaming.machines[before.stages[k].name] =
                      renamesIn(before.stages[k].machines, after.stages[k].machines))
                     .size();
    }
    if (count == 0) return *this;

    HeldPlan renamed = *this;
    renamed.renamings.push_back(std::make_shared<Renaming>(std::move(renaming)));
    if (count > 1 || before.jobs.size() != after.jobs.size() || !matches(before)) return renamed;
    HeldPlan restored = restore(after, *renamed.toSave());
    restored.previous = previous;
    return restored.matches(after) ? restored : renamed;
}

std::optional<KeyFigures> HeldPlan::figures() const {
    return plan ? std::optional(keyFigures(plan->instance(), plan->schedule())) : std::nullopt;
}

std::optional<Timetable> HeldPlan::toSave() const {
    if (!plan && !unmatched) return std::nullopt;
    Timetable timetable = unmatched ? *unmatched : plan->timetable();
    for (const auto& renaming : renamings) {
        for (Timetable::Entry& entry : timetable.operations) {
            follow(renaming->jobs, entry.job);
            if (renaming->machines.contains(entry.stage))
                follow(renaming->machines.at(entry.stage), entry.machine);
            follow(renaming->stages, entry.stage);
        }
    }
    return timetable;
}

}  // namespace millrace
