#include <algorithm>
#include <utility>

#include "core/base/strings.h"
#include "core/io/import/choice_keys.h"
#include "core/io/import/draft.h"
#include "core/shop/name_index.h"
#include "core/shop/shop_size.h"

namespace millrace {
namespace {

/// The list that a row of needs adds to. Null after an error.
NeedList* needsOfRow(Draft& draft, const Table& table, std::size_t row, const NameIndex& products) {
    const auto spot = [&](Role role) { return Draft::Spot{table, row, table.column(role)}; };
    const std::optional<std::size_t> stage =
        draft.stageAt(spot(Role::Stage), draft.cells.name(spot(Role::Stage)));
    if (!stage) return nullptr;
    const std::string job = draft.cells.name(spot(Role::Job));
    const std::string product = draft.cells.name(spot(Role::Product));
    if (job.empty() && product.empty()) return &draft.shop.stages[*stage].needs;
    if (job.empty() ? !products.contains(product) : !draft.jobsByName.contains(job)) {
        draft.cells.report(
            job.empty() ? "unknown-product" : "unknown-job", spot(job.empty() ? Role::Product : Role::Job),
            (job.empty() ? Text::tr("There is no product “%1”.") : Text::tr("The shop has no job “%1”."))
                .arg(abridged(job.empty() ? product : job)));
        return nullptr;
    }
    Operation& operation = (job.empty() ? draft.shop.products[products.at(product)].operations
                                        : draft.shop.jobs[draft.jobsByName.at(job)].operations)[*stage];
    return operation.needs ? &*operation.needs : &operation.needs.emplace();
}

/// A cell may list several jobs, unless that is one job's name. A 0 stands for none.
std::vector<std::string> jobsIn(const Draft& draft, std::string list) {
    if (draft.jobsByName.contains(list)) return {list};
    std::ranges::replace(list, ';', ',');
    std::vector<std::string> names;
    for (const std::string_view name : split(list, ',')) {
        if (list != "0" && asciiLower(list) != "none") names.emplace_back(trimmed(name));
    }
    return names;
}

/// For each crew, the machines that may need it.
std::map<std::string, std::set<const Machine*>> usersOfCrews(const Shop& shop) {
    std::map<std::string, std::set<const Machine*>> users;
    const auto addFrom = [&](const auto& jobOrProduct) {
        for (std::size_t k = 0; k < shop.stages.size(); ++k) {
            const Operation& operation = jobOrProduct.operations[k];
            for (const Need& need : needsOf(shop.stages[k], operation)) {
                for (const Machine& machine : shop.stages[k].machines) {
                    if (processingTime(operation, machine, 1)) users[need.resource].insert(&machine);
                }
            }
        }
    };
    std::ranges::for_each(shop.jobs, addFrom);
    std::ranges::for_each(shop.products, addFrom);
    return users;
}

void dropNeeds(Shop& shop, const std::set<std::string>& crews) {
    const auto isDropped = [&](const Need& need) { return crews.contains(need.resource); };
    const auto dropFrom = [&](auto& jobOrProduct) {
        for (Operation& operation : jobOrProduct.operations) {
            if (operation.needs && std::erase_if(*operation.needs, isDropped) > 0 && operation.needs->empty())
                operation.needs.reset();
        }
    };
    for (Stage& stage : shop.stages) std::erase_if(stage.needs, isDropped);
    std::ranges::for_each(shop.jobs, dropFrom);
    std::ranges::for_each(shop.products, dropFrom);
}

/// A need belongs to a stage or an operation, so a crew that some machines of a stage share cannot be
/// planned.
void askAboutCrewOfMachines(Draft& draft, const std::string& name, const Draft::Spot& spot) {
    const auto isIt = [&](std::size_t row) { return spot.table.grid.at(row, *spot.column) == spot.cell(); };
    if (spot.table.kind != TableKind::Machines || std::ranges::count_if(spot.table.rows, isIt) < 2) return;
    draft.cells.ask("crew-of-machines", &spot.table,
                    Text::tr("“%1” serves only some machines of a stage. A crew can be needed only by a "
                             "whole stage, or by an operation.")
                        .arg(abridged(name)),
                    {CellReader::accepting("crew-of-machines", Text::tr("They are no limit"))});
}

/// Crews and tools that only a column of operations or machines names.
void addNamedCrews(Draft& draft) {
    if (draft.namedCrews.empty()) return;
    auto users = usersOfCrews(draft.shop);
    std::vector<std::string> added;
    std::set<std::string> idle;
    for (const auto& [name, spot] : draft.namedCrews) {
        if (users[name].empty()) askAboutCrewOfMachines(draft, name, spot);
        if (std::ranges::count(draft.shop.resources, name, &Resource::name) > 0) continue;
        if (users[name].size() < 2) {
            idle.insert(name);
            continue;
        }
        throwOnErrors(checkSize({.resources = static_cast<double>(draft.shop.resources.size() + 1)}));
        draft.shop.resources.push_back({name});
        added.push_back(name);
    }
    dropNeeds(draft.shop, idle);
    if (!idle.empty())
        draft.notes.push_back(Text::tr("These serve one machine each, so they limit nothing: %1.")
                                  .arg(abridged(joined({idle.begin(), idle.end()}), 200)));
    if (added.empty()) return;
    draft.notes.push_back(
        Text::tr("There is one of each of these crews and tools, since no table counts them: %1.")
            .arg(abridged(joined(added), 200)));
    if (draft.options.crewsDuring) return;
    const Draft::Spot& spot = draft.namedCrews.at(added.front());
    draft.cells.ask(
        "named-crews", &spot.table,
        Text::tr("The %1 names crews or tools, such as “%2”. When are they needed?")
            .arg(spot.table.describeColumn(*spot.column))
            .arg(abridged(added.front())),
        {CellReader::accepting("named-crews", Text::tr("Setters for the setup, others all the time")),
         {Text::tr("For the setup"), {{"crews-during", "setup"}}},
         {Text::tr("For the processing"), {{"crews-during", "processing"}}},
         {Text::tr("All the time"), {{"crews-during", "both"}}},
         {Text::tr("They are no limit"),
          roleAnswer(draft.tables, spot.table, *spot.column, Role::Ignored).choices}});
}

}  // namespace

void readNeeds(Draft& draft, bool ofJobs) {
    const NameIndex products(draft.shop.products);
    std::set<const NeedList*> begun;
    for (const Table& table : draft.tablesOf(TableKind::Needs)) {
        if (!table.column(Role::Stage) || !table.column(Role::Resource)) {
            if (ofJobs) draft.hasColumns(table, {Role::Stage, Role::Resource});
            continue;
        }
        for (const std::size_t row : table.rows) {
            const auto spot = [&](Role role) { return Draft::Spot{table, row, table.column(role)}; };
            if (draft.cells.name(spot(Role::Job)).empty() == ofJobs) continue;
            NeedList* needs = needsOfRow(draft, table, row, products);
            if (needs == nullptr) continue;
            if (begun.insert(needs).second) needs->clear();  // an order's rows replace its product's
            const std::string word = draft.cells.name(spot(Role::During));
            const std::optional<Need::During> during =
                word.empty() ? Need::During::Both : kNeedPhases.find(asciiLower(word));
            if (!during)
                draft.cells.report(
                    "unknown-word", spot(Role::During),
                    Text::tr("“%1” is not one of %2.").arg(abridged(word)).arg(joined(kNeedPhases.all())));
            const std::string resource = draft.cells.name(spot(Role::Resource));
            if (during && !resource.empty())
                needs->push_back({resource, draft.countAt(spot(Role::Count)).value_or(1), *during});
        }
    }
}

void readCouplings(Draft& draft) {
    for (const Table& table : draft.tablesOf(TableKind::Resources)) {
        if (!draft.hasColumns(table, {Role::Resource})) continue;
        throwOnErrors(
            checkSize({.resources = static_cast<double>(draft.shop.resources.size() + table.rows.size())}));
        for (const std::size_t row : table.rows) {
            const auto spot = [&](Role role) { return Draft::Spot{table, row, table.column(role)}; };
            draft.shop.resources.push_back({draft.cells.name(spot(Role::Resource)),
                                            draft.countAt(spot(Role::Count)).value_or(1),
                                            draft.cells.name(spot(Role::Calendar))});
        }
    }
    addNamedCrews(draft);
}

void readPrecedences(Draft& draft) {
    for (Job& job : draft.shop.jobs) {
        for (const std::string& list : std::exchange(job.after, {})) {
            for (std::string& name : jobsIn(draft, list)) {
                if (std::ranges::count(job.after, name) == 0) job.after.push_back(std::move(name));
            }
        }
    }
    for (const auto& [j, spot] : draft.successors) {
        for (const std::string& name : jobsIn(draft, draft.cells.name(spot))) {
            if (!draft.jobsByName.contains(name)) {
                draft.cells.report("unknown-job", spot,
                                   Text::tr("The shop has no job “%1”.").arg(abridged(name)));
            } else if (std::vector<std::string>& after = draft.shop.jobs[draft.jobsByName.at(name)].after;
                       std::ranges::count(after, draft.shop.jobs[j].name) == 0) {
                after.push_back(draft.shop.jobs[j].name);
            }
        }
    }
}

}  // namespace millrace
