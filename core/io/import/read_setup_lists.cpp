#include <algorithm>

#include "core/base/strings.h"
#include "core/io/import/choice_keys.h"
#include "core/io/import/setup_keys.h"
#include "core/io/import/spelling.h"
#include "core/shop/name_index.h"
#include "core/shop/shop_size.h"

namespace millrace {
namespace {

/// A family, or nothing for any. The empty name stands before a machine's first job.
using Side = std::optional<std::string>;

struct ListedSetups {
    std::vector<std::string> families;
    std::set<std::string> known;
    std::map<std::pair<Side, Side>, double> pairs;

    void add(const Side& family) {
        if (family && !family->empty() && known.insert(*family).second) families.push_back(*family);
    }

    /// The row that says most holds. A * stands for any other family.
    std::optional<double> between(const std::string& from, const std::string& to) const {
        for (const auto& pair :
             {std::pair<Side, Side>{from, to}, {std::nullopt, to}, {from, std::nullopt}, {}}) {
            const auto found = pairs.find(pair);
            if (found != pairs.end() && (pair.first || !from.empty()) &&
                (from != to || (pair.first && pair.second)))
                return found->second;
        }
        return std::nullopt;
    }

    /// Rules know neither a machine's first job, nor a setup within one value.
    bool fitsRules() const {
        const auto needsTable = [](const auto& entry) {
            return entry.second != 0 && entry.first.first &&
                   (entry.first.first->empty() || entry.first.first == entry.first.second);
        };
        return pairs.size() <= limits::kChangeoverRules && std::ranges::none_of(pairs, needsTable);
    }
};

Setups tableOfList(Draft& draft, std::size_t k, ListedSetups list) {
    const std::string& stage = draft.shop.stages[k].name;
    std::vector<std::string> unlisted;
    const bool applies = std::ranges::any_of(
        draft.shop.jobs, [&](const Job& job) { return list.known.contains(familyAt(job, k)); });
    for (const Job& job : draft.shop.jobs) {
        if (job.operations[k].skipped() || list.known.contains(familyAt(job, k))) continue;
        unlisted.push_back(familyAt(job, k));
        list.add(unlisted.back());
    }
    const std::size_t count = list.families.size();
    throwOnErrors(checkSize({.setupEntries = draft.setupEntries += static_cast<double>(count * count)}));
    Setups setups = blankSetups(list.families);
    std::size_t missing = 0;
    for (std::size_t to = 0; to < count; ++to) {
        setups.initial[to] = list.between("", list.families[to]).value_or(0);
        for (std::size_t from = 0; from < count; ++from) {
            const auto setup = list.between(list.families[from], list.families[to]);
            setups.matrix[from][to] = setup.value_or(0);
            missing += !setup && from != to ? 1 : 0;
        }
    }
    if (missing == 0) return setups;
    draft.notes.push_back(
        Text::tr("Changes of family at “%1” that are not listed take no setup. There are %2.")
            .arg(stage)
            .arg(missing));
    if (!unlisted.empty())
        draft.notes.push_back(Text::tr("The setups of “%1” never mention: %2.")
                                  .arg(stage)
                                  .arg(abridged(joined(unlisted), 200)));
    if (!applies && !unlisted.empty())
        draft.cells.ask("setups-never-apply", nullptr,
                        Text::tr("No order has any of the values that the setups of “%1” name, such as “%2”.")
                            .arg(stage)
                            .arg(list.families.front()),
                        {CellReader::accepting("setups-never-apply", Text::tr("Plan without them"))});
    return setups;
}

void addRules(Draft& draft, std::size_t k, const ListedSetups& list, const SetupKey& key) {
    const std::string attribute = useAsAttribute(draft, key);
    std::vector<ChangeoverRule> rules;
    for (const auto& [pair, setup] : list.pairs) {
        if (!pair.first || (!pair.first->empty() && pair.first != pair.second))
            rules.push_back({attribute, pair.first, pair.second, setup});
    }
    std::ranges::stable_sort(rules, {},
                             [](const ChangeoverRule& rule) { return std::pair(!rule.to, !rule.from); });
    Stage& stage = draft.shop.stages[k];
    stage.changeovers.rules.insert(stage.changeovers.rules.end(), rules.begin(), rules.end());
    draft.notes.push_back(Text::tr("The setups of “%1” go by the orders' “%2”, whose values they name.")
                              .arg(stage.name)
                              .arg(attribute));
}

void applyList(Draft& draft, std::size_t k, const std::string& machine, const ListedSetups& list) {
    Stage& stage = draft.shop.stages[k];
    const SetupKey key = findSetupKey(draft.shop, list.known);
    const bool taken = !stage.setups.empty() && machine.empty();
    if (machine.empty() && list.fitsRules() && key.kind != SetupKey::Kind::Job &&
        (taken || (key.kind == SetupKey::Kind::Text && hasFamilies(draft))))
        return addRules(draft, k, list, key);
    if (taken)
        throw InputError("ambiguous-stage", {},
                         Text::tr("Two lists have the setups of “%1”. Put them into one.").arg(stage.name));
    useAsFamily(draft, key, k);
    (machine.empty() ? stage.setups : std::ranges::find(stage.machines, machine, &Machine::name)->setups) =
        tableOfList(draft, k, list);
}

/// The stage and the machine that a row is for. Nothing after an error.
using ListOwner = std::pair<std::optional<std::size_t>, std::string>;

std::optional<ListOwner> ownerOfRow(Draft& draft, const Table& table, std::size_t row,
                                    const std::string& stageName) {
    const Draft::Spot machineSpot{table, row, table.column(Role::Machine)};
    const std::string machine = draft.cells.name(machineSpot);
    const std::vector<Stage>& stages = draft.shop.stages;
    const auto hasIt = [](const std::string& name) {
        return [&name](const Stage& stage) {
            return std::ranges::count(stage.machines, name, &Machine::name) > 0;
        };
    };
    if (machine.empty() || machine == "*") {
        if (stageName.empty() || stageName == "*") return ListOwner();
        if (!findName(namesOf(stages), stageName) && std::ranges::count_if(stages, hasIt(stageName)) == 1)
            return ListOwner(std::ranges::find_if(stages, hasIt(stageName)) - stages.begin(), stageName);
    }
    const auto stage = stageName.empty() ? stageWithMachine(draft, machineSpot, machine)
                                         : draft.stageAt({table, row, table.column(Role::Stage)}, stageName);
    if (!stage) return std::nullopt;
    if (hasIt(machine)(stages[*stage])) return ListOwner(stage, machine);
    if (machine.empty() || machine == "*" || machine == stages[*stage].name) return ListOwner(stage, "");
    draft.cells.report("unknown-machine", machineSpot,
                       Text::tr("The stage has no machine “%1”.").arg(abridged(machine)));
    return std::nullopt;
}

std::map<ListOwner, ListedSetups> listsIn(Draft& draft, const Table& table) {
    std::map<ListOwner, ListedSetups> lists;
    RepeatedName stages;
    const std::optional<std::string> chosen = choicesFor(table.name, draft.options).stage;
    const auto named = chosen || table.column(Role::Stage) || table.column(Role::Machine)
                           ? std::nullopt
                           : stageNamedBy(draft, table);
    stages.next(named ? draft.shop.stages[*named].name : chosen.value_or(""));
    for (const std::size_t row : table.rows) {
        const auto spot = [&](Role role) { return Draft::Spot{table, row, table.column(role)}; };
        const auto side = [&](Role role) -> Side {
            const std::string& text = spot(role).cell().text;
            if (text == "*" || (!isLiteral(text) &&
                                among("any all other others alle beliebig todos cualquiera", folded(text))))
                return std::nullopt;
            return role == Role::From && meansInitial(text) ? "" : draft.cells.name(spot(role));
        };
        const auto owner = ownerOfRow(draft, table, row, stages.next(draft.cells.name(spot(Role::Stage))));
        const std::pair pair(side(Role::From), side(Role::To));
        const double setup = setupAt(draft, spot(Role::Setup));
        if (pair.second == "")
            draft.cells.report("empty-name", spot(Role::To), Text::tr("The name is empty."));
        if (pair.second == "" || !owner) continue;
        ListedSetups& list = lists[*owner];
        list.add(pair.first);
        list.add(pair.second);
        if (list.pairs.emplace(pair, setup).first->second != setup)
            draft.cells.report("conflict", spot(Role::Setup),
                               Text::tr("The setup from “%1” to “%2” has another value above.")
                                   .arg(pair.first.value_or("*"))
                                   .arg(pair.second.value_or("*")));
    }
    return lists;
}

}  // namespace

void readSetupLists(Draft& draft) {
    // The lists of single stages come first, since one without a stage is for those that are left.
    std::vector<std::pair<const Table*, ListedSetups>> general;
    for (const Table& table : draft.tablesOf(TableKind::SetupList)) {
        if (!draft.hasColumns(table, {Role::From, Role::To, Role::Setup})) continue;
        for (auto& [owner, list] : listsIn(draft, table)) {
            if (owner.first) {
                applyList(draft, *owner.first, owner.second, list);
            } else {
                general.emplace_back(&table, std::move(list));
            }
        }
    }
    std::vector<std::size_t> bare;
    for (std::size_t k = 0; k < draft.shop.stages.size(); ++k) {
        if (draft.shop.stages[k].setups.empty()) bare.push_back(k);
    }
    for (const auto& [table, list] : general) {
        std::vector<Question::Answer> answers{
            {Text::tr("For all stages"), {{"setups-for", table->name + '='}}}};
        for (const std::size_t k : bare) {
            applyList(draft, k, {}, list);
            answers.push_back({Text::tr("For %1").arg(draft.shop.stages[k].name),
                               {{"setups-for", table->name + '=' + draft.shop.stages[k].name}}});
        }
        if (bare.size() > 1 && !choicesFor(table->name, draft.options).stage)
            draft.cells.ask(
                "setups-for-all", table,
                Text::tr("The setups in “%1” name no stage. Which are they for?").arg(table->name),
                std::move(answers));
    }
}

}  // namespace millrace
