#pragma once

#include <cstdint>

#include "core/shop/shop.h"

namespace millrace {

template <class Number>
struct Range {
    Number low;
    Number high;

    bool operator==(const Range&) const = default;
};

/// The factors of the paper's section 5.1.
struct ShopFactors {
    int jobs = 20;
    int stages = 2;
    Range<int> machines{2, 3};
    Range<int> work{10, 100};
    Range<int> speeds{1, 3};
    /// As a share of the mean work. From 0 to 0 means no setups.
    Range<double> setups{0.1, 0.3};

    bool operator==(const ShopFactors&) const = default;
};

/// A random shop of whole numbers in which every job is its own family, and a machine's first job pays a
/// setup drawn like the others. Throws InputError for factors out of range.
Shop generateShop(const ShopFactors& factors, std::uint64_t seed);

}  // namespace millrace
