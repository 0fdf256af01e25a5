#include "core/io/import/merge.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/strings.h"
#include "core/io/import/draft.h"
#include "core/shop/aim_list.h"
#include "core/shop/edits.h"
#include "core/shop/name_index.h"
#include "core/shop/plan_clock.h"
#include "core/shop/products.h"

namespace millrace {
namespace {

class Merger {
public:
    Merger(const Shop& shop, const Shop& list)
        : shop_(shop),
          list_(list),
          clock_(shop),
          perUnit_(1.0 * secondsPer(list.timeUnit) / secondsPer(shop.timeUnit)) {
        Problems problems;
        const std::vector<std::string> names = namesOf(shop.stages);
        for (std::size_t k = 0; k < list.stages.size(); ++k) {
            const auto any = [&](auto has) {
                return anyJob([&](const Job& job) { return has(job.operations[k]); });
            };
            if (const auto stage = findName(names, list.stages[k].name)) {
                columns_.push_back({k, *stage, any([](const Operation& given) {
                                        return !given.times.empty() || !given.pieceTimes.empty();
                                    }),
                                    any([](const Operation& given) { return !given.machines.empty(); }),
                                    any([](const Operation& given) { return !given.family.empty(); }),
                                    any([](const Operation& given) { return given.lag != 0; })});
            } else {
                problems.push_back(
                    {"unknown-stage",
                     {},
                     Text::tr(
                         "The list has a stage “%1”, but the shop's are %2. Rename it, or have it ignored.")
                         .arg(list.stages[k].name)
                         .arg(joined(names))});
            }
        }
        throwOnErrors(problems);
    }

    /// The job with all that the list says of it.
    OrderChange update(const Job& old, const Job& listed, OrderChange::Kind kind) const {
        OrderChange change{kind, old};
        Job& job = change.job;
        const auto set = [&](Text what, auto& field, const auto& value) {
            if (words(field).render() == words(value).render()) return;
            change.differences.push_back(
                Text::tr("%1: %2 → %3").arg(std::move(what)).arg(words(field)).arg(words(value)));
            field = value;
        };
        const Product* described = productOf(list_, listed);
        if (products_ && job.product != listed.product) {
            std::string product = job.product;
            set(Text::tr("product"), product, listed.product);
            setProduct(shop_, job, product);
        }
        if (quantities_) set(Text::tr("quantity"), job.quantity, listed.quantity);
        for (const auto& [name, value] : listed.details) set(Text::verbatim(name), job.details[name], value);
        // What the list leaves to a product, the shop's product decides.
        const bool followsProduct = productOf(shop_, job) != nullptr;
        for (const auto& [name, value] : ownAttributes(listed, followsProduct ? described : nullptr))
            set(Text::verbatim(name), job.attributes[name], value);
        const bool familyOfProduct =
            listed.family.empty() || (described != nullptr && listed.family == familyOf(*described));
        if (families_ && !(followsProduct && familyOfProduct))
            set(Text::tr("family"), job.family, listed.family);
        if (releases_ && !hasBegun(old)) {
            // A release that has passed is as good as none.
            const Moment release = converted(listed.release);
            if (std::max(0.0, clock_.elapsed(release)) != std::max(0.0, clock_.elapsed(job.release)))
                set(Text::tr("release"), job.release, release);
        }
        if (dues_)
            set(Text::tr("due"), job.due, listed.due ? std::optional(converted(*listed.due)) : std::nullopt);
        if (weights_) set(Text::tr("weight"), job.weight, listed.weight);
        if (afters_ && !hasBegun(old)) set(Text::tr("after"), job.after, listed.after);
        for (const Column& column : columns_) {
            Operation& operation = job.operations[column.stage];
            const Operation usual = described != nullptr ? described->operations[column.listed] : Operation();
            if (operation.begun || (followsProduct && listed.operations[column.listed] == usual)) continue;
            Operation given = merged(operation, listed.operations[column.listed], column, job.quantity);
            const Text stage = Text::verbatim(shop_.stages[column.stage].name);
            set(stage, operation.work, given.work);
            given.work = operation.work;
            if (std::exchange(operation, given) != given && !given.skipped())
                change.differences.push_back(Text::tr("%1: other values of the operation").arg(stage));
        }
        if (change.differences.empty() && job != old)
            change.differences.push_back(Text::tr("it skips a stage"));
        if (std::exchange(job.byHand, false))
            change.differences.push_back(Text::tr("it was entered by hand, and is now on the list"));
        return change;
    }

    /// In the shop's unit and with the shop's stages. What the list says nothing of stays as it is in `old`.
    Product update(Product old, const Product& listed) const {
        if (!listed.family.empty()) old.family = listed.family;
        for (const auto& [name, value] : listed.attributes) old.attributes[name] = value;
        for (Column column : columns_) {
            const Operation& given = listed.operations[column.listed];
            column = {column.listed,           column.stage,          true,
                      !given.machines.empty(), !given.family.empty(), given.lag != 0};
            Operation& operation = old.operations[column.stage];
            if (given.pieceWork == 0) operation.pieceWork = 0;
            operation = merged(operation, given, column, 1);
        }
        return old;
    }

    Setups converted(Setups setups) const {
        for (double& work : setups.initial) work *= perUnit_;
        for (std::vector<double>& row : setups.matrix) {
            for (double& work : row) work *= perUnit_;
        }
        return setups;
    }

private:
    /// A stage of the list, and which details it gives.
    struct Column {
        std::size_t listed;
        std::size_t stage;
        bool times;
        bool machines;
        bool family;
        bool lag;
    };

    bool anyJob(auto has) const { return std::ranges::any_of(list_.jobs, has); }

    Moment converted(const Moment& moment) const {
        const auto* number = std::get_if<double>(&moment);
        return number != nullptr ? Moment(*number * perUnit_) : moment;
    }

    MachineTimes converted(MachineTimes times) const {
        for (auto& [machine, time] : times) time *= perUnit_;
        return times;
    }

    Operation merged(Operation operation, const Operation& listed, const Column& column,
                     double quantity) const {
        const double work = wholeWork(operation, quantity);
        // A list of plain times has an empty cell for an operation that has only times on named machines.
        if (listed.skipped())
            return operation.skipped() || (work == 0 && !column.times) ? operation : Operation();
        // A plain time is that of the whole order, so it takes the place of a time for each piece.
        if (listed.pieceWork != 0 || operation.pieceWork == 0 ||
            std::abs(listed.work * perUnit_ - work) > 1e-9 * work) {
            operation.work = listed.work * perUnit_;
            operation.pieceWork = listed.pieceWork * perUnit_;
        }
        if (column.times) {
            operation.times = converted(listed.times);
            operation.pieceTimes = converted(listed.pieceTimes);
        }
        if (listed.setup != 0 || !listed.setupTimes.empty()) {
            operation.setup = listed.setup * perUnit_;
            operation.setupTimes = converted(listed.setupTimes);
        }
        if (listed.transferLot) operation.transferLot = listed.transferLot;
        if (column.machines) operation.machines = listed.machines;
        if (column.family) operation.family = listed.family;
        if (listed.pauses) operation.pauses = listed.pauses;
        if (listed.maxWait) operation.maxWait = *listed.maxWait * perUnit_;
        if (listed.needs) operation.needs = listed.needs;
        if (listed.size != 1) operation.size = listed.size;
        if (column.lag) operation.lag = listed.lag * perUnit_;
        return operation;
    }

    static Text words(const std::string& name) { return Text::verbatim(name.empty() ? "–" : name); }
    static Text words(const std::vector<std::string>& names) { return words(joined(names)); }
    static Text words(double number) { return Text::tr("%1").arg(std::round(number * 1e6) / 1e6); }
    Text words(const Moment& moment) const {
        if (const auto* date = std::get_if<LocalTime>(&moment))
            return Text::verbatim(formatLocalTime(*date, ' '));
        const double time = std::get<double>(moment);
        return clock_.hasDates() ? words(Moment(clock_.localTime(time))) : words(time);
    }
    Text words(const std::optional<Moment>& moment) const {
        return moment ? words(*moment) : Text::verbatim("–");
    }

    const Shop& shop_;
    const Shop& list_;
    PlanClock clock_;
    double perUnit_;
    std::vector<Column> columns_;
    bool families_ = anyJob([](const Job& job) { return !job.family.empty(); });
    bool releases_ = anyJob([](const Job& job) { return job.release != Moment(); });
    bool dues_ = hasDueDates(list_);
    bool products_ = anyJob([](const Job& job) { return !job.product.empty(); });
    bool quantities_ = anyJob([](const Job& job) { return job.quantity != 1; });
    bool afters_ = anyJob([](const Job& job) { return !job.after.empty(); });
    bool weights_ = anyJob([](const Job& job) { return job.weight != 1; });
};

void addFamilies(Setups& setups, const Setups& listed) {
    const std::size_t before = setups.families.size();
    const NameIndex known(setups.families);
    for (const std::string& family : listed.families) {
        if (before > 0 && !known.contains(family)) setups.families.push_back(family);
    }
    const NameIndex index(listed.families);
    const std::size_t count = setups.families.size();
    setups.initial.resize(count);
    setups.matrix.resize(count);
    for (std::vector<double>& row : setups.matrix) row.resize(count);
    for (std::size_t added = before; added < count; ++added) {
        const std::size_t a = index.at(setups.families[added]);
        setups.initial[added] = listed.initial[a];
        for (std::size_t other = 0; other < count; ++other) {
            const auto b = index.find(setups.families[other]);
            setups.matrix[added][other] = b ? listed.matrix[a][*b] : 0;
            setups.matrix[other][added] = b ? listed.matrix[*b][a] : 0;
        }
    }
}

}  // namespace

void addWhatOrdersNeed(Shop& shop, const Shop& list) {
    const Merger merger(shop, list);
    const NameIndex known(shop.products);
    std::vector<Product> added;
    for (const Product& product : list.products) {
        if (!known.contains(product.name))
            added.push_back(
                merger.update({product.name, std::vector<Operation>(shop.stages.size())}, product));
    }
    std::ranges::move(added, std::back_inserter(shop.products));
    for (const Resource& resource : list.resources) {
        if (std::ranges::count(shop.resources, resource.name, &Resource::name) == 0)
            shop.resources.push_back({resource.name, resource.count});
    }
    for (const Stage& listed : list.stages) {
        Stage& stage = shop.stages[findName(namesOf(shop.stages), listed.name).value()];
        addFamilies(stage.setups, merger.converted(listed.setups));
        for (const Machine& machine : listed.machines) {
            const auto own = std::ranges::find(stage.machines, machine.name, &Machine::name);
            if (own != stage.machines.end()) addFamilies(own->setups, merger.converted(machine.setups));
        }
    }
}

std::vector<Product> changedProducts(const Shop& shop, const Shop& list) {
    const Merger merger(shop, list);
    const NameIndex known(shop.products);
    std::vector<Product> changed;
    for (const Product& listed : list.products) {
        const auto index = known.find(listed.name);
        if (!index) continue;
        if (Product product = merger.update(shop.products[*index], listed); product != shop.products[*index])
            changed.push_back(std::move(product));
    }
    return changed;
}

std::vector<OrderChange> compareOrders(const Shop& shop, const Shop& list) {
    const Merger merger(shop, list);
    const NameIndex known(shop.jobs);
    const NameIndex listed(list.jobs);
    std::vector<OrderChange> changes;
    for (const Job& job : list.jobs) {
        const auto index = known.find(job.name);
        OrderChange change = index ? merger.update(shop.jobs[*index], job, OrderChange::Changed)
                                   : merger.update({job.name, std::vector<Operation>(shop.stages.size())},
                                                   job, OrderChange::New);
        if (!index) change.differences.clear();
        if (!index || !change.differences.empty()) changes.push_back(std::move(change));
    }
    for (const Job& job : shop.jobs) {
        if (!listed.contains(job.name)) changes.push_back({OrderChange::Gone, job});
    }
    std::ranges::stable_sort(changes, {}, &OrderChange::kind);
    return changes;
}

void applyOrderChanges(Shop& shop, const std::vector<OrderChange>& changes) {
    for (const OrderChange& change : changes) {
        const std::size_t index =
            std::ranges::find(shop.jobs, change.job.name, &Job::name) - shop.jobs.begin();
        if (change.kind == OrderChange::Gone) {
            if (index < shop.jobs.size()) removeJob(shop, index);
        } else if (index < shop.jobs.size()) {
            shop.jobs[index] = change.job;
        } else {
            shop.jobs.push_back(change.job);
        }
    }
}

}  // namespace millrace
