#include <algorithm>

#include "core/base/strings.h"
#include "core/io/import/draft.h"
#include "core/shop/products.h"

namespace millrace {
namespace {

class ProductReader {
public:
    explicit ProductReader(Draft& draft) : draft_(draft), shop_(draft.shop) {}

    void readList(const Table& table) {
        for (const std::size_t row : table.rows) {
            const Draft::Spot spot{table, row, table.column(Role::Product)};
            const std::string name = draft_.cells.name(spot);
            if (name.empty() || known_.contains(name)) {
                draft_.cells.report(name.empty() ? "empty-name" : "duplicate-name", spot,
                                    name.empty()
                                        ? Text::tr("The name is empty.")
                                        : Text::tr("The product “%1” stands twice.").arg(abridged(name)));
                continue;
            }
            Product& product = named(name);
            product.family = draft_.cells.name({table, row, table.column(Role::Family)});
            draft_.readTexts(table, row, Role::Attribute, product.attributes);
        }
    }

    void readRoutings(const Table& table) {
        if (shop_.stages.empty()) addStagesOf(table);
        RepeatedName products;
        RepeatedName stages;
        for (const std::size_t row : table.rows) {
            const auto spot = [&](Role role) { return Draft::Spot{table, row, table.column(role)}; };
            const std::string& name = products.next(draft_.cells.name(spot(Role::Product)));
            const std::string& stageName = stages.next(draft_.cells.name(spot(Role::Stage)));
            if (name.empty() || stageName.empty()) {
                draft_.cells.report("empty-name", spot(Role::Product),
                                    Text::tr("An operation needs a product and a stage."));
                continue;
            }
            const std::optional<std::size_t> stage = draft_.stageAt(spot(Role::Stage), stageName);
            if (!stage) continue;
            Operation& operation = named(name).operations[*stage];
            const std::string machine = draft_.cells.name(spot(Role::Machine));
            const Operation before = operation;
            if (const double time = draft_.cells.duration(spot(Role::Time)).value_or(0); time > 0)
                (machine.empty() ? operation.work : operation.times[machine]) = time;
            if (std::string family = draft_.cells.name(spot(Role::Family)); !family.empty())
                operation.family = std::move(family);
            readOperationRules(draft_, table, row, operation);
            if (losesATime(before, operation))
                draft_.cells.report(
                    "conflict", spot(Role::Stage),
                    Text::tr("The product “%1” already has a time at “%2”. A job visits a stage once.")
                        .arg(name)
                        .arg(stageName));
            std::vector<Machine>& machines = shop_.stages[*stage].machines;
            if (!machine.empty() && std::ranges::count(machines, machine, &Machine::name) == 0)
                machines.push_back({machine});
            throwOnErrors(checkSize({.machinesPerStage = static_cast<double>(machines.size())}));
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
                const std::pair key(j, shop_.stages[k].name);
                if (draft_.listedOperations.contains(key) || draft_.dashedOperations.contains(key)) continue;
                const double work = std::exchange(job.operations[k], product.operations[k]).work;
                if (work > 0) setPlainWork(job.operations[k], work);
            }
        }
    }

private:
    static bool losesATime(const Operation& before, const Operation& after) {
        return (before.work != 0 && before.work != after.work) ||
               (before.pieceWork != 0 && before.pieceWork != after.pieceWork) ||
               !std::ranges::includes(after.times, before.times) ||
               !std::ranges::includes(after.pieceTimes, before.pieceTimes);
    }

    /// Where no table of jobs has the stages, the routings give their order.
    void addStagesOf(const Table& table) {
        std::vector<std::string> names;
        std::map<std::string, std::vector<std::size_t>> routes;
        RepeatedName products;
        for (const std::size_t row : table.rows) {
            std::vector<std::size_t>& route =
                routes[products.next(draft_.cells.name({table, row, table.column(Role::Product)}))];
            const std::string name = draft_.cells.name({table, row, table.column(Role::Stage)});
            if (name.empty()) continue;
            route.push_back(findName(names, name).value_or(names.size()));
            if (route.back() == names.size()) names.push_back(name);
            throwOnErrors(checkSize({.stages = static_cast<double>(names.size())}));
        }
        std::vector<std::vector<std::size_t>> all;
        for (auto& [product, route] : routes) all.push_back(std::move(route));
        for (const std::size_t k : orderOfStages(draft_, table, names, all)) draft_.addStage(names[k]);
    }

    Product& named(const std::string& name) {
        const auto [entry, isNew] = known_.emplace(name, shop_.products.size());
        if (isNew) shop_.products.push_back({name, std::vector<Operation>(shop_.stages.size())});
        throwOnErrors(checkSize({.products = static_cast<double>(shop_.products.size())}));
        return shop_.products[entry->second];
    }

    Draft& draft_;
    Shop& shop_;
    std::unordered_map<std::string, std::size_t> known_;
};

}  // namespace

void readProducts(Draft& draft) {
    ProductReader reader(draft);
    for (const Table& table : draft.tablesOf(TableKind::Products)) {
        if (draft.hasColumns(table, {Role::Product}))
            namingFile(table.sheet->file, [&] { reader.readList(table); });
    }
    for (const Table& table : draft.tablesOf(TableKind::Routings)) {
        if (draft.hasColumns(table, {Role::Product, Role::Stage}))
            namingFile(table.sheet->file, [&] { reader.readRoutings(table); });
    }
    readNeeds(draft, false);
    reader.fillOrders();
    readNeeds(draft, true);
}

}  // namespace millrace
