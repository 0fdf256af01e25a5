#pragma once

#include "core/base/text.h"
#include "core/shop/shop.h"

/// Lists of aims in words, and what they have to do with due dates.
namespace millrace {

/// What the window gives a new or imported shop that has due dates.
inline const std::vector<Aim> kOnTimeThenFewChangeovers{Aim::WeightedTardiness, Aim::SetupTime};

Text nameOf(Aim aim);

/// As in: weighted-tardiness, setup-time.
std::string formatAims(const std::vector<Aim>& aims);
/// Nothing unless the text names at least one aim, and each at most once.
std::optional<std::vector<Aim>> parseAims(std::string_view text);
/// What parseAims() takes, for an error message.
Text expectedAims();
bool repeatsAnAim(const std::vector<Aim>& aims);

bool hasDueDates(const Shop& shop);
bool aimsAtDueDates(const ShopBasics& shop);

}  // namespace millrace
