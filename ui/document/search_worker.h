#pragma once

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <thread>

#include "core/replan/replanner.h"
#include "ui/document/search_frame.h"

namespace millrace {

/// One search on its own thread, with its own copy of the shop. It never calls the window and, unless it is
/// held, never waits for it: the window collects frames when it has time.
class SearchWorker : private Observer {
public:
    struct Outcome {
        std::shared_ptr<const Plan> plan;
        Problems problems;  ///< Why there is no plan.
        std::shared_ptr<const Recording> recording;
    };

    SearchWorker(std::shared_ptr<const Shop> shop, const SolveSettings& settings, bool held,
                 Timetable earlier = {});

    /// A held search leaves a frame after each iteration and waits there for advance().
    void setHeld(bool held);
    void advance();
    void requestStop() { thread_.request_stop(); }

    /// The newest frame, once. A running search makes the next only after this one is taken.
    std::shared_ptr<const SearchFrame> takeFrame();
    /// Whether it waits, and the frame at which it does has been taken.
    bool awaitsAdvance();
    std::optional<Outcome> outcome();

private:
    void run(const std::shared_ptr<const RunSetup>& setup);
    double observe(const Progress& progress) override;
    std::shared_ptr<const SearchFrame> makeFrame(const Progress& progress);

    // Only the worker's thread touches these.
    std::stop_token stop_;
    std::optional<Replanner> replanner_;
    Cost bestCost_;
    double nextFrame_ = 0;  ///< On the search's clock.
    std::shared_ptr<const Plan> best_;
    std::optional<Recorder> recorder_;

    std::mutex mutex_;
    std::condition_variable_any changed_;
    bool held_;
    bool waiting_ = false;
    std::shared_ptr<const SearchFrame> frame_;
    std::optional<Outcome> outcome_;

    std::jthread thread_;  ///< Last, so that it is stopped and joined before the rest goes.
};

}  // namespace millrace
