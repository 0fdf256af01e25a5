#include <algorithm>
#include <filesystem>

#include "core/base/strings.h"
#include "core/io/import/draft.h"
#include "core/shop/name_index.h"

namespace millrace {
namespace {

void checkEntries(std::size_t families, std::size_t stages) {
    throwOnErrors(checkSize({.setupEntries = static_cast<double>(families * families * stages)}));
}

/// The stage that the words name: all of them, or else the longest run of whole words.
std::optional<std::size_t> stageNamedIn(const Shop& shop, const std::string& words) {
    if (const auto exact = findName(namesOf(shop.stages), Heading(words).name)) return exact;
    const auto spaced = [](std::string text) {
        std::ranges::replace_if(
            text, [](char c) { return std::string_view("_-.:,()[]/\\").find(c) != std::string_view::npos; },
            ' ');
        return ' ' + asciiLower(text) + ' ';
    };
    std::optional<std::size_t> best;
    for (std::size_t k = 0; k < shop.stages.size(); ++k) {
        const std::string& name = shop.stages[k].name;
        if (spaced(words).find(spaced(name)) != std::string::npos &&
            (!best || name.size() > shop.stages[*best].name.size()))
            best = k;
    }
    return best;
}

std::optional<std::size_t> stageOfMatrix(Draft& draft, const Table& table) {
    if (const auto choices = draft.options.tables.find(table.name);
        choices != draft.options.tables.end() && choices->second.stage) {
        return choices->second.stage->empty() ? std::nullopt
                                              : draft.stageAt({table, 0, 0}, *choices->second.stage);
    }
    std::vector<std::string> clues{table.columns[0].label};
    clues.insert(clues.end(), table.titles.rbegin(), table.titles.rend());
    clues.push_back(table.sheet->name.empty() ? std::filesystem::path(table.sheet->file).stem().string()
                                              : table.sheet->name);
    for (const std::string& clue : clues) {
        if (const auto stage = stageNamedIn(draft.shop, clue)) return stage;
    }
    return std::nullopt;
}

/// The machine that the matrix names in its corner, after its stage.
Machine* machineOfMatrix(Draft& draft, const Table& table) {
    const std::string& corner = table.columns[0].heading.name;
    for (Stage& stage : draft.shop.stages) {
        for (Machine& machine : stage.machines) {
            if (corner == stage.name + std::string(kMachineOfStage) + machine.name) return &machine;
        }
    }
    return nullptr;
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
            if (to != *from || folded(spot.cell().text) != "x")
                target[to] = draft.cells.duration(spot).value_or(0);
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

/// Setups from rows of From, To and Setup. An empty From is a machine's first job.
using Pairs = std::map<std::pair<std::string, std::string>, double>;
struct ListedSetups {
    std::vector<std::string> families;
    std::set<std::string> known;
    Pairs pairs;

    void add(const std::string& family) {
        if (!family.empty() && known.insert(family).second) families.push_back(family);
    }
};

void applyList(Draft& draft, std::size_t k, ListedSetups list) {
    Stage& stage = draft.shop.stages[k];
    std::vector<std::string> unlisted;
    for (const Job& job : draft.shop.jobs) {
        if (job.operations[k].skipped() || list.known.contains(familyAt(job, k))) continue;
        unlisted.push_back(familyAt(job, k));
        list.add(unlisted.back());
    }
    checkEntries(list.families.size(), draft.shop.stages.size());
    stage.setups = blankSetups(list.families);
    const NameIndex index(list.families);
    std::size_t between = 0;
    for (const auto& [pair, setup] : list.pairs) {
        (pair.first.empty() ? stage.setups.initial
                            : stage.setups.matrix[index.at(pair.first)])[index.at(pair.second)] = setup;
        between += !pair.first.empty() && pair.first != pair.second ? 1 : 0;
    }
    if (const std::size_t missing = list.families.size() * (list.families.size() - 1) - between;
        missing > 0) {
        draft.notes.push_back(
            Text::tr("Changes of family at “%1” that are not listed take no setup. There are %2.")
                .arg(stage.name)
                .arg(missing));
    }
    if (!unlisted.empty())
        draft.notes.push_back(Text::tr("The setups of “%1” never mention: %2.")
                                  .arg(stage.name)
                                  .arg(abridged(joined(unlisted), 200)));
}

void readLists(Draft& draft) {
    std::map<std::optional<std::size_t>, ListedSetups> lists;
    for (const Table& table : draft.tablesOf(TableKind::SetupList)) {
        if (!draft.hasColumns(table, {Role::From, Role::To, Role::Setup})) continue;
        RepeatedName stages;
        for (const std::size_t row : table.rows) {
            const auto spot = [&](Role role) { return Draft::Spot{table, row, table.column(role)}; };
            const std::string& stageName = stages.next(draft.cells.name(spot(Role::Stage)));
            const auto stage = stageName.empty() ? std::nullopt : draft.stageAt(spot(Role::Stage), stageName);
            const std::string from =
                meansInitial(spot(Role::From).cell().text) ? "" : draft.cells.name(spot(Role::From));
            const std::string to = draft.cells.name(spot(Role::To));
            const double setup = draft.cells.duration(spot(Role::Setup)).value_or(0);
            if (to.empty()) draft.cells.report("empty-name", spot(Role::To), Text::tr("The name is empty."));
            if (to.empty() || (!stage && !stageName.empty())) continue;
            ListedSetups& list = lists[stage];
            list.add(from);
            list.add(to);
            if (list.pairs.emplace(std::pair(from, to), setup).first->second != setup) {
                draft.cells.report(
                    "conflict", spot(Role::Setup),
                    Text::tr("The setup from “%1” to “%2” has another value above.").arg(from).arg(to));
            }
        }
    }
    for (std::size_t k = 0; k < draft.shop.stages.size(); ++k) {
        if (lists.contains(k) || lists.contains(std::nullopt))
            applyList(draft, k, lists.contains(k) ? lists[k] : lists[std::nullopt]);
    }
}

}  // namespace

void readSetups(Draft& draft) {
    readLists(draft);
    const Table* general = nullptr;
    for (const Table& table : draft.tablesOf(TableKind::SetupMatrix)) {
        if (Machine* machine = machineOfMatrix(draft, table); machine != nullptr && machine->setups.empty()) {
            machine->setups = readMatrix(draft, table);
            continue;
        }
        const auto stage = stageOfMatrix(draft, table);
        if (table.columns[0].label.find(kMachineOfStage) != std::string::npos &&
            (!stage || draft.shop.stages[*stage].name != table.columns[0].heading.name)) {
            draft.cells.report(
                "unknown-machine", {table, 0, 0},
                Text::tr("“%1” is not a stage and one of its machines, or that machine has a matrix already.")
                    .arg(abridged(table.columns[0].heading.name)));
            continue;
        }
        if (stage ? !draft.shop.stages[*stage].setups.empty() : general != nullptr) {
            draft.cells.report("ambiguous-stage", table,
                               Text::tr("Another table has the setups for the same stages. Put this one's "
                                        "stage in its corner cell, or name it (--setups-for “%1=STAGE”).")
                                   .arg(table.name));
        } else if (stage) {
            draft.shop.stages[*stage].setups = readMatrix(draft, table);
            draft.notes.push_back(Text::tr("The matrix “%1” holds the setups of “%2”.")
                                      .arg(table.name)
                                      .arg(draft.shop.stages[*stage].name));
        } else {
            general = &table;
        }
    }
    if (general == nullptr) return;
    const Setups setups = readMatrix(draft, *general);
    checkEntries(setups.families.size(), draft.shop.stages.size());
    for (Stage& stage : draft.shop.stages) {
        if (stage.setups.empty()) stage.setups = setups;
    }
    draft.notes.push_back(Text::tr("The matrix “%1” names no stage, so it holds for every stage without "
                                   "setups of its own (--setups-for).")
                              .arg(general->name));
}

}  // namespace millrace
