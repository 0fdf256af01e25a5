#pragma once

#include <QLineEdit>
#include <QTemporaryDir>
#include <QTimer>
#include <functional>

#include "ui/window/main_window.h"

namespace millrace::test {

/// Keeps a run away from the user's display, language and settings. Make one before the application.
class IsolatedHome {
public:
    IsolatedHome();

private:
    QTemporaryDir folder_;
};

void setUpApplication();

/// Runs the event loop until `holds`. False after a minute, which only a hang takes.
bool eventually(const std::function<bool()>& holds);

/// Types over all that the field holds, and presses Enter.
void typeInto(QLineEdit* field, const QString& text);

/// The real window, worked as a user works it.
class WindowDriver {
public:
    WindowDriver();
    ~WindowDriver();

    MainWindow& window() { return *window_; }
    Document& document() { return window_->document(); }
    /// Without closing it, as a crash would.
    void destroyWindow() {
        dialogWatch_.stop();
        window_.reset();
    }

    template <class Child>
    Child* find(const QString& name = {}) {
        return window_->findChild<Child*>(name);
    }

    /// Clicks the action's button if one shows, or else triggers it as its menu would.
    void press(const QString& action);
    bool enabled(const QString& action);

    /// Queues what to do with the next dialog. One that is not expected fails the test and is closed.
    void answer(std::function<void(QWidget&)> reply) { replies_.push_back(std::move(reply)); }
    void answerFileDialog(const QString& path);
    /// Presses the button with that text, and keeps the box's words in `lastMessage`.
    void answerMessage(const QString& button = "OK");
    QString lastMessage;

    QString path(const QString& name) const { return folder_.filePath(name); }
    /// Writes the shop to a file and opens that.
    void open(const Shop& shop, const QString& name = "shop.millrace");
    /// Through the export dialog.
    void exportAs(const QString& kind, const QString& name);
    /// To the end, at full speed. The default ten seconds give way to an evaluation limit.
    void solve();
    bool idle() { return window_->runner().state() == SearchRunner::State::Idle; }

private:
    void serveDialog();

    QTemporaryDir folder_;
    std::unique_ptr<MainWindow> window_;
    QTimer dialogWatch_;
    QList<std::function<void(QWidget&)>> replies_;
};

}  // namespace millrace::test
