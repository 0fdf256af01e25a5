#pragma once

#include <QList>

class QAction;
class QMainWindow;
class QWidget;

namespace millrace {

struct Actions;
class FileController;

/// Lays the actions out in the menu bar. `views` fill the View menu; a null one is a separator.
void addMenus(QMainWindow& window, const Actions& actions, FileController& files,
              const QList<QAction*>& views, const QList<QAction*>& planning = {});

/// The same for the tool bar, with `searchControls` before Solve.
void addCommandBar(QMainWindow& window, const Actions& actions, const QList<QWidget*>& searchControls);

}  // namespace millrace
