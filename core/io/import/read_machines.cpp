#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <utility>

#include "core/base/strings.h"
#include "core/io/import/contents.h"
#include "core/io/import/draft.h"
#include "core/io/import/read_operation.h"
#include "core/io/import/spelling.h"

namespace millrace {
namespace {

/// 85 under "Efficiency" is a percentage, and 0.85 is not.
bool holdsPercentages(const Table& table, std::size_t column) {
    const std::string& label = table.columns[column].label;
    const bool share =
        label.find('%') != std::string::npos ||
        mentions(label, "efficiency oee percent pct effizienz wirkungsgrad leistungsgrad eficiencia");
    return share &&
           holdsMostly(
               table, column, [](const Cell& cell) { return valueOf(cell) > 5 && !cell.text.ends_with('%'); },
               0.01);
}

double speedAt(Draft& draft, const Draft::Spot& spot) {
    const std::optional<double> speed = draft.cells.number(spot);
    if (!speed) return 1;
    return !spot.cell().text.ends_with('%') && holdsPercentages(spot.table, *spot.column) ? *speed / 100
                                                                                          : *speed;
}

/// What operations say of a machine that turns out to be several holds for each of them.
void copyToTwins(Shop& shop, std::size_t stage, const std::string& name, int count) {
    const auto copyIn = [&](auto& jobOrProduct) {
        Operation& operation = jobOrProduct.operations[stage];
        for (MachineTimes* times : {&operation.times, &operation.pieceTimes, &operation.setupTimes}) {
            const auto entry = times->extract(name);
            for (int n = 1; entry && n <= count; ++n)
                (*times)[name + ' ' + std::to_string(n)] = entry.mapped();
        }
        const bool allowed = std::erase(operation.machines, name) > 0;
        for (int n = 1; allowed && n <= count; ++n)
            operation.machines.push_back(name + ' ' + std::to_string(n));
    };
    std::ranges::for_each(shop.jobs, copyIn);
    std::ranges::for_each(shop.products, copyIn);
}

void readMachineRow(Draft& draft, const Table& table, std::size_t row, std::size_t stage,
                    const std::string& name, std::vector<Machine>& machines) {
    const auto spot = [&](Role role) { return Draft::Spot{table, row, table.column(role)}; };
    CellReader& cells = draft.cells;
    Machine machine{name, speedAt(draft, spot(Role::Speed)), cells.name(spot(Role::InitialFamily)),
                    cells.moment(spot(Role::AvailableFrom)).value_or(Moment()),
                    cells.name(spot(Role::Calendar))};
    machine.setupSpeed = cells.number(spot(Role::SetupSpeed));
    if (draft.options.speedDividesSetups == false && !machine.setupSpeed && machine.speed != 1)
        machine.setupSpeed = 1;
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
    // A second table may only add rules to a stage.
    const bool describes =
        !machine.name.empty() || !spot(Role::MachineCount).blank() || !spot(Role::Speed).blank();
    if (!describes && !machines.empty()) return;
    // A row for a stage may count machines that the operations have named.
    const std::vector<Machine>& named = draft.shop.stages[stage].machines;
    if (machine.name.empty() && machines.empty() && !named.empty() &&
        (count == static_cast<double>(named.size()) || spot(Role::MachineCount).blank())) {
        for (const Machine& other : named) machines.emplace_back(machine).name = other.name;
        return;
    }
    if (machine.name.empty() && named.size() == 1) machine.name = named[0].name;
    if (count > 1 && !machine.name.empty())
        copyToTwins(draft.shop, stage, machine.name, static_cast<int>(count));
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

/// `crews` are those of each stage's first row. A stage has a crew only if all its machines do.
void readStageRules(Draft& draft, StageSettings& settings, std::map<std::size_t, NeedList>& crews,
                    const Table& table, std::size_t row, std::size_t k) {
    const auto spot = [&](Role role) { return Draft::Spot{table, row, table.column(role)}; };
    std::vector<Stage>& stages = draft.shop.stages;
    CellReader& cells = draft.cells;
    settings.set(draft, spot(Role::Pauses), stages[k].pauses, cells.yesOrNo(spot(Role::Pauses)));
    if (const auto never = cells.yesOrNo(spot(Role::NoPauses)))
        settings.set(draft, spot(Role::NoPauses), stages[k].pauses, std::optional(!*never));
    settings.set(draft, spot(Role::TransferLot), stages[k].transferLot,
                 cells.number(spot(Role::TransferLot)));
    settings.set(draft, spot(Role::MaxWait), stages[k].maxWait, cells.duration(spot(Role::MaxWait)));
    for (const auto& [role, owner] : {std::pair{Role::Buffer, k}, {Role::BufferAfter, k + 1}}) {
        if (const std::optional<int> places = draft.countAt(spot(role)); places && owner < stages.size())
            settings.set(draft, spot(role), stages[owner].buffer, std::optional<std::optional<int>>(places));
    }
    if (!table.column(Role::Resource)) return;
    NeedList needs;
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        if (table.columns[c].role == Role::Resource) addNeeds(draft, {table, row, c}, needs);
    }
    const auto [known, isFirst] = crews.emplace(k, needs);
    if (isFirst) stages[k].needs = needs;
    if (known->second != needs) stages[k].needs.clear();
}

/// Orders with quantities, and machines with rates: every order passes every stage.
void routeThroughAllStages(Draft& draft) {
    for (const ListedMachine& listed : draft.listedMachines) {
        const std::string name = !listed.stage.empty()                            ? listed.stage
                                 : draft.options.alikeNames == AlikeNames::Stages ? listed.name
                                                                                  : "S1";
        const auto known = findName(namesOf(draft.shop.stages), name);
        const std::size_t stage = known ? *known : draft.addStage(name);
        draft.addMachine(stage, listed.name);
        for (Job& job : draft.shop.jobs) {
            if (listed.pieceTime)
                (listed.name.empty() ? job.operations[stage].pieceWork
                                     : job.operations[stage].pieceTimes[listed.name]) = *listed.pieceTime;
        }
    }
    draft.notes.push_back(
        Text::tr("No table has routings, so each order passes every stage at the rates of its machines."));
    if (draft.listsStage("") && draft.listedMachines.size() > 1)
        draft.askAboutAlike(nullptr,
                            Text::tr("The machines have no stages. Does an order need one of them, or all?"),
                            AlikeNames::Machines);
}

}  // namespace

std::optional<std::size_t> stageWithMachine(Draft& draft, const Draft::Spot& spot,
                                            const std::string& machine) {
    const std::vector<Stage>& stages = draft.shop.stages;
    const std::array<std::function<bool(const Stage&)>, 4> clues{
        [&](const Stage& stage) { return std::ranges::count(stage.machines, machine, &Machine::name) > 0; },
        [&](const Stage& stage) { return stage.name == machine; },
        [&](const Stage& stage) { return folded(stage.name) == folded(stemOf(machine)); },
        [](const Stage&) { return true; }};
    for (const auto& fits : clues) {
        if (std::ranges::count_if(stages, fits) == 1)
            return std::ranges::find_if(stages, fits) - stages.begin();
    }
    draft.cells.report("unknown-machine", spot,
                       Text::tr("It is not clear which stage has the machine “%1”. Add a Stage column.")
                           .arg(abridged(machine)));
    return std::nullopt;
}

void listMachines(Draft& draft) {
    for (const Table& table : draft.tablesOf(TableKind::Machines)) {
        RepeatedName stages;
        for (const std::size_t row : table.rows) {
            const auto spot = [&](Role role) { return Draft::Spot{table, row, table.column(role)}; };
            const std::optional<double> time = draft.cells.duration(spot(Role::PieceTime));
            draft.listedMachines.push_back({draft.cells.name(spot(Role::Machine)),
                                            stages.next(draft.cells.name(spot(Role::Stage))),
                                            time > 0.0 ? time : std::nullopt});
        }
        if (const auto problem =
                checkLimit(static_cast<double>(draft.listedMachines.size()),
                           limits::kStages * limits::kMachinesPerStage, Text::tr("machines")))
            throw InputError({*problem});
    }
}

void routeByRates(Draft& draft) {
    const auto hasRate = [](const ListedMachine& listed) { return listed.pieceTime.has_value(); };
    if (draft.shop.stages.empty() && !draft.shop.jobs.empty() &&
        std::ranges::any_of(draft.listedMachines, hasRate))
        routeThroughAllStages(draft);
}

void readMachines(Draft& draft) {
    std::vector<std::vector<Machine>> listed(draft.shop.stages.size());
    StageSettings settings;
    std::vector<std::string> unused;
    std::map<std::size_t, NeedList> crews;
    auto tables = draft.tablesOf(TableKind::Machines);
    std::ranges::stable_sort(tables, {}, [](const Table& table) {
        return !table.column(Role::Machine) && !table.column(Role::MachineCount);
    });
    for (const Table& table : tables) {
        if (!table.column(Role::Machine) && !draft.hasColumns(table, {Role::Stage})) continue;
        RepeatedName stages;
        // A plant lists all its machines, also those that today's orders do not need.
        const bool routed =
            !draft.tablesOf(TableKind::Routings).empty() || !draft.tablesOf(TableKind::Operations).empty();
        for (const std::size_t row : table.rows) {
            const Draft::Spot stageSpot{table, row, table.column(Role::Stage)};
            const Draft::Spot machineSpot{table, row, table.column(Role::Machine)};
            const std::string name =
                stageSpot.column ? stages.next(draft.cells.name(stageSpot)) : draft.cells.name(machineSpot);
            const auto isIt = [&](const Stage& stage) {
                return spellingOf(stage.name) == spellingOf(name) ||
                       (!stageSpot.column && stage.name == stemOf(name));
            };
            const auto hasIt = [&](const Stage& stage) {
                return !(stageSpot.column && machineSpot.column) &&
                       std::ranges::count(stage.machines, name, &Machine::name) > 0;
            };
            const bool namesStage = std::ranges::any_of(draft.shop.stages, isIt);
            const bool namesMachine =
                !stageSpot.column || (!namesStage && std::ranges::any_of(draft.shop.stages, hasIt));
            if (routed && !draft.exported && (stageSpot.column || draft.shop.stages.size() > 1) &&
                !namesStage && std::ranges::none_of(draft.shop.stages, hasIt)) {
                if (std::ranges::count(unused, name) == 0) unused.push_back(name);
                continue;
            }
            const auto stage =
                namesMachine ? stageWithMachine(draft, machineSpot, name) : draft.stageAt(stageSpot, name);
            if (!stage) continue;
            namingFile(table.sheet->file, [&] {
                readMachineRow(draft, table, row, *stage, namesMachine ? name : draft.cells.name(machineSpot),
                               listed[*stage]);
            });
            readStageRules(draft, settings, crews, table, row, *stage);
        }
    }
    if (!unused.empty())
        draft.cells.ask("unused-machines", nullptr,
                        Text::tr("No route goes to %1. If one should, the names differ.")
                            .arg(abridged(joined(unused), 200)),
                        {CellReader::accepting("unused-machines", Text::tr("Leave them out"))});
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
