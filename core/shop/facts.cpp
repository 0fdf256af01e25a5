#include "core/shop/facts.h"

#include <set>

#include "core/base/strings.h"

namespace millrace {

std::vector<Fact> factsOf(const Job& job) {
    std::vector<Fact> facts;
    if (!job.product.empty()) facts.push_back({Fact::Kind::Product});
    if (job.quantity != 1) facts.push_back({Fact::Kind::Quantity});
    for (const auto& [name, value] : job.details) facts.push_back({Fact::Kind::Detail, name});
    for (const auto& [name, value] : job.attributes) facts.push_back({Fact::Kind::Attribute, name});
    return facts;
}

std::vector<Fact> factsOf(const Shop& shop) {
    std::set<Fact> facts;
    for (const Job& job : shop.jobs) {
        for (Fact& fact : factsOf(job)) facts.insert(std::move(fact));
    }
    return {facts.begin(), facts.end()};
}

Text titleOf(const Fact& fact) {
    if (fact.kind == Fact::Kind::Product) return Text::tr("Product");
    return fact.kind == Fact::Kind::Quantity ? Text::tr("Quantity") : Text::verbatim(fact.name);
}

std::string keyOf(const Fact& fact) {
    return fact.kind == Fact::Kind::Product    ? "product"
           : fact.kind == Fact::Kind::Quantity ? "quantity"
                                               : fact.name;
}

Text valueOf(const Job& job, const Fact& fact) {
    if (fact.kind == Fact::Kind::Product) return Text::verbatim(job.product);
    if (fact.kind == Fact::Kind::Quantity) return Text::number(roundedNumber(job.quantity, 6));
    const Texts& texts = fact.kind == Fact::Kind::Detail ? job.details : job.attributes;
    const auto found = texts.find(fact.name);
    return found == texts.end() ? Text() : Text::verbatim(found->second);
}

}  // namespace millrace
