#include <algorithm>

#include "core/base/strings.h"
#include "core/io/import/draft.h"
#include "core/io/import/read_operation.h"
#include "core/io/import/spelling.h"
#include "core/io/import/stage_columns.h"
#include "core/shop/products.h"

namespace millrace {
namespace {

class ProductReader {
public:
    explicit ProductReader(Draft& draft) : draft_(draft), shop_(draft.shop) {}

    void readList(const Table& table) {
        const StageColumns stages(draft_, table);
        std::set<std::string> listed;
        for (const std::size_t row : table.rows) {
            const Draft::Spot spot{table, row, table.column(Role::Product)};
            const std::string name = draft_.cells.name(spot);
            if (name.empty() || !listed.insert(name).second) {
                draft_.cells.report(name.empty() ? "empty-name" : "duplicate-name", spot,
                                    name.empty()
                                        ? Text::tr("The name is empty.")
                                        : Text::tr("The product “%1” stands twice.").arg(abridged(name)));
                continue;
            }
            Product& product = named(name);
            if (table.column(Role::Family))
                product.family = draft_.cells.name({table, row, table.column(Role::Family)});
            draft_.readTexts(table, row, Role::Attribute, product.attributes);
            stages.read(row, product.operations, std::nullopt);
        }
    }

    void readRoutings(const Table& table) {
        for (const RouteRow& route : traceRoutes(draft_, table, Role::Product)) {
            Operation& operation = named(nameOfPass(route.owner, route.pass)).operations[route.stage];
            if (std::string family = draft_.cells.name({table, route.row, table.column(Role::Family)});
                !family.empty())
                operation.family = std::move(family);
            readRouteRow(draft_, table, route, operation, std::nullopt);
            visits_.emplace_back(&table, route);
        }
    }

    /// Where a routing has no times, and no other table has them, the machines' rates may.
    void fillUntimed() {
        const auto operationOf = [&](const RouteRow& route) -> Operation& {
            return named(nameOfPass(route.owner, route.pass)).operations[route.stage];
        };
        std::erase_if(visits_, [&](const auto& visit) { return !operationOf(visit.second).skipped(); });
        for (const auto& [table, route] : visits_) fillFromRates(draft_, *table, route, operationOf(route));
    }

    /// An order of a product whose route comes back to a stage becomes a job for each pass.
    void addPasses() {
        std::unordered_map<std::string, std::string> bySpelling;
        for (const Product& product : shop_.products)
            bySpelling.emplace(spellingOf(product.name), product.name);
        for (std::size_t j = 0, count = shop_.jobs.size(); j < count; ++j) {
            std::string& ordered = shop_.jobs[j].product;
            if (!draft_.exported && !ordered.empty() && !known_.contains(ordered) &&
                bySpelling.contains(spellingOf(ordered)))
                ordered = bySpelling.at(spellingOf(ordered));
            if (!known_.contains(ordered) || !draft_.passes.contains(ordered)) continue;
            const Product first = named(ordered);
            for (std::size_t pass = 1; pass < draft_.passes.at(first.name).size(); ++pass) {
                Product& later = named(nameOfPass(first.name, pass));
                later.family = familyOf(first);
                later.attributes = first.attributes;
                const std::size_t added = draft_.addJob(nameOfPass(shop_.jobs[j].name, pass));
                shop_.jobs[added].product = later.name;
            }
        }
    }

    /// A time in the table of jobs replaces the product's time, and leaves the rest of the operation.
    void fillOrders() {
        double copiedBytes = 0;
        for (std::size_t j = 0; j < shop_.jobs.size(); ++j) {
            Job& job = shop_.jobs[j];
            if (!known_.contains(job.product)) continue;
            const Product& product = named(job.product);
            throwOnErrors(checkSize({.bytesFromProducts = copiedBytes += bytesOf(product)}));
            if (job.family.empty()) job.family = familyOf(product);
            job.attributes.insert(product.attributes.begin(), product.attributes.end());
            for (std::size_t k = 0; k < shop_.stages.size(); ++k) {
                const std::pair key(j, k);
                if (draft_.listedOperations.contains(key) || draft_.dashedOperations.contains(key)) continue;
                const Operation own = std::exchange(job.operations[k], product.operations[k]);
                if (own.work > 0) setPlainWork(job.operations[k], own.work);
                if (!own.times.empty()) job.operations[k] = own;
            }
        }
    }

private:
    Product& named(const std::string& name) {
        const auto [entry, isNew] = known_.emplace(name, shop_.products.size());
        if (isNew) shop_.products.push_back({name, std::vector<Operation>(shop_.stages.size())});
        throwOnErrors(checkSize({.products = static_cast<double>(shop_.products.size())}));
        return shop_.products[entry->second];
    }

    Draft& draft_;
    Shop& shop_;
    std::unordered_map<std::string, std::size_t> known_;
    std::vector<std::pair<const Table*, RouteRow>> visits_;
};

}  // namespace

void readProducts(Draft& draft) {
    ProductReader reader(draft);
    for (const Table& table : draft.tablesOf(TableKind::Products)) {
        if (draft.hasColumns(table, {Role::Product}))
            namingFile(table.sheet->file, [&] { reader.readList(table); });
    }
    // A table with step numbers knows the order of the stages best.
    for (const bool numbered : {true, false}) {
        for (const Table& table : draft.tablesOf(TableKind::Routings)) {
            const bool ordersStages =
                table.column(Role::Step) || (!table.column(Role::Time) && !table.column(Role::PieceTime));
            if (ordersStages == numbered &&
                draft.hasColumns(table,
                                 {Role::Product, table.column(Role::Machine) ? Role::Machine : Role::Stage}))
                namingFile(table.sheet->file, [&] { reader.readRoutings(table); });
        }
    }
    reader.fillUntimed();
    reader.addPasses();
    readNeeds(draft, false);
    reader.fillOrders();
    readNeeds(draft, true);
}

}  // namespace millrace
