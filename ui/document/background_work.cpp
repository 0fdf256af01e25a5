#include "ui/document/background_work.h"

#include <QEventLoop>
#include <QProgressDialog>
#include <cmath>
#include <utility>

#include "ui/text/strings.h"
#include "ui/widgets/dialogs.h"

namespace millrace {
namespace {

constexpr int kWorkPollMilliseconds = 20;
constexpr int kMomentMilliseconds = 300;

}  // namespace

BackgroundWork::BackgroundWork(QObject* parent) : QObject(parent) {
    connect(&timer_, &QTimer::timeout, this, &BackgroundWork::poll);
}

void BackgroundWork::start(Work work) {
    thread_ = {};
    outcome_.reset();
    thread_ = std::jthread([this, work = std::move(work)](std::stop_token stop) {
        Problems problems;
        try {
            work({0, stop, [this](const LabProgress& progress) {
                      const std::scoped_lock lock(mutex_);
                      progress_ = progress;
                  }});
        } catch (const std::exception& error) {
            problems = problemsOf(error);
        }
        const std::scoped_lock lock(mutex_);
        outcome_ = std::move(problems);
    });
    timer_.start(kWorkPollMilliseconds);
}

void BackgroundWork::poll() {
    std::unique_lock lock(mutex_);
    const auto progress = std::exchange(progress_, std::nullopt);
    const auto outcome = std::exchange(outcome_, std::nullopt);
    lock.unlock();
    if (progress && !outcome) emit progressed(*progress);
    if (!outcome) return;
    timer_.stop();
    const bool cancelled = thread_.get_stop_token().stop_requested();
    thread_.join();
    emit ended(*outcome, cancelled);
}

QString progressWords(const LabProgress& progress) {
    const QString done = BackgroundWork::tr("%1: %L2 of %L3")
                             .arg(translated(progress.activity))
                             .arg(progress.done)
                             .arg(progress.total);
    if (!progress.secondsLeft) return done;
    const double seconds = *progress.secondsLeft;
    return done + " · " +
           (seconds < 90     ? BackgroundWork::tr("about %1 s left").arg(std::ceil(seconds))
            : seconds < 7200 ? BackgroundWork::tr("about %1 min left").arg(std::round(seconds / 60))
                             : BackgroundWork::tr("about %1 h left").arg(std::round(seconds / 3600)));
}

bool waitFor(QWidget* parent, const QString& activity, const QString& failure, BackgroundWork::Work work) {
    BackgroundWork background;
    QEventLoop loop;
    Problems problems;
    bool cancelled = false;
    QObject::connect(&background, &BackgroundWork::ended, &loop, [&](const Problems& thrown, bool stopped) {
        problems = thrown;
        cancelled = stopped;
        loop.quit();
    });
    background.start(std::move(work));
    QTimer moment;
    moment.setSingleShot(true);
    moment.callOnTimeout(&loop, &QEventLoop::quit);
    moment.start(kMomentMilliseconds);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    moment.stop();

    if (background.running()) {
        QProgressDialog dialog(activity, BackgroundWork::tr("Cancel"), 0, 0, parent);
        dialog.setWindowTitle(BackgroundWork::tr("Millrace"));
        dialog.setMinimumWidth(dialog.fontMetrics().horizontalAdvance('0') * 50);
        QObject::connect(&background, &BackgroundWork::progressed, &dialog,
                         [&](const LabProgress& progress) { dialog.setLabelText(progressWords(progress)); });
        QObject::connect(&background, &BackgroundWork::ended, &dialog, &QDialog::accept);
        dialog.exec();
        background.cancel();
        while (background.running()) loop.exec(QEventLoop::ExcludeUserInputEvents);
    }
    if (!problems.empty()) showProblems(parent, failure, problems);
    return problems.empty() && !cancelled;
}

}  // namespace millrace
