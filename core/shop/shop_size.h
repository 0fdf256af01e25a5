#pragma once

#include "core/shop/problem.h"
#include "core/shop/shop.h"

namespace millrace {

/// In doubles, because a file's header may promise any number.
struct ShopSize {
    double jobs = 0;
    double stages = 0;
    double machinesPerStage = 0;
    double setupEntries = 0;
    double products = 0;
    double changeoverRules = 0;  ///< Of one stage.
    double bytesFromProducts = 0;
    double resources = 0;
};

/// About how much memory each order needs for the names and lists that it copies from the product.
double bytesOf(const Product& product);

/// The entries of the stage's table of setups and of its machines' tables.
double setupEntriesOf(const Stage& stage);

/// An error if `count` of `things` is past `limit`.
std::optional<Problem> checkLimit(double count, std::size_t limit, Text things);

/// Readers ask before they allocate.
Problems checkSize(const ShopSize& size);

/// Lists that do not match in length, and sizes past the limits. A shop with these cannot even be edited.
Problems validateShape(const Shop& shop);

/// All work, setups and lags end to end on the slowest machines, after the latest time that the shop names.
/// Without calendars no plan is longer.
double serialLength(const Shop& shop);

}  // namespace millrace
