#include "ui/document/held_plan.h"

#include "core/schedule/adjust.h"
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

    void applyTo(Timetable& timetable) const {
        for (Timetable::Entry& entry : timetable.operations) {
            follow(jobs, entry.job);
            if (machines.contains(entry.stage)) follow(machines.at(entry.stage), entry.machine);
            follow(stages, entry.stage);
        }
    }
};

HeldPlan HeldPlan::restore(const Shop& shop, const Timetable& saved) {
    std::shared_ptr<const Plan> plan;
    try {
        RestoredPlan restored = restorePlan(compileFor(shop, saved), saved);
        plan = std::make_shared<Plan>(std::move(restored.plan));
        if (restored.unchanged) return {plan};
    } catch (const InputError&) {
        // The shop's problems are listed elsewhere; the plan waits until they are solved.
    }
    return {plan, std::make_shared<Timetable>(saved)};
}

HeldPlan HeldPlan::afterEdit(const Shop& old, const Shop& after) const {
    if (*this == HeldPlan()) return *this;
    Renaming renaming{renamesIn(old.jobs, after.jobs), renamesIn(old.stages, after.stages)};
    std::size_t count = renaming.jobs.size() + renaming.stages.size() + (old.name != after.name ? 1 : 0);
    for (std::size_t k = 0; k < old.stages.size() && old.stages.size() == after.stages.size(); ++k) {
        if (old.stages[k].name != after.stages[k].name) continue;
        count += (renaming.machines[old.stages[k].name] =
                      renamesIn(old.stages[k].machines, after.stages[k].machines))
                     .size();
    }
    if (count == 0) return *this;

    HeldPlan renamed = *this;
    const auto names = std::make_shared<Renaming>(std::move(renaming));
    for (auto& keptPlan : renamed.kept) {
        const auto copy = std::make_shared<KeptPlan>(*keptPlan);
        names->applyTo(copy->timetable);
        keptPlan = copy;
    }
    if (before) {
        const auto copy = std::make_shared<HeldPlan>(*before);
        copy->renamings.push_back(names);
        renamed.before = copy;
    }
    renamed.renamings.push_back(names);
    if (count > 1 || old.jobs.size() != after.jobs.size() || !matches(old)) return renamed;
    if (const HeldPlan restored = restore(after, *renamed.toSave()); restored.matches(after)) {
        renamed.plan = restored.plan;
        renamed.renamings.clear();
    }
    return renamed;
}

HeldPlan HeldPlan::followedBy(HeldPlan next) const {
    next.kept = kept;
    // Figures in another unit or from another start cannot be compared.
    if (plan && next.plan && plan->shop().timeUnit == next.plan->shop().timeUnit &&
        plan->shop().start == next.plan->shop().start) {
        next.previous = figures();
        next.before = std::make_shared<HeldPlan>(HeldPlan{plan, unmatched, renamings});
    }
    return next;
}

HeldPlan HeldPlan::recommitted(const std::function<void(Timetable&)>& change) const {
    HeldPlan result = *this;
    const Timetable was = plan->timetable();
    Timetable timetable = was;
    change(timetable);
    if (timetable != was) result.plan = std::make_shared<Plan>(withCommitmentsOf(*plan, timetable));
    if (unmatched) {
        change(timetable = *unmatched);
        if (timetable != *unmatched) result.unmatched = std::make_shared<Timetable>(std::move(timetable));
    }
    return result;
}

std::optional<KeyFigures> HeldPlan::figures() const {
    return plan ? std::optional(keyFigures(plan->instance(), plan->schedule())) : std::nullopt;
}

std::optional<Timetable> HeldPlan::toSave() const {
    if (!plan && !unmatched) return std::nullopt;
    Timetable timetable = unmatched ? *unmatched : plan->timetable();
    for (const auto& renaming : renamings) renaming->applyTo(timetable);
    return timetable;
}

std::vector<KeptPlan> HeldPlan::keptToSave() const {
    std::vector<KeptPlan> plans;
    for (const auto& keptPlan : kept) plans.push_back(*keptPlan);
    return plans;
}

std::optional<KeptPlan> HeldPlan::previousPlan() const {
    return before ? std::optional(KeptPlan{{}, before->toSave().value(), previous.value()}) : std::nullopt;
}

}  // namespace millrace
