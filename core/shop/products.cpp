#include "core/shop/products.h"

#include <algorithm>
#include <cassert>
#include <iterator>
#include <tuple>
#include <utility>

namespace millrace {
namespace {

void followProduct(Operation& own, const Operation& before, const Operation& after) {
    // Members that make up one value follow together, or not at all.
    const auto follow = [&](auto... members) {
        if (std::tie(own.*members...) == std::tie(before.*members...))
            std::tie(own.*members...) = std::tie(after.*members...);
    };
    if (own.begun) return;
    // Times on named machines would override a time of the job's own, and bring back a stage that it skips.
    const bool hasOwnWork = own.work != before.work || own.pieceWork != before.pieceWork;
    if (!hasOwnWork)
        follow(&Operation::work, &Operation::pieceWork, &Operation::times, &Operation::pieceTimes);
    if (!hasOwnWork && !own.skipped()) follow(&Operation::work, &Operation::pieceWork);
    follow(&Operation::machines);
    follow(&Operation::family);
    follow(&Operation::lag);
    follow(&Operation::pauses);
    follow(&Operation::setup, &Operation::setupTimes);
    follow(&Operation::transferLot);
    follow(&Operation::maxWait);
    follow(&Operation::needs);
    follow(&Operation::size);
}

void followProduct(Job& job, const Product& before, const Product& after) {
    assert(before.operations.size() == job.operations.size() &&
           after.operations.size() == job.operations.size());
    for (std::size_t k = 0; k < job.operations.size(); ++k)
        followProduct(job.operations[k], before.operations[k], after.operations[k]);
    if (job.family.empty() || job.family == familyOf(before)) job.family = familyOf(after);
    job.attributes = ownAttributes(job, &before);
    job.attributes.insert(after.attributes.begin(), after.attributes.end());
    job.product = after.name;
}

Product noProduct(const Shop& shop) {
    return {.operations = std::vector<Operation>(shop.stages.size())};
}

}  // namespace

const Product* productOf(const Shop& shop, const Job& job) {
    if (job.product.empty()) return nullptr;
    const auto found = std::ranges::find(shop.products, job.product, &Product::name);
    return found == shop.products.end() ? nullptr : &*found;
}

Texts ownAttributes(const Job& job, const Product* product) {
    if (product == nullptr) return job.attributes;
    Texts own;
    std::ranges::set_difference(job.attributes, product->attributes, std::inserter(own, own.end()));
    return own;
}

Job orderFor(const Product& product, std::string name, double quantity) {
    return {.name = std::move(name),
            .operations = product.operations,
            .family = familyOf(product),
            .product = product.name,
            .quantity = quantity,
            .attributes = product.attributes};
}

void setPlainWork(Operation& operation, double work) {
    operation.work = work;
    operation.pieceWork = 0;
    operation.times.clear();
    operation.pieceTimes.clear();
}

void setProduct(const Shop& shop, Job& job, const std::string& product) {
    const Product* before = productOf(shop, job);
    job.product = product;
    if (product.empty()) return;
    // A product that is mistyped takes the old one's values away, or they would stay as the job's own.
    const Product* after = productOf(shop, job);
    followProduct(job, before != nullptr ? *before : noProduct(shop),
                  after != nullptr ? *after : noProduct(shop));
    job.product = product;
}

void changeProduct(Shop& shop, std::size_t product, Product changed) {
    const Product before = std::exchange(shop.products[product], std::move(changed));
    const Product& after = shop.products[product];
    for (Job& job : shop.jobs) {
        if (job.product == before.name) {
            followProduct(job, before, after);
        } else if (job.product == after.name) {
            followProduct(job, noProduct(shop), after);  // it named the product before there was one
        }
    }
}

}  // namespace millrace
