#include "core/io/import/stage_columns.h"

#include <algorithm>
#include <functional>

#include "core/base/strings.h"
#include "core/io/import/read_operation.h"
#include "core/shop/shop_size.h"

namespace millrace {

StageColumns::StageColumns(Draft& draft, const Table& table) : draft_(draft), table_(table) {
    const std::vector<std::string> earlier = namesOf(draft.shop.stages);
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        if (table.columns[c].role != Role::StageTime) continue;
        const std::string& heading = table.columns[c].heading.name;
        const auto [name, machine] =
            placeOf(heading.empty() ? "S" + std::to_string(times_.size() + 1) : heading);
        std::optional<std::size_t> stage = findName(earlier, name);
        for (const Target& other : times_) {
            if (draft.shop.stages[*other.stage].name != name) continue;
            stage = other.stage;
            if (other.machine == machine)
                draft.cells.report("duplicate-name", {table, 0, c},
                                   Text::tr("The stage “%1” stands twice.").arg(name));
        }
        times_.push_back({c, stage ? stage : draft.addStage(name), machine});
        draft.addMachine(*times_.back().stage, machine);
        if (const auto& machines = draft.shop.stages[*times_.back().stage].machines;
            machines.size() == 2 && name == stemOf(machine) && !draft.listsStage(name) && heading == machine)
            draft.askAboutAlike(
                &table,
                Text::tr("There are times for “%1” and “%2”. Does a job need one of them, or both?")
                    .arg(machines[0].name)
                    .arg(machine),
                AlikeNames::Machines);
    }
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const Table::Column& column = table.columns[c];
        if (column.role == Role::StageTime || column.role == Role::Ignored || column.role == Role::Detail)
            continue;
        const auto owner = std::ranges::find_if(times_, [&](const Target& time) {
            return table.columns[time.column].heading.name == column.stage;
        });
        rules_.push_back(column.stage.empty() || owner == times_.end()
                             ? Target{c}
                             : Target{c, owner->stage, owner->machine});
    }
}

std::pair<std::string, std::string> StageColumns::placeOf(const std::string& heading) const {
    if (draft_.listsStage(heading) || draft_.exported) return {heading, ""};
    if (const std::size_t at = heading.find(kMachineOfStage); at != std::string::npos)
        return {heading.substr(0, at), heading.substr(at + kMachineOfStage.size())};
    for (const ListedMachine& listed : draft_.listedMachines) {
        if (!listed.stage.empty() && asciiLower(listed.name) == asciiLower(heading))
            return {listed.stage, listed.name};
    }
    const std::string stem = stemOf(heading);
    const auto isTwin = [&](const Table::Column& other) {
        return other.role == Role::StageTime && other.heading.name != heading &&
               stemOf(other.heading.name) == stem;
    };
    const bool machines =
        draft_.options.alikeNames ? draft_.options.alikeNames == AlikeNames::Machines : meansLine(stem);
    if (machines && stem != heading && std::ranges::any_of(table_.columns, isTwin)) return {stem, heading};
    return {heading, ""};
}

void StageColumns::read(std::size_t row, std::vector<Operation>& operations,
                        std::optional<std::size_t> job) const {
    for (const auto& [column, stage, machine] : times_) {
        readTime(draft_, {table_, row, column}, machine, operations[*stage],
                 job ? std::optional(std::pair(*job, *stage)) : std::nullopt);
        if (job && machine.empty() && table_.column(Role::Product) &&
            isDash(table_.grid.at(row, column).text))
            draft_.dashedOperations.emplace(*job, *stage);
    }
    for (const auto& [column, stage, machine] : rules_) {
        const Draft::Spot spot{table_, row, column};
        const Role role = table_.columns[column].role;
        const std::string only =
            role == Role::OnlyOn && !stage ? draft_.listedStageOf(draft_.cells.name(spot)) : "";
        for (std::size_t k = 0; k < operations.size() && !spot.cell().empty(); ++k) {
            if (stage.value_or(k) != k || operations[k].skipped() ||
                (!only.empty() && draft_.shop.stages[k].name != only))
                continue;
            // A wait is between two operations.
            const bool last = std::all_of(operations.begin() + static_cast<long>(k) + 1, operations.end(),
                                          std::mem_fn(&Operation::skipped));
            if (last && !stage && (role == Role::Lag || role == Role::MaxWait || role == Role::TransferLot))
                continue;
            readRule(draft_, spot, machine, operations[k]);
            if (job && role == Role::Setup) draft_.fixedSetups.emplace(*job, k);
        }
    }
}

void StageColumns::readMachineCounts(std::size_t row) const {
    for (const Target& time : times_) {
        const double count = draft_.cells.number({table_, row, time.column}).value_or(1);
        throwOnErrors(checkSize({.machinesPerStage = count}));
        if (time.machine.empty())
            draft_.shop.stages[*time.stage].machines =
                numberedShop(0, {static_cast<std::size_t>(count)}).stages[0].machines;
    }
    draft_.notes.push_back(Text::tr("The line “%1” gives each stage's number of machines.")
                               .arg(table_.grid.at(row, *table_.column(Role::Job)).text));
}

bool StageColumns::hasTimes(std::size_t row) const {
    return std::ranges::any_of(
        times_, [&](const Target& time) { return !holdsNothing(table_.grid.at(row, time.column)); });
}

}  // namespace millrace
