#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/strings.h"
#include "core/io/import/draft.h"

namespace millrace {
namespace {

/// For a table without a Stage column: the one stage that has the machine.
std::optional<std::size_t> stageWithMachine(Draft& draft, const Draft::Spot& spot,
                                            const std::string& machine) {
    const auto has = [&](const Stage& stage) {
        return std::ranges::count(stage.machines, machine, &Machine::name) > 0 ||
               (stage.machines.empty() && stage.name == machine);
    };
    if (std::ranges::count_if(draft.shop.stages, has) == 1)
        return std::ranges::find_if(draft.shop.stages, has) - draft.shop.stages.begin();
    draft.cells.report("unknown-machine", spot,
                       Text::tr("It is not clear which stage has the machine “%1”. Add a Stage column.")
                           .arg(abridged(machine)));
    return std::nullopt;
}

void readMachineRow(Draft& draft, const Table& table, std::size_t row, std::vector<Machine>& machines) {
    const auto spot = [&](Role role) { return Draft::Spot{table, row, table.column(role)}; };
    CellReader& cells = draft.cells;
    Machine machine{cells.name(spot(Role::Machine)), cells.number(spot(Role::Speed)).value_or(1),
                    cells.name(spot(Role::InitialFamily)),
                    cells.moment(spot(Role::AvailableFrom)).value_or(Moment()),
                    cells.name(spot(Role::Calendar))};
    machine.setupSpeed = cells.number(spot(Role::SetupSpeed));
    machine.capacity = cells.number(spot(Role::Capacity));
    draft.readTexts(table, row, Role::Attribute, machine.initialAttributes);
    if (machine.speed == 0)
        cells.report("bad-speed", spot(Role::Speed),
                     Text::tr("The speed is 0. Leave the machine out, or give it downtime."));
    const double count = cells.number(spot(Role::MachineCount)).value_or(1);
    if (count < 1 || count != std::floor(count))
        return cells.report("not-a-number", spot(Role::MachineCount),
                            Text::tr("%1 is not a count of 1 or more.").arg(count));
    throwOnErrors(checkSize({.machinesPerStage = count + static_cast<double>(machines.size())}));
    if (std::ranges::count(machines, machine.name, &Machine::name) > 0)
        return cells.report("duplicate-name", spot(Role::Machine),
                            Text::tr("The machine “%1” stands twice in its stage.").arg(machine.name));
    for (int n = 1; n <= count; ++n) {
        machines.push_back(machine);
        if (machine.name.empty()) {
            machines.back().name = "M" + std::to_string(machines.size());
        } else if (count > 1) {
            machines.back().name += ' ' + std::to_string(n);
        }
    }
}

/// A cell may list several allowed machines, unless that is one machine's name.
void splitMachineLists(Shop& shop) {
    for (std::size_t k = 0; k < shop.stages.size(); ++k) {
        const auto known = namesOf(shop.stages[k].machines);
        const auto splitIn = [&](auto& jobOrProduct) {
            std::vector<std::string>& allowed = jobOrProduct.operations[k].machines;
            for (std::string& list : std::exchange(allowed, {})) {
                const bool whole = std::ranges::count(known, list) > 0;
                if (!whole) std::ranges::replace(list, ';', ',');
                for (const std::string_view name :
                     whole ? std::vector<std::string_view>{list} : split(list, ','))
                    allowed.emplace_back(whole ? name : trimmed(name));
            }
        };
        std::ranges::for_each(shop.jobs, splitIn);
        std::ranges::for_each(shop.products, splitIn);
    }
}

}  // namespace

void readMachines(Draft& draft) {
    std::vector<std::vector<Machine>> listed(draft.shop.stages.size());
    StageSettings settings;
    for (const Table& table : draft.tablesOf(TableKind::Machines)) {
        if (!table.column(Role::Machine) && !draft.hasColumns(table, {Role::Stage})) continue;
        RepeatedName stages;
        for (const std::size_t row : table.rows) {
            const Draft::Spot stageSpot{table, row, table.column(Role::Stage)};
            const Draft::Spot machineSpot{table, row, table.column(Role::Machine)};
            const auto stage = stageSpot.column
                                   ? draft.stageAt(stageSpot, stages.next(draft.cells.name(stageSpot)))
                                   : stageWithMachine(draft, machineSpot, draft.cells.name(machineSpot));
            if (!stage) continue;
            namingFile(table.sheet->file, [&] { readMachineRow(draft, table, row, listed[*stage]); });
            const Draft::Spot pauses{table, row, table.column(Role::Pauses)};
            const Draft::Spot lot{table, row, table.column(Role::TransferLot)};
            settings.set(draft, pauses, draft.shop.stages[*stage].pauses, draft.cells.yesOrNo(pauses));
            settings.set(draft, lot, draft.shop.stages[*stage].transferLot, draft.cells.number(lot));
            const Draft::Spot wait{table, row, table.column(Role::MaxWait)};
            const Draft::Spot buffer{table, row, table.column(Role::Buffer)};
            settings.set(draft, wait, draft.shop.stages[*stage].maxWait, draft.cells.duration(wait));
            if (const std::optional<int> places = draft.countAt(buffer))
                settings.set(draft, buffer, draft.shop.stages[*stage].buffer,
                             std::optional<std::optional<int>>(places));
        }
    }
    std::vector<std::string> bare;
    for (std::size_t k = 0; k < listed.size(); ++k) {
        // Where a table lists a stage's machines, one that only an operation names is a mistake, which
        // validation finds.
        Stage& stage = draft.shop.stages[k];
        if (!listed[k].empty()) stage.machines = std::move(listed[k]);
        if (!stage.machines.empty()) continue;
        stage.machines.push_back({"M1"});
        bare.push_back(stage.name);
    }
    if (!bare.empty())
        draft.notes.push_back(
            Text::tr("These stages get one machine, since no table lists theirs: %1.").arg(joined(bare)));
    splitMachineLists(draft.shop);
}

void readDowntime(Draft& draft) {
    for (const Table& table : draft.tablesOf(TableKind::Downtime)) {
        if (!draft.hasColumns(table, {Role::Machine, Role::From, Role::To})) continue;
        for (const std::size_t row : table.rows) {
            const auto spot = [&](Role role) { return Draft::Spot{table, row, table.column(role)}; };
            const std::string name = draft.cells.name(spot(Role::Machine));
            const auto stage = spot(Role::Stage).blank()
                                   ? stageWithMachine(draft, spot(Role::Machine), name)
                                   : draft.stageAt(spot(Role::Stage), draft.cells.name(spot(Role::Stage)));
            if (!stage) continue;
            std::vector<Machine>& machines = draft.shop.stages[*stage].machines;
            const auto machine = findName(namesOf(machines), name);
            const auto begin = draft.cells.moment(spot(Role::From));
            const auto end = draft.cells.moment(spot(Role::To));
            if (!machine)
                draft.cells.report("unknown-machine", spot(Role::Machine),
                                   Text::tr("The stage has no machine “%1”.").arg(abridged(name)));
            if (spot(Role::From).blank() || spot(Role::To).blank())
                draft.cells.report("missing-value", spot(Role::From),
                                   Text::tr("A beginning and an end are both needed."));
            if (machine && begin && end) machines[*machine].downtime.push_back({*begin, *end});
        }
    }
}

}  // namespace millrace
