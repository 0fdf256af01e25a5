#pragma once

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <optional>
#include <stop_token>

#include "core/shop/instance.h"

namespace millrace {

/// One worker's budget, counted in steps: decoding one operation is a step. The budget comes in periods, each
/// of so many steps or so many seconds, that cover a known stretch of a cooling schedule.
class Budget {
public:
    static constexpr std::uint64_t kStepsPerMove = 16;
    static constexpr std::uint64_t kStepsPerRetiming = 4;
    /// No search spends more evaluations than this between two looks at spent().
    static constexpr std::uint64_t kLargestOverrun = 64;

    struct Period {
        std::optional<std::uint64_t> untilSteps;
        std::optional<double> seconds;
        double from = 0;
        double to = 1;
    };

    Budget(const Instance& instance, std::stop_token stop);

    void begin(const Period& period);

    void addSteps(std::uint64_t steps) { steps_ += steps; }
    /// For work without a limit of its own. It counts as no more than half of kLargestOverrun.
    void addBoundedSteps(std::uint64_t steps) {
        steps_ += std::min(steps, kLargestOverrun / 2 * stepsPerEvaluation_);
    }
    void addEvaluations(std::uint64_t count) { steps_ += count * stepsPerEvaluation_; }

    /// Whether the period is used up, or the search has been stopped.
    bool spent() {
        if (steps_ >= nextLook_) look();
        return spent_;
    }
    /// How far the cooling has come, from 0 to 1. The progress follows the steps or the clock, whichever will
    /// run out first.
    double progress() const { return progress_; }

    std::uint64_t steps() const { return steps_; }
    std::uint64_t stepsPerEvaluation() const { return stepsPerEvaluation_; }

private:
    void look();

    std::uint64_t stepsPerEvaluation_;
    std::stop_token stop_;
    Period period_;
    std::chrono::steady_clock::time_point began_;
    std::uint64_t firstStep_ = 0;
    std::uint64_t steps_ = 0;
    std::uint64_t nextLook_ = 0;
    double progress_ = 0;
    bool spent_ = true;
};

}  // namespace millrace
