#pragma once

#include <compare>

#include "core/shop/instance.h"

namespace millrace {

/// What a search minimises: tardiness first, then the makespan.
struct Cost {
    /// The weighted tardiness in ticks. It is always 0 under the makespan objective.
    double tardiness = 0;
    Ticks makespan;

    auto operator<=>(const Cost&) const = default;
};

/// When each job's last operation ends; kNoCompletion for one that skips every stage.
using Completions = IdVector<JobId, Ticks>;
inline constexpr Ticks kNoCompletion{-kNever.count};

/// The weighted tardiness in ticks, whatever the objective is.
double weightedTardiness(const Instance& instance, const Completions& completions);

Cost costOf(const Instance& instance, const Completions& completions);

}  // namespace millrace
