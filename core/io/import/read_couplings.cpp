#include <algorithm>
#include <utility>

#include "core/base/strings.h"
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
    for (Job& job : draft.shop.jobs) {
        for (std::string& list : std::exchange(job.after, {})) {
            if (draft.jobsByName.contains(list)) {
                job.after.push_back(list);
                continue;
            }
            std::ranges::replace(list, ';', ',');
            for (const std::string_view name : split(list, ',')) job.after.emplace_back(trimmed(name));
        }
    }
}

}  // namespace millrace
