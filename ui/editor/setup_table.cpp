#include "ui/editor/setup_table.h"

#include "core/io/import/notation.h"
#include "core/io/import/vocabulary.h"
#include "core/shop/edits.h"
#include "core/shop/shop_size.h"
#include "ui/text/strings.h"
#include "ui/text/typed_text.h"

namespace millrace {
namespace {

std::size_t familyOfRow(std::size_t row) {
    if (row == 0)
        throw InputError("fixed-row", {},
                         Text::tr("The row for a machine's first job stays where and as it is."));
    return row - 1;
}

template <class SomeSetups>
auto& entry(SomeSetups& setups, std::size_t row, std::size_t to) {
    return row == 0 ? setups.initial[to] : setups.matrix[row - 1][to];
}

}  // namespace

void SetupTable::showStage(std::size_t stage) {
    stage_ = stage;
    refresh();
}

void SetupTable::showMachine(std::optional<std::size_t> machine) {
    machine_ = machine;
    refresh();
}

bool SetupTable::showsMachineWithoutTable() const {
    return machine_ && stage_ < shop().stages.size() && *machine_ < shop().stages[stage_].machines.size() &&
           setupsIn(shop()).empty();
}

void SetupTable::giveMachineATable() {
    attempt(tr("Add Families"), [this](Shop& s) {
        Machine& machine = s.stages[stage_].machines[*machine_];
        machine.setups = s.stages[stage_].setups;
        const auto toTimes = [speed = machine.setupSpeed.value_or(machine.speed)](std::vector<double>& row) {
            for (double& work : row) work /= speed;
        };
        toTimes(machine.setups.initial);
        std::ranges::for_each(machine.setups.matrix, toTimes);
        appendFamilies(s, unlistedFamilies(s, stage_, machine.setups));
    });
}

std::size_t SetupTable::count(const Shop& shop) const {
    return stage_ < shop.stages.size() ? setupsIn(shop).families.size() + 1 : 0;
}

std::vector<TableColumn> SetupTable::makeColumns(const Shop& shop) const {
    if (stage_ >= shop.stages.size()) return {};
    const Setups& setups = setupsIn(shop);
    double largest = setups.empty() ? 0 : std::ranges::max(setups.initial);
    for (const auto& row : setups.matrix) largest = std::max(largest, std::ranges::max(row));

    std::vector<TableColumn> columns{
        {withUnit(tr("From ↓  To →"), shop),
         machine_
             ? tr("The setup time before a job of the column's family, after one of the row's.")
             : tr("The setup before a job of the column's family, after one of the row's. Speed divides it."),
         Field::Families,
         [this](const Shop& s, std::size_t row) {
             return row == 0 ? CellValue{.hint = tr("A machine's first job")}
                             : CellValue::ofName(setupsIn(s).families[row - 1]);
         },
         [this](Shop& s, std::size_t row, const QString& text) {
             renameFamily(s, std::string(setupsIn(s).families[familyOfRow(row)]), typedName(text));
         }}};
    for (std::size_t to = 0; to < setups.families.size(); ++to) {
        columns.push_back({shown(setups.families[to]),
                           {},
                           Field::Setup,
                           [this, to, largest](const Shop& s, std::size_t row) {
                               CellValue value = CellValue::ofNumber(entry(setupsIn(s), row, to));
                               value.shade = largest > 0 ? std::max(0.0, *value.number / largest) : 0;
                               return value;
                           },
                           [this, to](Shop& s, std::size_t row, const QString& text) {
                               entry(setupsIn(s), row, to) = parseTypedDuration(text, s.timeUnit).value_or(0);
                           },
                           {},
                           true});
    }
    return columns;
}

std::optional<std::size_t> SetupTable::rowOf(const Place& place) const {
    const bool ofSetups =
        place.field == Field::Setup || place.field == Field::InitialSetup || place.field == Field::Families;
    return ofSetups && place.stage == stage_ && place.machine == machine_
               ? std::optional(place.row ? *place.row + 1 : 0)
               : std::nullopt;
}

void SetupTable::appendFamilies(Shop& shop, const std::vector<std::string>& names) const {
    Setups& setups = setupsIn(shop);
    const auto size = static_cast<double>(setups.families.size() + names.size());
    throwOnErrors(checkSize({.setupEntries = size * size}));
    for (const std::string& name : names) insertFamily(setups, setups.families.size(), name);
}

std::size_t SetupTable::insert(Shop& shop, std::size_t at, std::size_t howMany) const {
    if (stage_ >= shop.stages.size()) throw InputError("no-stages", {}, Text::tr("The shop has no stages."));
    Setups& setups = setupsIn(shop);
    const auto names =
        freshNames(tr("Family").toStdString(), setups.families.size() + 1, howMany, knownFamilies(shop));
    if (howMany == 1) {
        insertFamily(setups, at - 1, names.front());
    } else {
        appendFamilies(shop, names);
    }
    return at;
}

void SetupTable::duplicate(Shop& shop, std::size_t row) const {
    Setups& setups = setupsIn(shop);
    duplicateFamily(setups, familyOfRow(row),
                    freshNames(setups.families[familyOfRow(row)], 2, 1, setups.families).front());
}

void SetupTable::remove(Shop& shop, std::size_t row) const {
    if (row > 0) removeFamily(shop.stages[stage_], setupsIn(shop), row - 1);
}

void SetupTable::swapWithNext(Shop& shop, std::size_t row) const {
    swapFamilies(setupsIn(shop), familyOfRow(row), row);
}

bool SetupTable::pasteLabelled(const std::vector<std::vector<std::string>>& block) {
    std::vector<std::string> across;
    for (std::size_t c = 1; c < block[0].size(); ++c) across.push_back(nameInCell(block[0][c]));
    const auto isLabel = [&](const std::vector<std::string>& line) {
        return std::ranges::count(across, nameInCell(line[0])) > 0 || meansInitial(line[0]);
    };
    const bool labelled = block.size() > 1 && std::ranges::count(across, "") == 0 && !across.empty() &&
                          std::all_of(block.begin() + 1, block.end(), isLabel);
    // Numbers alone may match by chance.
    if (!labelled || stage_ >= shop().stages.size() || readNumber(block[0][0]).any()) return false;

    attempt(tr("Paste"), [&](Shop& s) {
        Setups& setups = setupsIn(s);
        const auto indexOf = [&](const std::string& name) -> std::size_t {
            return std::ranges::find(setups.families, name) - setups.families.begin();
        };
        for (const std::string& name : across) {
            if (indexOf(name) == setups.families.size()) appendFamilies(s, {name});
        }
        for (auto line = block.begin() + 1; line != block.end(); ++line) {
            const std::string from = nameInCell(line->front());
            const std::size_t row = std::ranges::count(across, from) > 0 ? indexOf(from) + 1 : 0;
            for (std::size_t c = 1; c < std::min(line->size(), across.size() + 1); ++c)
                entry(setups, row, indexOf(across[c - 1])) =
                    parseTypedDuration(toQt((*line)[c]), s.timeUnit).value_or(0);
        }
    });
    return true;
}

std::size_t SetupTable::missingFamilies() const {
    return stage_ < shop().stages.size() ? unlistedFamilies(shop(), stage_, setupsIn(shop())).size() : 0;
}

void SetupTable::addMissingFamilies() {
    attempt(tr("Add Families"),
            [this](Shop& s) { appendFamilies(s, unlistedFamilies(s, stage_, setupsIn(s))); });
}

void SetupTable::copyTo(const std::vector<std::size_t>& stages) {
    attempt(tr("Copy Setups"), [&](Shop& s) {
        for (const std::size_t k : stages) s.stages[k].setups = setupsIn(s);
    });
}

}  // namespace millrace
