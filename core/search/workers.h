#pragma once

#include <barrier>
#include <functional>
#include <thread>

#include "core/search/local/local_search.h"
#include "core/search/run.h"
#include "core/search/tuning.h"

namespace millrace {

/// The threads of one search. They work in periods and synchronise after each period. So they need no locks,
/// and under an evaluation limit nothing depends on which thread is faster.
///
/// Durations here are in *work time*: seconds on the clock or, under an evaluation limit, one worker's steps
/// at a nominal speed. Under both limits, work time ends with the nearer limit.
class Workers {
public:
    struct Worker {
        std::size_t index;
        Budget budget;
        Random random;
        std::unique_ptr<LocalSearch> search;
        std::optional<Solution> found;  ///< The improvement of the latest period, if there was one.
    };

    /// With 0 threads there is one worker for each core. There are fewer if the evaluation limit is small.
    Workers(Run& run, std::size_t threads, Random& random);
    ~Workers();

    std::vector<Worker>& all() { return workers_; }
    /// The work time that is left. It is infinite without a limit.
    double left() const;

    /// Runs the task for every worker at once, and rethrows what a task throws.
    void each(const std::function<void(Worker&)>& task);
    /// Advances every worker's search for `duration`, while the cooling progresses `from` one value `to`
    /// another. After each period it offers the improvements to the run and calls `synchronise`. Returns
    /// false once `synchronise` does, or the limit is reached.
    bool work(double duration, double from, double to, const std::function<bool()>& synchronise);

private:
    void perform(Worker& worker);
    void workPeriod(double duration, double from, double to);

    Run& run_;
    std::vector<Worker> workers_;
    std::optional<std::uint64_t> stepLimit_;  ///< The steps that each worker may take in all.
    std::uint64_t stepsGiven_ = 0;
    double secondsPerStep_ =
        tuning::workers::kSecondsPerStep;  ///< Less if the steps would outlast a time limit.
    double clockStart_ = 0;
    std::uint64_t evaluationsCounted_ = 0;

    const std::function<void(Worker&)>* task_ = nullptr;
    std::vector<std::exception_ptr> failures_;
    std::barrier<> barrier_;
    std::vector<std::jthread> threads_;
};

}  // namespace millrace
