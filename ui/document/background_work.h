#pragma once

#include <QObject>
#include <QTimer>
#include <mutex>
#include <thread>

#include "core/lab/parallel.h"
#include "core/shop/problem.h"

namespace millrace {

/// Does one piece of work at a time on a thread of its own, and reports on the window's. Destroying it stops
/// the work and waits for it.
class BackgroundWork : public QObject {
    Q_OBJECT

public:
    using Work = std::function<void(const LabControl&)>;

    explicit BackgroundWork(QObject* parent = nullptr);

    bool running() const { return thread_.joinable(); }
    void start(Work work);
    void cancel() { thread_.request_stop(); }

signals:
    void progressed(const millrace::LabProgress& progress);
    /// With what the work threw, if anything.
    void ended(const millrace::Problems& problems, bool cancelled);

private:
    void poll();

    QTimer timer_;
    std::mutex mutex_;
    std::optional<LabProgress> progress_;
    std::optional<Problems> outcome_;
    std::jthread thread_;  ///< Last, so that it is joined before the rest goes.
};

/// Does the work in the background while the window waits, under a dialog if it takes more than a moment.
/// Shows what it throws under `failure`. Returns whether it was done, neither failed nor cancelled.
bool waitFor(QWidget* parent, const QString& activity, const QString& failure, BackgroundWork::Work work);

/// As in: Runs: 120 of 480 · about 2 min left.
QString progressWords(const LabProgress& progress);

}  // namespace millrace
