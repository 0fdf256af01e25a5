#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <stop_token>

#include "core/base/text.h"

namespace millrace {

struct LabProgress {
    Text activity;
    std::size_t done = 0;
    std::size_t total = 0;
    std::optional<double> secondsLeft;
};

/// How long work in the lab is spread, stopped and watched.
struct LabControl {
    std::size_t threads = 0;  ///< 0 for one on each core.
    std::stop_token stop;
    /// Called now and then on the thread that started the work.
    std::function<void(const LabProgress&)> watch;
};

/// Runs `work` on each of the control's threads, and meanwhile `watch` on this one, at that interval and once
/// more at the end. If either throws, the token given to `work` is stopped and the exception passed on.
void workInParallel(const LabControl& control, const std::function<void(std::stop_token)>& work,
                    const std::function<void()>& watch,
                    std::chrono::microseconds interval = std::chrono::milliseconds(100));

/// Calls `work` with each number below `count`. Returns false if it was stopped.
bool forEachInParallel(const LabControl& control, const Text& activity, std::size_t count,
                       const std::function<void(std::size_t)>& work);

/// From how much is done since it was made, and how much is left; nothing while that says too little.
class TimeLeft {
public:
    std::optional<double> operator()(double done, double left) const;

private:
    std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
};

}  // namespace millrace
