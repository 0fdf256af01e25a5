#pragma once

#include <barrier>
#include <functional>
#include <thread>

#include "core/search/local/local_search.h"
#include "core/search/run.h"

namespace millrace {

/// The threads of one search. They work in shares and meet after each, so they need no locks, and under an
/// evaluation limit nothing depends on which is faster.
///
/// Time here is *work time*: seconds on the clock or, under an evaluation limit, one thread's steps at a
/// nominal rate. Under both limits it ends with the nearer one. A search plans in it without knowing which.
class Team {
public:
    struct Member {
        std::size_t index;
        Effort effort;
        Random random;
        std::unique_ptr<LocalSearch> search;
        std::optional<DraftPlan> found;
    };
    static constexpr double kSecondsPerStep = 5e-9;

    /// With 0 threads, one for each core.
    /// It takes fewer where the evaluation limit would leave them too little.
    Team(Run& run, std::size_t threads, Random& random);
    ~Team();

    std::vector<Member>& members() { return members_; }
    /// In work time; infinite without a limit.
    double left() const;

    /// Runs the task for every member at once, and rethrows what one throws.
    void each(const std::function<void(Member&)>& task);

    /// Advances every member's search for that long, cooling `from` one progress `to` another. At each
    /// meeting, the improvements are in `found` and have been offered to the run. Returns false once `meet`
    /// does, or the limit is reached.
    bool work(double duration, double from, double to, const std::function<bool()>& meet);

private:
    void perform(Member& member);
    void workShare(double duration, double from, double to);

    Run& run_;
    std::vector<Member> members_;
    std::optional<std::uint64_t> stepLimit_;  ///< For each member.
    std::uint64_t stepsGiven_ = 0;
    double secondsPerStep_ = kSecondsPerStep;  ///< Less, where the steps would outlast a time limit.
    double clockStart_ = 0;
    std::uint64_t evaluationsCounted_ = 0;

    const std::function<void(Member&)>* task_ = nullptr;
    std::vector<std::exception_ptr> failures_;
    std::barrier<> barrier_;
    std::vector<std::jthread> threads_;
};

}  // namespace millrace
