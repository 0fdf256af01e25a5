#include "core/search/local/budget.h"

#include <algorithm>

namespace millrace {
namespace {

/// Reading the clock costs about as much as ten steps.
constexpr std::uint64_t kStepsBetweenLooks = 2000;
/// How far the clock must be ahead of the steps to take over the cooling. A time limit that is not reached
/// then leaves the plan as the evaluation limit alone gives it.
constexpr double kClockLead = 0.1;

}  // namespace

Budget::Budget(const Instance& instance, std::stop_token stop)
    : stepsPerEvaluation_(std::max<std::uint64_t>(Budget::kStepsPerMove, instance.operationCount())),
      stop_(std::move(stop)) {}

void Budget::begin(const Period& period) {
    period_ = period;
    began_ = std::chrono::steady_clock::now();
    firstStep_ = steps_;
    look();
}

void Budget::look() {
    const auto part = [](double done, double whole) { return done < whole ? done / whole : 1; };
    const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - began_).count();
    const double byClock = period_.seconds ? part(seconds, *period_.seconds) : 0;
    double done = byClock;
    nextLook_ = steps_ + kStepsBetweenLooks;
    if (period_.untilSteps) {
        const std::uint64_t until = std::max(firstStep_, *period_.untilSteps);
        done = part(static_cast<double>(steps_ - firstStep_), static_cast<double>(until - firstStep_));
        nextLook_ = std::min(nextLook_, until);
        if (byClock > done + kClockLead) done = byClock;
    }
    progress_ = period_.from + done * (period_.to - period_.from);
    spent_ = done >= 1 || byClock >= 1 || stop_.stop_requested();
}

}  // namespace millrace
