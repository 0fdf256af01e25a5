#include <algorithm>
#include <filesystem>

#include "core/base/strings.h"
#include "core/io/import/choice_keys.h"
#include "core/io/import/draft.h"
#include "core/io/import/setup_keys.h"
#include "core/shop/name_index.h"

namespace millrace {
namespace {

void checkEntries(std::size_t families, std::size_t stages) {
    throwOnErrors(checkSize({.setupEntries = static_cast<double>(families * families * stages)}));
}

std::optional<std::size_t> stageOfMatrix(Draft& draft, const Table& table) {
    if (const auto chosen = choicesFor(table.name, draft.options).stage)
        return chosen->empty() ? std::nullopt : draft.stageAt({table, 0, 0}, *chosen);
    return stageNamedBy(draft, table);
}

/// The machine that the matrix names in its corner: after its stage, or alone if no stage is named.
std::optional<std::pair<std::size_t, Machine*>> machineOfMatrix(Draft& draft, const Table& table,
                                                                bool namesStage) {
    const std::string& label = table.columns[0].label;
    const std::string& corner = table.columns[0].heading.name;
    const std::string sheet = table.sheet->name.empty()
                                  ? std::filesystem::path(table.sheet->file).stem().string()
                                  : table.sheet->name;
    std::vector<std::pair<std::size_t, Machine*>> found;
    for (std::size_t k = 0; k < draft.shop.stages.size(); ++k) {
        for (Machine& machine : draft.shop.stages[k].machines) {
            const std::string whole = draft.shop.stages[k].name + std::string(kMachineOfStage) + machine.name;
            if (corner == whole || label.substr(0, label.rfind(" (")) == whole) return std::pair(k, &machine);
            const auto names = [&](const std::string& words) { return holdsName(words, machine.name); };
            if (!namesStage && (names(corner) || names(sheet) || std::ranges::any_of(table.titles, names)))
                found.emplace_back(k, &machine);
        }
    }
    return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

Setups readMatrix(Draft& draft, const Table& table) {
    std::vector<std::size_t> columns;
    std::vector<std::string> families;
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        if (table.columns[c].role != Role::Setup) continue;
        columns.push_back(c);
        families.push_back(nameInCell(table.columns[c].label));
    }
    checkEntries(families.size(), 1);
    Setups setups = blankSetups(families);
    std::vector<bool> seen(families.size() + 1);

    for (const std::size_t row : table.rows) {
        const Draft::Spot label{table, row, table.column(Role::From)};
        auto from = findName(families, draft.cells.name(label));
        if (!from && meansInitial(label.cell().text)) from = families.size();
        if (!from || seen[*from]) {
            draft.cells.report("bad-matrix", label,
                               (from ? Text::tr("The family “%1” stands twice.")
                                     : Text::tr("“%1” labels a row of the setup matrix, but no column."))
                                   .arg(abridged(label.cell().display())));
            continue;
        }
        seen[*from] = true;
        std::vector<double>& target = *from < families.size() ? setups.matrix[*from] : setups.initial;
        for (std::size_t to = 0; to < columns.size(); ++to) {
            const Draft::Spot spot{table, row, columns[to]};
            if (to != *from || folded(spot.cell().text) != "x") target[to] = setupAt(draft, spot);
        }
    }
    for (std::size_t f = 0; f < families.size(); ++f) {
        if (!seen[f])
            draft.cells.report(
                "bad-matrix", {table, 0, columns[f]},
                Text::tr("“%1” labels a column of the setup matrix, but no row.").arg(abridged(families[f])));
    }
    if (families.size() > 1) {
        draft.notes.push_back(Text::tr("In “%1”, the setup from “%2” to “%3” is %4.")
                                  .arg(table.name)
                                  .arg(families[0])
                                  .arg(families[1])
                                  .arg(Text::join({Text::number(roundedNumber(setups.matrix[0][1], 4)),
                                                   Text::verbatim(kTimeUnits[draft.shop.timeUnit])},
                                                  " ")));
    }
    return setups;
}

void keyJobsBy(Draft& draft, const Setups& setups, std::size_t stage) {
    if (!draft.exported)
        useAsFamily(draft, findSetupKey(draft.shop, {setups.families.begin(), setups.families.end()}), stage);
}

void applyToAllStages(Draft& draft, const Table& table) {
    const Setups setups = readMatrix(draft, table);
    std::vector<Stage>& stages = draft.shop.stages;
    checkEntries(setups.families.size(), stages.size());
    std::vector<Question::Answer> answers{{Text::tr("For all stages"), {{"setups-for", table.name + '='}}}};
    for (std::size_t k = 0; k < stages.size(); ++k) {
        if (!stages[k].setups.empty()) continue;
        keyJobsBy(draft, setups, k);
        stages[k].setups = setups;
        answers.push_back(
            {Text::tr("For %1").arg(stages[k].name), {{"setups-for", table.name + '=' + stages[k].name}}});
    }
    draft.notes.push_back(Text::tr("The matrix “%1” names no stage, so it holds for every stage without "
                                   "setups of its own (--setups-for).")
                              .arg(table.name));
    if (answers.size() > 2 && !choicesFor(table.name, draft.options).stage)
        draft.cells.ask("setups-for-all", &table,
                        Text::tr("The setups in “%1” name no stage. Which are they for?").arg(table.name),
                        std::move(answers));
}

}  // namespace

void readSetups(Draft& draft) {
    readSetupLists(draft);
    const Table* general = nullptr;
    for (const Table& table : draft.tablesOf(TableKind::SetupMatrix)) {
        const auto stage = stageOfMatrix(draft, table);
        const auto owner =
            machineOfMatrix(draft, table, stage || choicesFor(table.name, draft.options).stage);
        if (owner && owner->second->setups.empty()) {
            Setups setups = readMatrix(draft, table);
            keyJobsBy(draft, setups, owner->first);
            owner->second->setups = std::move(setups);
            continue;
        }
        if (table.columns[0].label.find(kMachineOfStage) != std::string::npos &&
            (!stage || draft.shop.stages[*stage].name != table.columns[0].heading.name)) {
            draft.cells.report(
                "unknown-machine", {table, 0, 0},
                Text::tr("“%1” is not a stage and one of its machines, or that machine has a matrix already.")
                    .arg(abridged(table.columns[0].heading.name)));
            continue;
        }
        if (stage ? !draft.shop.stages[*stage].setups.empty() : general != nullptr) {
            std::vector<Question::Answer> answers;
            for (const Stage& other : draft.shop.stages) {
                if (other.setups.empty())
                    answers.push_back({Text::tr("For %1").arg(other.name),
                                       {{"setups-for", table.name + '=' + other.name}}});
            }
            answers.push_back({Text::tr("Leave the table out"), {{"table", table.name + "=ignore"}}});
            draft.cells.ask(
                "ambiguous-stage", &table,
                Text::tr("Another table has the setups for the same stages. Which stage is “%1” for?")
                    .arg(table.name),
                std::move(answers), Severity::Error);
        } else if (stage) {
            Setups setups = readMatrix(draft, table);
            keyJobsBy(draft, setups, *stage);
            draft.shop.stages[*stage].setups = std::move(setups);
            draft.notes.push_back(Text::tr("The matrix “%1” holds the setups of “%2”.")
                                      .arg(table.name)
                                      .arg(draft.shop.stages[*stage].name));
        } else {
            general = &table;
        }
    }
    if (general != nullptr) applyToAllStages(draft, *general);
}

}  // namespace millrace
