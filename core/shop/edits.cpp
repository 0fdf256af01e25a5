#include "core/shop/edits.h"

#include <algorithm>
#include <cassert>
#include <set>
#include <utility>

#include "core/base/strings.h"
#include "core/shop/name_index.h"
#include "core/shop/plan_clock.h"
#include "core/shop/problem.h"

namespace millrace {
namespace {

template <class Item>
void insertAt(std::vector<Item>& items, std::size_t at, Item item) {
    items.insert(items.begin() + static_cast<long>(at), std::move(item));
}

template <class Item>
void eraseAt(std::vector<Item>& items, std::size_t at) {
    items.erase(items.begin() + static_cast<long>(at));
}

void checkNewName(const std::string& name, bool taken) {
    if (trimmed(name).empty()) throw InputError("empty-name", {}, Text::tr("The name is empty."));
    if (taken) throw InputError("duplicate-name", {}, Text::tr("The name “%1” is taken.").arg(name));
}

/// Returns the old name.
template <class Named>
std::string rename(std::vector<Named>& items, std::size_t index, const std::string& name) {
    checkNewName(name, items[index].name != name && std::ranges::count(items, name, &Named::name) > 0);
    return std::exchange(items[index].name, name);
}

void record(Renames::OldNames& oldNames, const std::string& from, const std::string& to) {
    const auto earlier = oldNames.extract(from);
    oldNames[to] = earlier ? earlier.mapped() : from;
}

template <class Named>
void duplicate(std::vector<Named>& items, std::size_t index) {
    Named copy = items[index];
    copy.name = freshNames(copy.name, 2, 1, namesOf(items)).front();
    insertAt(items, index + 1, std::move(copy));
}

void replace(std::string& name, const std::string& from, const std::string& to) {
    if (name == from) name = to;
}

std::optional<std::size_t> familyIn(const Stage& stage, const std::string& name) {
    const auto found = std::ranges::find(stage.setups.families, name);
    return found == stage.setups.families.end()
               ? std::nullopt
               : std::optional<std::size_t>(found - stage.setups.families.begin());
}

bool isListed(const Shop& shop, const std::string& family) {
    return std::ranges::any_of(shop.stages,
                               [&](const Stage& stage) { return familyIn(stage, family).has_value(); });
}

void replaceFamily(Shop& shop, const std::string& from, const std::string& to) {
    for (Stage& stage : shop.stages) {
        for (std::string& family : stage.setups.families) replace(family, from, to);
        for (Machine& machine : stage.machines) replace(machine.initialFamily, from, to);
    }
    for (Job& job : shop.jobs) {
        if (job.family.empty() && job.name == from) job.family = to;
        replace(job.family, from, to);
        for (Operation& operation : job.operations) replace(operation.family, from, to);
    }
}

}  // namespace

std::vector<std::string> freshNames(const std::string& stem, std::size_t first, std::size_t count,
                                    const std::vector<std::string>& taken) {
    const NameIndex index(taken);
    std::vector<std::string> names;
    for (std::size_t n = first; names.size() < count; ++n) {
        if (std::string name = stem + ' ' + std::to_string(n); !index.contains(name))
            names.push_back(std::move(name));
    }
    return names;
}

void renameJob(EditedShop& shop, std::size_t job, const std::string& name) {
    const std::string old = rename(shop.jobs, job, name);
    record(shop.renames.jobs, old, name);
    if (old == name || !shop.jobs[job].family.empty() || !isListed(shop, old)) return;
    if (isListed(shop, name)) {
        shop.jobs[job].family = old;  // it keeps its setups, though not as its own
    } else {
        replaceFamily(shop, old, name);
    }
}

void takeRenamedJobsAsOthers(EditedShop& shop, const Shop& before) {
    const Renames::OldNames renamed = std::exchange(shop.renames.jobs, {});
    if (renamed.empty()) return;
    const NameIndex earlier(before.jobs);
    for (Job& job : shop.jobs) {
        if (!renamed.contains(job.name)) continue;
        const auto same = earlier.find(job.name);
        job.byHand = !same || before.jobs[*same].byHand;
        for (std::size_t k = 0; k < job.operations.size(); ++k)
            job.operations[k].begun = same && before.jobs[*same].operations[k].begun;
    }
}

void duplicateJob(Shop& shop, std::size_t job) {
    duplicate(shop.jobs, job);
    for (Operation& operation : shop.jobs[job + 1].operations) operation.begun = false;
    if (!shop.jobs[job].family.empty()) return;
    for (Stage& stage : shop.stages) {
        const auto family = familyIn(stage, shop.jobs[job].name);
        if (family && !familyIn(stage, shop.jobs[job + 1].name))
            duplicateFamily(stage.setups, *family, shop.jobs[job + 1].name);
    }
}

void removeJob(Shop& shop, std::size_t job) {
    const Job gone = std::move(shop.jobs[job]);
    eraseAt(shop.jobs, job);
    for (std::size_t k = 0; k < shop.stages.size() && gone.family.empty(); ++k) {
        Stage& stage = shop.stages[k];
        const auto family = familyIn(stage, gone.name);
        if (!family || std::ranges::count(stage.machines, gone.name, &Machine::initialFamily) > 0) continue;
        if (std::ranges::none_of(shop.jobs,
                                 [&](const Job& other) { return familyAt(other, k) == gone.name; }))
            removeFamily(stage, *family);
    }
}

void insertStage(Shop& shop, std::size_t at, Stage stage) {
    insertAt(shop.stages, at, std::move(stage));
    for (Job& job : shop.jobs) insertAt(job.operations, at, {});
}

void renameStage(EditedShop& shop, std::size_t stage, const std::string& name) {
    record(shop.renames.stages, rename(shop.stages, stage, name), name);
}

void duplicateStage(Shop& shop, std::size_t stage) {
    duplicate(shop.stages, stage);
    for (Job& job : shop.jobs) insertAt(job.operations, stage + 1, job.operations[stage]);
}

void removeStage(Shop& shop, std::size_t stage) {
    eraseAt(shop.stages, stage);
    for (Job& job : shop.jobs) eraseAt(job.operations, stage);
}

void swapStages(Shop& shop, std::size_t a, std::size_t b) {
    std::swap(shop.stages[a], shop.stages[b]);
    for (Job& job : shop.jobs) std::swap(job.operations[a], job.operations[b]);
}

void renameMachine(EditedShop& shop, std::size_t stage, std::size_t machine, const std::string& name) {
    const std::string old = rename(shop.stages[stage].machines, machine, name);
    const std::string& stageName = shop.stages[stage].name;
    const Renames::OldNames& stages = shop.renames.stages;
    record(shop.renames.machines[stages.contains(stageName) ? stages.at(stageName) : stageName], old, name);
    for (Job& job : shop.jobs) {
        Operation& operation = job.operations[stage];
        std::ranges::replace(operation.machines, old, name);
        if (const auto time = operation.times.extract(old)) operation.times[name] = time.mapped();
    }
}

void duplicateMachine(Shop& shop, std::size_t stage, std::size_t machine) {
    std::vector<Machine>& machines = shop.stages[stage].machines;
    duplicate(machines, machine);
    const std::string& original = machines[machine].name;
    for (Job& job : shop.jobs) {
        Operation& operation = job.operations[stage];
        if (std::ranges::count(operation.machines, original) > 0)
            operation.machines.push_back(machines[machine + 1].name);
        if (operation.times.contains(original))
            operation.times[machines[machine + 1].name] = operation.times[original];
    }
}

void removeMachine(Shop& shop, std::size_t stage, std::size_t machine) {
    const std::string name = shop.stages[stage].machines[machine].name;
    eraseAt(shop.stages[stage].machines, machine);
    for (Job& job : shop.jobs) {
        Operation& operation = job.operations[stage];
        if (operation.machines.size() > 1 || operation.skipped()) std::erase(operation.machines, name);
        if (operation.work > 0 || operation.times.size() > 1) operation.times.erase(name);
    }
}

void insertFamily(Setups& setups, std::size_t at, const std::string& name) {
    insertAt(setups.families, at, name);
    insertAt(setups.initial, at, 0.0);
    for (auto& row : setups.matrix) insertAt(row, at, 0.0);
    insertAt(setups.matrix, at, std::vector<double>(setups.families.size()));
}

void renameFamily(Shop& shop, const std::string& from, const std::string& to) {
    if (from == to) return;
    checkNewName(to, std::ranges::any_of(shop.stages, [&](const Stage& stage) {
                     return familyIn(stage, from) && familyIn(stage, to);
                 }));
    replaceFamily(shop, from, to);
}

void duplicateFamily(Setups& setups, std::size_t family, const std::string& name) {
    insertAt(setups.families, family + 1, name);
    insertAt(setups.initial, family + 1, setups.initial[family]);
    for (auto& row : setups.matrix) insertAt(row, family + 1, row[family]);
    insertAt(setups.matrix, family + 1, setups.matrix[family]);
}

void removeFamily(Stage& stage, std::size_t family) {
    Setups& setups = stage.setups;
    for (Machine& machine : stage.machines) replace(machine.initialFamily, setups.families[family], {});
    eraseAt(setups.families, family);
    eraseAt(setups.initial, family);
    eraseAt(setups.matrix, family);
    for (auto& row : setups.matrix) eraseAt(row, family);
}

void swapFamilies(Setups& setups, std::size_t a, std::size_t b) {
    std::swap(setups.families[a], setups.families[b]);
    std::swap(setups.initial[a], setups.initial[b]);
    std::swap(setups.matrix[a], setups.matrix[b]);
    for (auto& row : setups.matrix) std::swap(row[a], row[b]);
}

std::vector<std::string> unlistedFamilies(const Shop& shop, std::size_t stage) {
    const auto& listed = shop.stages[stage].setups.families;
    std::set<std::string_view> seen(listed.begin(), listed.end());
    std::vector<std::string> unlisted;
    for (const Job& job : shop.jobs) {
        if (!job.operations[stage].skipped() && seen.insert(familyAt(job, stage)).second)
            unlisted.push_back(familyAt(job, stage));
    }
    return unlisted;
}

void moveStart(Shop& shop, LocalTime start) {
    assert(shop.start);
    const double shift = PlanClock(shop).elapsed(start);
    const auto keep = [shift](Moment& moment) {
        if (auto* number = std::get_if<double>(&moment)) *number -= shift;
    };
    // A release or an availability of 0 means "at once", whenever the plan starts.
    const auto keepUnlessAtOnce = [shift](Moment& moment) {
        if (auto* number = std::get_if<double>(&moment); number != nullptr && *number > 0)
            *number = std::max(0.0, *number - shift);
    };
    for (Job& job : shop.jobs) {
        keepUnlessAtOnce(job.release);
        if (job.due) keep(*job.due);
    }
    for (Stage& stage : shop.stages) {
        for (Machine& machine : stage.machines) {
            keepUnlessAtOnce(machine.availableFrom);
            for (Downtime& stop : machine.downtime) {
                keep(stop.begin);
                keep(stop.end);
            }
        }
    }
    shop.start = start;
}

void renameCalendar(Shop& shop, std::size_t calendar, const std::string& name) {
    const std::string old = rename(shop.calendars, calendar, name);
    for (Stage& stage : shop.stages) {
        for (Machine& machine : stage.machines) replace(machine.calendar, old, name);
    }
}

void removeCalendar(Shop& shop, std::size_t calendar) {
    for (Stage& stage : shop.stages) {
        for (Machine& machine : stage.machines) replace(machine.calendar, shop.calendars[calendar].name, {});
    }
    eraseAt(shop.calendars, calendar);
}

}  // namespace millrace
