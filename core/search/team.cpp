#include "core/search/team.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace millrace {
namespace {

/// Short enough for a lively window, unless the shop is so large that meeting takes longer.
constexpr double kShortestShare = 0.02;
constexpr double kEvaluationsPerShare = 100;
constexpr std::uint64_t kLeastEvaluationsPerThread = 1000;

std::size_t teamSize(const Limits& limits, std::size_t threads) {
    if (threads == 0) threads = availableCores();
    if (!limits.evaluations) return threads;
    return std::clamp<std::uint64_t>(*limits.evaluations / kLeastEvaluationsPerThread, 1, threads);
}

}  // namespace

Team::Team(Run& run, std::size_t threads, Random& random)
    : run_(run), failures_(teamSize(run.limits(), threads)), barrier_(std::ssize(failures_)) {
    for (std::size_t i = 0; i < failures_.size(); ++i)
        members_.push_back({i, Effort(run.instance(), run.stopToken()), Random(random.bits())});
    if (const auto limit = run.limits().evaluations) {
        const std::uint64_t perEvaluation = members_[0].effort.stepsPerEvaluation();
        const std::uint64_t each = (*limit - std::min(*limit, run.evaluations())) / members_.size();
        stepLimit_ = std::min(each - std::min(each, Effort::kLargestOverrun),
                              (std::uint64_t{1} << 62) / perEvaluation) *
                     perEvaluation;
        clockStart_ = run.seconds();
        const double seconds =
            run.limits().seconds.value_or(std::numeric_limits<double>::infinity()) - clockStart_;
        secondsPerStep_ =
            std::min(kSecondsPerStep, std::max(1e-6, seconds) / static_cast<double>(*stepLimit_ + 1));
    }
    try {
        for (std::size_t i = 1; i < members_.size(); ++i) {
            threads_.emplace_back([this, i] {
                for (barrier_.arrive_and_wait(); task_ != nullptr; barrier_.arrive_and_wait())
                    perform(members_[i]);
            });
        }
    } catch (...) {
        // The system has no more threads. Those that run must not wait for the others.
        for (std::size_t i = threads_.size(); i < members_.size(); ++i) barrier_.arrive_and_drop();
        throw;
    }
}

Team::~Team() {
    task_ = nullptr;
    barrier_.arrive_and_wait();
}

void Team::perform(Member& member) {
    try {
        (*task_)(member);
    } catch (...) {
        failures_[member.index] = std::current_exception();
    }
    barrier_.arrive_and_wait();
}

void Team::each(const std::function<void(Member&)>& task) {
    task_ = &task;
    barrier_.arrive_and_wait();
    perform(members_[0]);
    for (const std::exception_ptr& failure : failures_) {
        if (failure) std::rethrow_exception(failure);
    }
}

double Team::left() const {
    if (stepLimit_) return static_cast<double>(*stepLimit_ - stepsGiven_) * secondsPerStep_;
    return run_.limits().seconds.value_or(std::numeric_limits<double>::infinity()) - run_.seconds();
}

bool Team::work(double duration, double from, double to, const std::function<bool()>& meet) {
    const double longest =
        std::max(kShortestShare, kEvaluationsPerShare * kSecondsPerStep *
                                     static_cast<double>(members_[0].effort.stepsPerEvaluation()));
    const auto now = [this] {
        return stepLimit_ ? static_cast<double>(stepsGiven_) * secondsPerStep_ : run_.seconds();
    };
    const double began = now();
    for (bool last = false; !last;) {
        if (left() <= 0) return false;
        const double done = std::min(now() - began, duration);
        last = duration - done < 1.5 * longest;
        const double share = last ? duration - done : longest;
        const auto progress = [&](double time) {
            return duration > 0 ? std::lerp(from, to, time / duration) : to;
        };
        workShare(share, progress(done), progress(done + share));
        if (!meet()) return false;
    }
    return true;
}

void Team::workShare(double duration, double from, double to) {
    Effort::Share share{std::nullopt, run_.limits().seconds, from, to};
    if (stepLimit_) {
        stepsGiven_ =
            std::min(*stepLimit_, stepsGiven_ + 1 + static_cast<std::uint64_t>(duration / secondsPerStep_));
        share.untilSteps = stepsGiven_;
        // Under both limits, the share also ends at the same fraction of the time limit.
        const double fraction = static_cast<double>(stepsGiven_) / static_cast<double>(*stepLimit_);
        if (share.seconds) share.seconds = std::lerp(clockStart_, *share.seconds, fraction) - run_.seconds();
    } else {
        share.seconds = share.seconds ? std::min(duration, *share.seconds - run_.seconds()) : duration;
    }
    each([&](Member& member) {
        member.effort.begin(share);
        member.search->advance(member.effort, member.random);
        member.found = member.search->takeImprovement();
    });

    std::uint64_t evaluations = 0;
    for (const Member& member : members_) {
        evaluations += member.effort.steps() / member.effort.stepsPerEvaluation();
        if (member.found) run_.offer({member.found->order, member.found->cost}, member.found->sequences);
    }
    run_.count(evaluations - std::exchange(evaluationsCounted_, evaluations));
}

}  // namespace millrace
