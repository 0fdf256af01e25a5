#include "ui/editor/machine_tables.h"

#include <cmath>
#include <set>

#include "core/shop/edits.h"
#include "core/shop/shop_size.h"
#include "ui/editor/coupling_columns.h"
#include "ui/editor/routing_columns.h"
#include "ui/text/strings.h"
#include "ui/text/time_format.h"
#include "ui/text/typed_text.h"

namespace millrace {
namespace {

template <class SomeShop>
auto& machine(SomeShop& shop, std::size_t row) {
    const auto [stage, place] = machineAt(shop, row);
    return shop.stages[stage].machines[place];
}

void insertMachines(Stage& stage, std::size_t at, std::size_t howMany) {
    throwOnErrors(checkSize({.machinesPerStage = static_cast<double>(stage.machines.size() + howMany)}));
    for (std::string& name : freshNames(MachineTable::tr("Machine").toStdString(), stage.machines.size() + 1,
                                        howMany, namesOf(stage.machines))) {
        stage.machines.insert(stage.machines.begin() + static_cast<long>(at++), {std::move(name)});
    }
}

void insertStages(Shop& shop, std::size_t at, std::size_t howMany) {
    throwOnErrors(checkSize({.stages = static_cast<double>(shop.stages.size() + howMany)}));
    for (std::string& name : freshNames(StageTable::tr("Stage").toStdString(), shop.stages.size() + 1,
                                        howMany, namesOf(shop.stages))) {
        insertStage(shop, at, {std::move(name)});
        insertMachines(shop.stages[at++], 0, 1);
    }
}

void setMachineCount(Shop& shop, std::size_t k, const QString& text) {
    const double wanted = parseTypedNumber(text).value_or(1);
    if (wanted < 1 || wanted != std::floor(wanted))
        throw InputError("bad-entry", {}, Text::tr("%1 is not a count of 1 or more.").arg(wanted));
    throwOnErrors(checkSize({.machinesPerStage = wanted}));
    const auto count = static_cast<std::size_t>(wanted);
    std::vector<Machine>& machines = shop.stages[k].machines;
    while (machines.size() > count) removeMachine(shop, k, machines.size() - 1);
    insertMachines(shop.stages[k], machines.size(), count - machines.size());
}

std::vector<TableColumn> machineSetupColumns(const Shop& shop) {
    std::vector<TableColumn> columns{
        {MachineTable::tr("Setup Speed"),
         MachineTable::tr("Divides setups and changeovers in place of the speed. With 1, they take as long "
                          "as they are written."),
         Field::SetupSpeed,
         [](const Shop& s, std::size_t row) {
             const Machine& one = machine(s, row);
             return one.setupSpeed ? CellValue::ofNumber(*one.setupSpeed)
                                   : CellValue{.hint = formatNumber(one.speed)};
         },
         [](Shop& s, std::size_t row, const QString& text) {
             machine(s, row).setupSpeed = parseTypedNumber(text);
         },
         {},
         true}};
    std::set<std::string> attributes;
    for (const Stage& stage : shop.stages) {
        for (const ChangeoverRule& rule : stage.changeovers.rules) attributes.insert(rule.attribute);
        for (const Machine& each : stage.machines) {
            for (const auto& [name, value] : each.initialAttributes) attributes.insert(name);
        }
    }
    for (const std::string& name : attributes) {
        columns.push_back({MachineTable::tr("Last %1").arg(shown(name)),
                           MachineTable::tr("The attribute of the job that it ran last, before this plan."),
                           Field::Attributes,
                           [name](const Shop& s, std::size_t row) {
                               return textValue(machine(s, row).initialAttributes, name);
                           },
                           [name](Shop& s, std::size_t row, const QString& text) {
                               setText(machine(s, row).initialAttributes, name, text);
                           },
                           [name](const Shop& s, std::size_t) { return knownValues(s, name); }, false, true});
    }
    return columns;
}

}  // namespace

std::pair<std::size_t, std::size_t> machineAt(const Shop& shop, std::size_t n) {
    std::size_t stage = 0;
    for (; n >= shop.stages[stage].machines.size(); ++stage) n -= shop.stages[stage].machines.size();
    return {stage, n};
}

std::size_t machinesBefore(const Shop& shop, std::size_t stage) {
    std::size_t count = 0;
    for (std::size_t k = 0; k < stage; ++k) count += shop.stages[k].machines.size();
    return count;
}

Shop starterShop() {
    Shop shop;
    insertStages(shop, 0, 3);
    return shop;
}

std::vector<TableColumn> StageTable::makeColumns(const Shop& shop) const {
    std::vector<TableColumn> columns{
        {tr("Stage"), tr("Jobs pass through the stages from top to bottom."), Field::Name,
         [](const Shop& s, std::size_t k) { return CellValue::ofName(s.stages[k].name); },
         [](EditedShop& s, std::size_t k, const QString& text) { renameStage(s, k, typedName(text)); }},
        {tr("Machines"),
         tr("How many work side by side."),
         Field::Machines,
         [](const Shop& s, std::size_t k) {
             return CellValue::ofNumber(static_cast<double>(s.stages[k].machines.size()));
         },
         setMachineCount,
         {},
         true}};
    if (choices().productData) {
        columns.push_back({tr("Transfer Lot"),
                           tr("Jobs go on to their next operation after this many pieces."),
                           Field::TransferLot,
                           [](const Shop& s, std::size_t k) {
                               return CellValue::ofNumber(s.stages[k].transferLot, 0, tr("whole job"));
                           },
                           [](Shop& s, std::size_t k, const QString& text) {
                               s.stages[k].transferLot = parseTypedNumber(text).value_or(0);
                           },
                           {},
                           true,
                           true});
    }
    if (choices().couplings) std::ranges::move(stageCouplingColumns(shop), std::back_inserter(columns));
    if (std::optional<TableColumn> pauses = pausesColumn(shop)) {
        pauses->get = [](const Shop& s, std::size_t k) {
            return pausesValue(s.stages[k].pauses ? std::nullopt : std::optional(false), true);
        };
        pauses->set = [](Shop& s, std::size_t k, const QString& text) {
            s.stages[k].pauses = parseTypedYesOrNo(text).value_or(true);
        };
        columns.push_back(*pauses);
    }
    return columns;
}

std::size_t StageTable::insert(Shop& shop, std::size_t at, std::size_t howMany) const {
    insertStages(shop, at, howMany);
    return at;
}

void StageTable::duplicate(Shop& shop, std::size_t row) const {
    duplicateStage(shop, row);
}
void StageTable::remove(Shop& shop, std::size_t row) const {
    removeStage(shop, row);
}
void StageTable::swapWithNext(Shop& shop, std::size_t row) const {
    swapStages(shop, row, row + 1);
}

std::size_t MachineTable::count(const Shop& shop) const {
    return machinesBefore(shop, shop.stages.size());
}

std::vector<TableColumn> MachineTable::makeColumns(const Shop& shop) const {
    std::vector<TableColumn> columns{
        {tr("Stage"),
         {},
         Field::None,
         [](const Shop& s, std::size_t row) {
             return CellValue::ofName(s.stages[machineAt(s, row).first].name);
         }},
        {tr("Machine"),
         {},
         Field::Name,
         [](const Shop& s, std::size_t row) { return CellValue::ofName(machine(s, row).name); },
         [](EditedShop& s, std::size_t row, const QString& text) {
             renameMachine(s, machineAt(s, row).first, machineAt(s, row).second, typedName(text));
         }},
        {tr("Speed"),
         tr("At speed 2, work and setups take half as long."),
         Field::Speed,
         [](const Shop& s, std::size_t row) { return CellValue::ofNumber(machine(s, row).speed); },
         [](Shop& s, std::size_t row, const QString& text) {
             machine(s, row).speed = parseTypedNumber(text).value_or(1);
         },
         {},
         true},
        {tr("Calendar"), tr("Its shifts, from the Calendars tab."), Field::Calendar,
         [](const Shop& s, std::size_t row) {
             return CellValue::ofName(machine(s, row).calendar, tr("always open"));
         },
         [](Shop& s, std::size_t row, const QString& text) { machine(s, row).calendar = typedName(text); },
         [](const Shop& s, std::size_t) { return namesOf(s.calendars); }, false, shop.calendars.empty()},
        {tr("Set Up For"), tr("The family that it ran last, before this plan."), Field::InitialFamily,
         [](const Shop& s, std::size_t row) { return CellValue::ofName(machine(s, row).initialFamily); },
         [](Shop& s, std::size_t row, const QString& text) {
             machine(s, row).initialFamily = typedName(text);
         },
         [](const Shop& s, std::size_t row) {
             return setupsOf(s.stages[machineAt(s, row).first], machine(s, row)).families;
         },
         false, true},
        {withMomentUnit(tr("Available From"), shop),
         tr("It does nothing before this."),
         Field::AvailableFrom,
         [](const Shop& s, std::size_t row) {
             return machine(s, row).availableFrom == Moment()
                        ? CellValue{{}, 0}
                        : CellValue::ofMoment(machine(s, row).availableFrom, s);
         },
         [](Shop& s, std::size_t row, const QString& text) {
             machine(s, row).availableFrom = typedMoment(text, s).value_or(Moment());
         },
         {},
         true,
         true}};
    if (choices().couplings) {
        columns.push_back({tr("Load Capacity"),
                           tr("The machine runs several jobs of one family at once, as an oven does. Their "
                              "sizes add up to no more than this."),
                           Field::Capacity,
                           [](const Shop& s, std::size_t row) {
                               const std::optional<double> capacity = machine(s, row).capacity;
                               return capacity ? CellValue::ofNumber(*capacity)
                                               : CellValue{.hint = tr("one job")};
                           },
                           [](Shop& s, std::size_t row, const QString& text) {
                               machine(s, row).capacity = parseTypedNumber(text);
                           },
                           {},
                           true});
    }
    if (choices().productData) std::ranges::move(machineSetupColumns(shop), std::back_inserter(columns));
    return columns;
}

std::optional<std::size_t> MachineTable::rowOf(const Place& place) const {
    return place.machine && !place.job ? std::optional(machinesBefore(shop(), *place.stage) + *place.machine)
                                       : std::nullopt;
}

std::size_t MachineTable::insert(Shop& shop, std::size_t at, std::size_t howMany) const {
    if (shop.stages.empty()) throw InputError("no-stages", {}, Text::tr("The shop has no stages."));
    const auto [stage, before] = at == 0 ? std::pair<std::size_t, std::size_t>() : machineAt(shop, at - 1);
    insertMachines(shop.stages[stage], at == 0 ? 0 : before + 1, howMany);
    return at;
}

void MachineTable::duplicate(Shop& shop, std::size_t row) const {
    duplicateMachine(shop, machineAt(shop, row).first, machineAt(shop, row).second);
}

void MachineTable::remove(Shop& shop, std::size_t row) const {
    removeMachine(shop, machineAt(shop, row).first, machineAt(shop, row).second);
}

void MachineTable::swapWithNext(Shop& shop, std::size_t row) const {
    if (machineAt(shop, row).first != machineAt(shop, row + 1).first)
        throw InputError("bad-move", {}, Text::tr("A machine moves only within its stage."));
    std::swap(machine(shop, row), machine(shop, row + 1));
}

}  // namespace millrace
