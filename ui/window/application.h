#pragma once

#include <QApplication>

#include "core/shop/problem.h"

namespace millrace {

/// An application that reports an exception from any event, instead of ending with the user's work unsaved.
/// Documents change in whole steps or not at all, so it is safe to go on.
class Application : public QApplication {
    Q_OBJECT

public:
    Application(int& argc, char** argv) : QApplication(argc, argv) {}

    bool notify(QObject* receiver, QEvent* event) override;

private:
    void report(const Problems& problems);

    bool reporting_ = false;
};

}  // namespace millrace
