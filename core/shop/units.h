#pragma once

#include <compare>
#include <cstdint>

#include "core/base/id.h"

namespace millrace {

using JobId = Id<struct JobKind>;
using StageId = Id<struct StageKind>;
/// Counts through the whole shop, stage after stage.
using MachineId = Id<struct MachineKind>;
/// A row and column of one stage's setups.
using FamilyId = Id<struct FamilyKind>;
using ResourceId = Id<struct ResourceKind>;

struct OperationId {
    JobId job;
    StageId stage;

    constexpr auto operator<=>(const OperationId&) const = default;
};

/// A duration, or a time since the plan's start, in an instance's own integer steps.
struct Ticks {
    std::int64_t count = 0;

    constexpr auto operator<=>(const Ticks&) const = default;
    constexpr bool operator<(Ticks other) const { return count < other.count; }
    constexpr Ticks operator+(Ticks other) const { return {count + other.count}; }
    constexpr Ticks operator-(Ticks other) const { return {count - other.count}; }
    constexpr Ticks& operator+=(Ticks other) { return *this = *this + other; }
};

/// Later than any plan ends, yet safe to add to.
inline constexpr Ticks kNever{std::int64_t{1} << 60};

}  // namespace millrace
