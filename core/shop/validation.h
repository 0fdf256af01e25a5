#pragma once

#include "core/shop/problem.h"
#include "core/shop/shop.h"

namespace millrace {

/// Every problem of the shop, each with its place.
Problems validate(const Shop& shop);

}  // namespace millrace
