#pragma once

#include "core/schedule/rules/rule.h"
#include "core/shop/problem.h"

namespace millrace {

inline constexpr Rule kMaxWait{"max-wait"};
inline constexpr Rule kBuffer{"buffer"};
inline constexpr Rule kAfter{"after"};
inline constexpr Rule kOpenTime{"open-time"};

/// A rule for whose sake an operation found no time.
struct Breach {
    Rule rule;
    OperationId operation;
    std::optional<JobId> other;  ///< The job that stands in the way, if one does.
};

/// Names the jobs and the rule.
Problem describe(const Instance& instance, const Breach& breach);

}  // namespace millrace
