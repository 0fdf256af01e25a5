#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/base/keywords.h"

namespace millrace {

enum class StopReason { Evaluations, Time, Optimal, User, NoGain };
inline constexpr Keywords<StopReason, 5> kStopReasons{{"evaluations", "time", "optimal", "user", "no-gain"}};

/// How a plan was found.
struct RunSummary {
    std::string algorithm;
    std::uint64_t seed = 0;
    std::uint64_t evaluations = 0;
    double seconds = 0;
    StopReason stopped = StopReason::Evaluations;

    bool operator==(const RunSummary&) const = default;
};

/// Written times that differ by no more than this are the same: ticks are rounded by less.
inline constexpr double kSameTime = 1e-4;

/// A schedule as it is written down: by names, in time units. It may come from anywhere, and may be wrong.
struct Timetable {
    struct Entry {
        std::string job;
        std::string stage;
        std::string machine;
        double setupStart = 0;
        double start = 0;
        double end = 0;
        bool pinned = false;
        bool started = false;          ///< It is in progress when the plan starts.
        std::optional<double> leaves;  ///< Set if the job blocks its machine past its end.

        bool operator==(const Entry&) const = default;
    };

    std::vector<Entry> operations;
    double makespan = 0;
    std::optional<double> weightedTardiness;
    std::optional<double> lowerBound;
    std::optional<RunSummary> run;
    std::optional<double> now;

    bool operator==(const Timetable&) const = default;
};

}  // namespace millrace
