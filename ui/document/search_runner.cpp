#include "ui/document/search_runner.h"

#include "ui/document/search_worker.h"

namespace millrace {
namespace {

constexpr int kPollMilliseconds = 2;
/// At full speed, drawing more often would only take time from the search.
constexpr int kFrameMilliseconds = 50;

}  // namespace

SearchRunner::SearchRunner(QObject* parent) : QObject(parent) {
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &SearchRunner::poll);
}

SearchRunner::~SearchRunner() = default;

void SearchRunner::start(std::shared_ptr<const Shop> shop, Timetable earlier, const SolveSettings& settings,
                         bool paused) {
    worker_ = std::make_unique<SearchWorker>(std::move(shop), settings, paused || pace_ != kFullSpeed,
                                             std::move(earlier));
    sinceAdvance_.start();
    sinceFrame_.invalidate();
    setState(paused ? State::Paused : State::Running);
}

void SearchRunner::setPaused(bool paused) {
    if (state_ == State::Running || state_ == State::Paused)
        setState(paused ? State::Paused : State::Running);
}

void SearchRunner::step() {
    if (state_ == State::Paused) ++steps_;
}

void SearchRunner::stop() {
    if (!worker_) return;
    worker_->requestStop();
    setState(State::Stopping);
}

void SearchRunner::abandon() {
    worker_.reset();
    setState(State::Idle);
}

void SearchRunner::setPace(int pace) {
    pace_ = pace;
    if (worker_) worker_->setHeld(holds());
}

void SearchRunner::setState(State state) {
    state_ = state;
    steps_ = 0;
    if (worker_) {
        worker_->setHeld(holds());
        timer_.start(state == State::Paused ? 10 * kPollMilliseconds : kPollMilliseconds);
    } else {
        timer_.stop();
    }
    emit stateChanged();
}

void SearchRunner::poll() {
    // Asked before the frame, so that the last frame is never missed.
    const auto outcome = worker_->outcome();
    if (state_ == State::Stopping && !outcome) return;
    if (outcome || holds() || !sinceFrame_.isValid() || sinceFrame_.hasExpired(kFrameMilliseconds)) {
        if (const auto frame = worker_->takeFrame(); frame && state_ != State::Stopping) {
            emit progressed(*frame);
            sinceFrame_.start();
            if (!outcome || !worker_) return;  // the event loop paints before the search moves on
        }
    }
    if (outcome) {
        abandon();
        if (outcome->plan) {
            emit recorded(outcome->recording, outcome->plan);
            emit finished(outcome->plan);
        } else {
            emit failed(outcome->problems);
        }
        return;
    }
    const bool due = state_ == State::Paused ? steps_ > 0 : sinceAdvance_.elapsed() * pace_ >= 1000;
    if (due && worker_->awaitsAdvance()) {
        steps_ = std::max(0, steps_ - 1);
        sinceAdvance_.start();
        worker_->advance();
    }
}

}  // namespace millrace
