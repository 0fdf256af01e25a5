#include "core/search/workers.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <limits>
#include <utility>

#include "core/search/tuning.h"

namespace millrace {
namespace {

std::size_t workerCount(const Limits& limits, std::size_t threads) {
    if (threads == 0) threads = availableCores();
    if (!limits.evaluations) return threads;
    return std::clamp<std::uint64_t>(*limits.evaluations / tuning::workers::kLeastEvaluations, 1, threads);
}

}  // namespace

Workers::Workers(Run& run, std::size_t threads, Random& random)
    : run_(run), failures_(workerCount(run.limits(), threads)), barrier_(std::ssize(failures_)) {
    for (std::size_t i = 0; i < failures_.size(); ++i)
        workers_.push_back({i, Budget(run.instance(), run.stopToken()), Random(random.bits())});
    if (const auto limit = run.limits().evaluations) {
        const std::uint64_t perEvaluation = workers_[0].budget.stepsPerEvaluation();
        const std::uint64_t each = (*limit - std::min(*limit, run.evaluations())) / workers_.size();
        stepLimit_ = std::min(each - std::min(each, Budget::kLargestOverrun),
                              (std::uint64_t{1} << 62) / perEvaluation) *
                     perEvaluation;
        clockStart_ = run.seconds();
        const double seconds =
            run.limits().seconds.value_or(std::numeric_limits<double>::infinity()) - clockStart_;
        secondsPerStep_ = std::min(tuning::workers::kSecondsPerStep,
                                   std::max(1e-6, seconds) / static_cast<double>(*stepLimit_ + 1));
    }
    try {
        for (std::size_t i = 1; i < workers_.size(); ++i) {
            threads_.emplace_back([this, i] {
                for (barrier_.arrive_and_wait(); task_ != nullptr; barrier_.arrive_and_wait())
                    perform(workers_[i]);
            });
        }
    } catch (...) {
        // The system has no more threads. Those that run must not wait for the others.
        for (std::size_t i = threads_.size(); i < workers_.size(); ++i) barrier_.arrive_and_drop();
        throw;
    }
}

Workers::~Workers() {
    task_ = nullptr;
    barrier_.arrive_and_wait();
}

void Workers::perform(Worker& worker) {
    try {
        (*task_)(worker);
    } catch (...) {
        failures_[worker.index] = std::current_exception();
    }
    barrier_.arrive_and_wait();
}

void Workers::each(const std::function<void(Worker&)>& task) {
    task_ = &task;
    barrier_.arrive_and_wait();
    perform(workers_[0]);
    for (const std::exception_ptr& failure : failures_) {
        if (failure) std::rethrow_exception(failure);
    }
}

double Workers::left() const {
    if (stepLimit_) return static_cast<double>(*stepLimit_ - stepsGiven_) * secondsPerStep_;
    return run_.limits().seconds.value_or(std::numeric_limits<double>::infinity()) - run_.seconds();
}

bool Workers::work(double duration, double from, double to, const std::function<bool()>& synchronise) {
    assert(duration >= 0 && from <= to);
    const double longest =
        std::max(tuning::workers::kShortestPeriod,
                 tuning::workers::kEvaluationsPerPeriod * tuning::workers::kSecondsPerStep *
                     static_cast<double>(workers_[0].budget.stepsPerEvaluation()));
    const auto now = [this] {
        return stepLimit_ ? static_cast<double>(stepsGiven_) * secondsPerStep_ : run_.seconds();
    };
    const double began = now();
    for (bool last = false; !last;) {
        if (left() <= 0) return false;
        const double done = std::min(now() - began, duration);
        last = duration - done < 1.5 * longest;
        const double period = last ? duration - done : longest;
        const auto progress = [&](double time) {
            return duration > 0 ? std::lerp(from, to, time / duration) : to;
        };
        workPeriod(period, progress(done), progress(done + period));
        if (!synchronise()) return false;
    }
    return true;
}

void Workers::workPeriod(double duration, double from, double to) {
    Budget::Period period{std::nullopt, run_.limits().seconds, from, to};
    if (stepLimit_) {
        stepsGiven_ =
            std::min(*stepLimit_, stepsGiven_ + 1 + static_cast<std::uint64_t>(duration / secondsPerStep_));
        period.untilSteps = stepsGiven_;
        // Under both limits, the period also ends at the same fraction of the time limit.
        const double fraction = static_cast<double>(stepsGiven_) / static_cast<double>(*stepLimit_);
        if (period.seconds)
            period.seconds = std::lerp(clockStart_, *period.seconds, fraction) - run_.seconds();
    } else {
        period.seconds = period.seconds ? std::min(duration, *period.seconds - run_.seconds()) : duration;
    }
    each([&](Worker& worker) {
        worker.budget.begin(period);
        worker.search->advance(worker.budget, worker.random);
        worker.found = worker.search->takeImprovement();
    });

    std::uint64_t evaluations = 0;
    for (const Worker& worker : workers_) {
        evaluations += worker.budget.steps() / worker.budget.stepsPerEvaluation();
        if (worker.found)
            run_.offer({worker.found->order, worker.found->cost}, worker.found->sequences,
                       worker.found->times);
    }
    run_.count(evaluations - std::exchange(evaluationsCounted_, evaluations));
}

}  // namespace millrace
