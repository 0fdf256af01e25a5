#pragma once

#include <string>
#include <vector>

#include "core/shop/problem.h"
#include "core/shop/shop.h"

namespace millrace {

/// How one job of an updated order list differs from the shop's.
struct OrderChange {
    enum Kind { New, Changed, Gone };

    Kind kind;
    Job job;                        ///< As it is to be; as it was, if it is gone.
    std::vector<Text> differences;  ///< Of a changed job.
};

/// Matches the list's jobs and stages to the shop's by name. Whatever the list says nothing of for
/// any job stays as it is, and so does work that a roll forward has taken off. Throws InputError
/// for a stage that the shop does not have.
std::vector<OrderChange> compareOrders(const Shop& shop, const Shop& list);

/// Adds the products, crews and families of setups that only the list has, since its new orders may need
/// them.
void addWhatOrdersNeed(Shop& shop, const Shop& list);

/// The shop's products that the list describes differently, as the list has them.
std::vector<Product> changedProducts(const Shop& shop, const Shop& list);

void applyOrderChanges(Shop& shop, const std::vector<OrderChange>& changes);

}  // namespace millrace
