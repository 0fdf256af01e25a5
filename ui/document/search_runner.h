#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>
#include <memory>

#include "core/search/settings.h"
#include "ui/document/search_frame.h"

namespace millrace {

class SearchWorker;

/// Runs one search at a time in the background, and reports on the window's thread.
class SearchRunner : public QObject {
    Q_OBJECT

public:
    enum class State { Idle, Running, Paused, Stopping };
    static constexpr int kFullSpeed = 0;

    explicit SearchRunner(QObject* parent = nullptr);
    ~SearchRunner() override;

    State state() const { return state_; }

    /// Goes on from the `earlier` plan, as Replanner does. If `paused`, it waits at the first population.
    void start(std::shared_ptr<const Shop> shop, Timetable earlier, const SolveSettings& settings,
               bool paused = false);
    void setPaused(bool paused);
    /// One more iteration of a paused search.
    void step();
    /// Ends the search; finished() brings its best plan.
    void stop();
    /// Ends the search, and reports nothing more of it.
    void abandon();

    /// Iterations a second. At any pace but full speed, every iteration is reported.
    void setPace(int pace);

signals:
    void stateChanged();
    void progressed(const millrace::SearchFrame& frame);
    void finished(std::shared_ptr<const millrace::Plan> plan);
    /// Just before finished().
    void recorded(std::shared_ptr<const millrace::Recording> recording,
                  std::shared_ptr<const millrace::Plan> plan);
    void failed(const millrace::Problems& problems);

private:
    void setState(State state);
    bool holds() const { return state_ == State::Paused || pace_ != kFullSpeed; }
    void poll();

    std::unique_ptr<SearchWorker> worker_;
    State state_ = State::Idle;
    int pace_ = kFullSpeed;
    int steps_ = 0;
    QTimer timer_;
    QElapsedTimer sinceAdvance_;
    QElapsedTimer sinceFrame_;
};

}  // namespace millrace
