#pragma once

#include "core/schedule/cost.h"

namespace millrace {

/// No schedule of the instance, decoded from a job order or not, is better than this in any aim.
/// docs/algorithms.md gives the argument.
Cost lowerBound(const Instance& instance);

}  // namespace millrace
