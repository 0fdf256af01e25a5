// The part of Instance that compiles the setups.

#include <algorithm>
#include <limits>

#include "core/shop/instance.h"
#include "core/shop/name_index.h"
#include "core/shop/setup_rules.h"

namespace millrace {
namespace {

/// The entries of all tables that are worked out from rules. Stages past this work out each setup when it is
/// needed, which is slower.
constexpr std::size_t kMostEntriesFromRules = 4'000'000;
/// Keeps work that is converted from a time from rounding to a longer time.
constexpr double kBelowRounding = 1 - 1e-15;

}  // namespace

Instance::SetupTable::SetupTable(std::vector<double> all, std::size_t length) : rowLength(length) {
    const auto owner = std::make_shared<const std::vector<double>>(std::move(all));
    entries = {owner, owner->data()};
}

std::span<const double> Instance::setupTable(MachineId machine) const {
    const SetupTable& table = machines_[machine].setups;
    return {table.entries.get(), (table.rowLength + 1) * table.rowLength};
}

Ticks Instance::setupByRules(MachineId machine, FamilyId from, FamilyId to) const {
    const StageData& data = stages_[stageOf(machine)];
    return rounded(data.rules->time(data.machines.offsetOf(machine), from, to) * scale_.ticksPerUnit);
}

void Instance::compileSetups() {
    std::size_t entriesLeft = kMostEntriesFromRules;
    for (const StageId id : stages()) {
        if (SetupRules::areNeeded(stage(id), shop_.jobs, id.index())) {
            compileSetupRules(id, entriesLeft);
        } else {
            compileSetupTable(id);
        }
    }
}

void Instance::compileSetupTable(StageId id) {
    const Setups none = blankSetups({""});
    const Setups& setups = stage(id).setups.empty() ? none : stage(id).setups;
    const NameIndex families(setups.families);
    StageData& data = stages_[id];
    data.familyCount = setups.families.size();
    for (const JobId each : jobs()) {
        if (visits(each, id))
            data.operations[each].family =
                FamilyId(families.find(familyAt(job(each), id.index())).value_or(0));
    }
    std::vector<double> work;
    for (const auto& row : setups.matrix) work.insert(work.end(), row.begin(), row.end());
    work.insert(work.end(), setups.initial.begin(), setups.initial.end());
    const double longest = std::ranges::max(work);
    data.setupWork = {work, data.familyCount};

    double leastRatio = std::numeric_limits<double>::infinity();
    for (const MachineId each : machines(id)) {
        const Machine& source = machine(each);
        const double speed = source.setupSpeed.value_or(source.speed);
        MachineData& target = machines_[each];
        target.initialFamily = FamilyId(families.find(source.initialFamily).value_or(data.familyCount));
        target.setups = data.setupWork;
        target.ticksPerSetup = scale_.ticksPerUnit / speed;
        target.longestSetup = rounded(longest * target.ticksPerSetup);
        leastRatio = std::min(leastRatio, source.speed / speed);
    }
    if (leastRatio == 1) return;
    for (double& entry : work) entry *= leastRatio * kBelowRounding;
    data.setupWork = {std::move(work), data.familyCount};
}

void Instance::compileSetupRules(StageId id, std::size_t& entriesLeft) {
    const auto rules = std::make_shared<const SetupRules>(stage(id), shop_.jobs, id.index());
    StageData& data = stages_[id];
    const std::size_t count = data.familyCount = rules->classCount();
    for (const JobId each : jobs()) data.operations[each].family = rules->classOfJob(each.index());

    const std::vector<double> longest = longestSharedSetups(stage(id));
    std::vector<std::size_t> firstAlike;
    std::size_t entries = 0;
    for (std::size_t m = 0; m < data.machines.size(); ++m) {
        double own = 0;
        for (const FamilyId to : IdRange<FamilyId>(0, count)) own = std::max(own, rules->ownTime(m, to));
        MachineData& target = machines_[data.machines[m]];
        target.initialFamily = rules->initialClass(m);
        target.ticksPerSetup = scale_.ticksPerUnit;
        target.longestSetup = scale_.ticks(longest[m] + own) + Ticks{1};
        for (firstAlike.push_back(0); !rules->areAlike(firstAlike[m], m);) ++firstAlike[m];
        entries += firstAlike[m] == m ? (count + 1) * count : 0;
    }
    const bool tabulated = entries <= entriesLeft;
    entriesLeft -= tabulated ? entries : 0;
    if (!tabulated) data.rules = rules;

    // Without tables, the bound knows only of the operations' own setups.
    std::vector<double> leastWork(tabulated ? (count + 1) * count : count,
                                  std::numeric_limits<double>::infinity());
    for (std::size_t m = 0; m < data.machines.size(); ++m) {
        SetupTable& table = machines_[data.machines[m]].setups;
        if (tabulated && firstAlike[m] == m) {
            std::vector<double> times;
            times.reserve(leastWork.size());
            for (const FamilyId from : IdRange<FamilyId>(0, count + 1)) {
                for (const FamilyId to : IdRange<FamilyId>(0, count))
                    times.push_back(rules->time(m, from, to));
            }
            table = {std::move(times), count};
        }
        table = machines_[data.machines[firstAlike[m]]].setups;
        const double speed = stage(id).machines[m].speed * kBelowRounding;
        for (std::size_t i = 0; i < leastWork.size(); ++i)
            leastWork[i] = std::min(
                leastWork[i], speed * (tabulated ? table.entries.get()[i] : rules->ownTime(m, FamilyId(i))));
    }
    data.setupWork = {std::move(leastWork), tabulated ? count : 0};
}

}  // namespace millrace
