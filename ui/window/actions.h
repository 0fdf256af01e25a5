#pragma once

#include <QCoreApplication>

class QAction;
class QWidget;

namespace millrace {

/// The window's commands: their words, icons and shortcuts. The controllers give them their effect.
struct Actions {
    Q_DECLARE_TR_FUNCTIONS(Actions)

public:
    explicit Actions(QWidget* window);

    QAction* open;
    QAction* exportChart;
    QAction* quit;

    QAction* solve;
    QAction* pause;
    QAction* step;
    QAction* stop;

    QAction* about;
};

}  // namespace millrace
