#include "ui/window/application.h"

#include <QThread>
#include <QTimer>

#include "ui/widgets/dialogs.h"

namespace millrace {

bool Application::notify(QObject* receiver, QEvent* event) {
    try {
        return QApplication::notify(receiver, event);
    } catch (const std::exception& error) {
        if (QThread::currentThread() != thread()) throw;
        report(problemsOf(error));
        return true;
    }
}

/// Later, and one at a time: the event may have been a paint that fails again and again.
void Application::report(const Problems& problems) {
    if (std::exchange(reporting_, true)) return;
    QTimer::singleShot(0, this, [this, problems] {
        showProblems(activeWindow(), tr("The last action failed. Your work is as it was before."), problems);
        reporting_ = false;
    });
}

}  // namespace millrace
