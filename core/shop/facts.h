#pragma once

#include <compare>

#include "core/base/text.h"
#include "core/shop/shop.h"

namespace millrace {

/// Something that jobs say about themselves, for tables, labels and colours.
struct Fact {
    enum class Kind { Product, Quantity, Detail, Attribute };

    Kind kind;
    std::string name;  ///< Of a detail or an attribute.

    auto operator<=>(const Fact&) const = default;
};

std::vector<Fact> factsOf(const Job& job);
/// Those that at least one job has.
std::vector<Fact> factsOf(const Shop& shop);

Text titleOf(const Fact& fact);
/// The title that is the same in every language, for the command line and for files that programs read.
std::string keyOf(const Fact& fact);
/// Empty if the job does not have the fact.
Text valueOf(const Job& job, const Fact& fact);

}  // namespace millrace
