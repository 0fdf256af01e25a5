#pragma once

#include <compare>
#include <limits>
#include <tuple>

#include "core/shop/instance.h"

namespace millrace {

/// What a search minimises. Under an objective that is the tardiness first, then the makespan.
struct Cost {
    /// The weighted tardiness in ticks. It is always 0 if that is not an aim.
    double tardiness = 0;
    Ticks makespan;
    /// The figures of a shop's list of aims, the most important first, with times in ticks. They decide
    /// before the two above, and are all 0 under an objective.
    std::array<double, kAimCount> ranked{};
    /// By how much jobs that are underway pass their longest waits. It decides before all else.
    Ticks overdue;

    /// Worse than any plan's.
    static constexpr Cost worst() {
        constexpr double kInfinite = std::numeric_limits<double>::infinity();
        return {kInfinite, kNever, {kInfinite}, kNever};
    }

    bool operator==(const Cost&) const = default;
    std::partial_ordering operator<=>(const Cost& other) const {
        return std::tie(overdue, ranked, tardiness, makespan) <=>
               std::tie(other.overdue, other.ranked, other.tardiness, other.makespan);
    }

    // Clients may write `auto [tardiness, makespan] = cost`.
    template <std::size_t Index>
    auto& get() {
        return std::get<Index>(std::tie(tardiness, makespan));
    }
    template <std::size_t Index>
    const auto& get() const {
        return std::get<Index>(std::tie(tardiness, makespan));
    }
};

/// When each job's last operation ends; kNoCompletion for one that skips every stage.
using Completions = IdVector<JobId, Ticks>;
inline constexpr Ticks kNoCompletion{-kNever.count};

/// The weighted tardiness in ticks, whatever the objective is.
double weightedTardiness(const Instance& instance, const Completions& completions);

/// Completions say nothing of setups, so an aim of setup time counts as 0. Schedule::cost() has it.
Cost costOf(const Instance& instance, const Completions& completions);

}  // namespace millrace

template <>
struct std::tuple_size<millrace::Cost> : std::integral_constant<std::size_t, 2> {};
template <std::size_t Index>
struct std::tuple_element<Index, millrace::Cost>
    : std::tuple_element<Index, std::tuple<double, millrace::Ticks>> {};
