#pragma once

#include "core/search/local/local_search.h"
#include "core/search/local/search_space.h"

namespace millrace {

/// A flow line in which no job can pass another: one machine a stage, and either no waiting or no buffers.
/// It has no other rule, and its aim is the makespan.
struct RigidLine {
    enum class Kind { NoWait, Blocking };

    /// Nothing for any other shop.
    static std::optional<Kind> kindOf(const SearchSpace& space);
    static Solution solutionOf(const Instance& instance, const JobOrder& order);
};

}  // namespace millrace
