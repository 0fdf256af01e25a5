#include "core/io/import/draft.h"

#include <algorithm>
#include <cmath>

#include "core/base/strings.h"
#include "core/io/import/choice_keys.h"
#include "core/shop/limits.h"

namespace millrace {

std::vector<std::reference_wrapper<const Table>> Draft::tablesOf(TableKind kind) const {
    std::vector<std::reference_wrapper<const Table>> found;
    for (const Table& table : tables) {
        if (table.kind == kind) found.emplace_back(table);
    }
    return found;
}

bool Draft::hasColumns(const Table& table, std::initializer_list<Role> roles) {
    bool all = true;
    for (const Role role : roles) {
        if (table.column(role)) continue;
        std::vector<Question::Answer> answers;
        for (std::size_t c = 0; c < table.columns.size() && answers.size() < 5; ++c) {
            if (table.columns[c].role != Role::Ignored && table.columns[c].role != Role::Detail) continue;
            answers.push_back({table.describeColumn(c), roleAnswer(tables, table, c, role).choices});
        }
        answers.push_back({Text::tr("Leave the table out"), {{"table", table.name + "=ignore"}}});
        cells.ask("missing-column", &table,
                  Text::tr("The table “%1” needs a column “%2”. Which one is it?")
                      .arg(table.name)
                      .arg(nameOf(role)),
                  std::move(answers), Severity::Error);
        all = false;
    }
    return all;
}

bool Draft::keepsQuantities() const {
    return options.productsElsewhere || std::ranges::any_of(tables, [](const Table& table) {
               return table.column(Role::PieceTime) || table.column(Role::Product) ||
                      table.column(Role::TransferLot);
           });
}

void Draft::readTexts(const Table& table, std::size_t row, Role role, Texts& texts) {
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const Spot spot{table, row, c};
        const Table::Column& column = table.columns[c];
        if (column.role != role || spot.blank()) continue;
        if (column.heading.role == Role::Attribute || column.heading.role == Role::Detail) {
            texts[column.heading.name] = cells.name(spot);
        } else if (spot.cell().kind != Cell::Kind::Error) {
            // A column that was only kept must not stop the import.
            const bool unique = !column.label.empty() &&
                                std::ranges::count(table.columns, column.label, &Table::Column::label) == 1;
            const std::string heading = abridged(nameInCell(column.label), 200) +
                                        (unique ? "" : " (" + table.grid.columnLabel(c) + ')');
            texts[std::string(trimmed(heading))] =
                abridged(nameInCell(spot.cell().display()), limits::kNameBytes - 10);
        }
    }
}

std::string Draft::listedStageOf(const std::string& machine) const {
    const auto found = std::ranges::find(listedMachines, machine, &ListedMachine::name);
    return found == listedMachines.end() || machine.empty() ? "" : found->stage;
}

bool Draft::listsStage(const std::string& stage) const {
    return std::ranges::count(listedMachines, stage, &ListedMachine::stage) > 0;
}

void Draft::askAboutAlike(const Table* table, Text what, AlikeNames assumed) {
    if (options.alikeNames) return;
    std::vector<Question::Answer> answers{{Text::tr("A choice of machines"), {{"alike", "machines"}}},
                                          {Text::tr("Stages, one after another"), {{"alike", "stages"}}}};
    if (assumed == AlikeNames::Stages) std::swap(answers[0], answers[1]);
    cells.ask("alike-names", table, std::move(what), std::move(answers));
}

void Draft::addMachine(std::size_t stage, const std::string& name) {
    std::vector<Machine>& machines = shop.stages[stage].machines;
    if (!name.empty() && std::ranges::count(machines, name, &Machine::name) == 0) machines.push_back({name});
    throwOnErrors(checkSize({.machinesPerStage = static_cast<double>(machines.size())}));
}

std::optional<int> Draft::countAt(const Spot& spot) {
    const std::optional<double> number = cells.number(spot);
    if (!number) return std::nullopt;
    if (*number == std::floor(*number) && *number <= limits::kCount) return static_cast<int>(*number);
    cells.report("not-a-number", spot,
                 Text::tr("%1 is not a whole number up to %2.").arg(*number).arg(limits::kCount));
    return std::nullopt;
}

std::size_t Draft::addStage(const std::string& name) {
    throwOnErrors(checkSize({.stages = static_cast<double>(shop.stages.size() + 1)}));
    shop.stages.push_back({name});
    for (Job& job : shop.jobs) job.operations.emplace_back();
    for (Product& product : shop.products) product.operations.emplace_back();
    return shop.stages.size() - 1;
}

std::size_t Draft::addJob(const std::string& name) {
    throwOnErrors(checkSize({.jobs = static_cast<double>(shop.jobs.size() + 1)}));
    jobsByName.emplace(name, shop.jobs.size());
    shop.jobs.push_back({name, std::vector<Operation>(shop.stages.size())});
    return shop.jobs.size() - 1;
}

std::optional<std::size_t> Draft::stageAt(const Spot& spot, const std::string& name) {
    const auto names = namesOf(shop.stages);
    const auto stage = findName(names, name);
    if (!stage)
        cells.report("unknown-stage", spot,
                     Text::tr("No job has a stage “%1”. The stages are: %2.")
                         .arg(abridged(name))
                         .arg(abridged(joined(names), 300)));
    return stage;
}

std::optional<std::size_t> findName(const std::vector<std::string>& names, const std::string& name) {
    if (const auto exact = std::ranges::find(names, name); exact != names.end()) return exact - names.begin();
    const std::string key = spellingOf(name);
    if (std::ranges::count(names, key, spellingOf) != 1) return std::nullopt;
    return std::ranges::find(names, key, spellingOf) - names.begin();
}

}  // namespace millrace
