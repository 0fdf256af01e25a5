#pragma once

#include <QCoreApplication>

class QAction;
class QUndoStack;
class QWidget;

namespace millrace {

/// The window's commands: their words, icons and shortcuts. The controllers give them their effect.
struct Actions {
    Q_DECLARE_TR_FUNCTIONS(Actions)

public:
    Actions(QWidget* window, QUndoStack& history);

    /// In the order of their menu; null for a separator.
    QList<QAction*> exports() const {
        return {exportChart, exportDispatch, copyChart, print, nullptr, exportSchedule, exportShop};
    }

    QAction* newShop;
    QAction* open;
    QAction* import;
    QAction* updateFromSource;
    QAction* save;
    QAction* saveAs;
    QAction* exportChart;
    QAction* exportDispatch;
    QAction* copyChart;
    QAction* print;
    QAction* exportSchedule;
    QAction* exportShop;
    QAction* quit;

    QAction* undo;
    QAction* redo;

    QAction* solve;
    QAction* solveAfresh;
    QAction* pause;
    QAction* step;
    QAction* stop;

    QAction* about;
    QAction* manual;
};

}  // namespace millrace
