#include "ui/window/menus.h"

#include <QApplication>
#include <QDir>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>

#include "ui/text/strings.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/window/actions.h"
#include "ui/window/examples.h"
#include "ui/window/file_controller.h"
#include "ui/window/preferences.h"
#include "ui/window/recent_files.h"

namespace millrace {
namespace {

void fill(QMenu* menu, const QList<QAction*>& actions) {
    for (QAction* action : actions)
        action != nullptr ? menu->addAction(action) : static_cast<void>(menu->addSeparator());
}

void addRecentMenu(QMenu* file, FileController& files) {
    QMenu* recent = file->addMenu(Actions::tr("Open &Recent"));
    recent->setObjectName("recent");
    QObject::connect(file, &QMenu::aboutToShow, recent, [recent, &files] {
        recent->clear();
        for (const QString& path : recentFiles())
            recent->addAction(withoutMnemonics(QDir::toNativeSeparators(path)), &files,
                              [&files, path] { files.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
}

/// Undo and Redo, and then the commands of the table or chart that has the focus.
void addEditMenu(QMainWindow& window, const Actions& actions) {
    QMenu* edit = window.menuBar()->addMenu(Actions::tr("&Edit"));
    fill(edit, {actions.undo, actions.redo, nullptr});
    const qsizetype own = edit->actions().size();
    QObject::connect(qApp, &QApplication::focusChanged, edit, [edit, own, &window](QWidget*, QWidget* now) {
        if (now == nullptr || !window.isAncestorOf(now) || now == window.menuBar()) return;
        for (QAction* action : edit->actions().mid(own)) edit->removeAction(action);
        if (now->contextMenuPolicy() == Qt::ActionsContextMenu) edit->addActions(now->actions());
    });
}

}  // namespace

void addMenus(QMainWindow& window, const Actions& actions, FileController& files,
              const QList<QAction*>& views, const QList<QAction*>& planning) {
    QMenuBar* bar = window.menuBar();
    QMenu* file = bar->addMenu(Actions::tr("&File"));
    fill(file, {actions.newShop, actions.open});
    addRecentMenu(file, files);
    QMenu* samples = file->addMenu(Actions::tr("Open E&xample"));
    for (const Example& example : examples())
        samples->addAction(example.title, &files, [&files, id = example.id] { files.openExample(id); });
    fill(file, {actions.import, actions.updateFromSource, nullptr, actions.save, actions.saveAs, nullptr});
    fill(file->addMenu(Actions::tr("&Export")), actions.exports());
    fill(file, {nullptr, actions.quit});
    addEditMenu(window, actions);
    QMenu* view = bar->addMenu(Actions::tr("&View"));
    fill(view, views + QList<QAction*>{nullptr});
    addPreferenceMenus(*view, window);
    fill(bar->addMenu(Actions::tr("&Plan")), planning);
    fill(bar->addMenu(Actions::tr("&Solve")),
         {actions.solve, actions.solveAfresh, actions.pause, actions.step, actions.stop});
    fill(bar->addMenu(Actions::tr("&Help")), {actions.manual, actions.about});
}

void addCommandBar(QMainWindow& window, const Actions& actions, const QList<QWidget*>& searchControls) {
    QToolBar* bar = window.addToolBar(Actions::tr("Commands"));
    bar->setObjectName("commands");
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    for (QAction* action : {actions.open, actions.import, actions.save}) addLabelled(*bar, action);
    bar->addSeparator();
    bar->addActions({actions.undo, actions.redo});
    bar->addSeparator();
    for (QWidget* control : searchControls) bar->addWidget(control);
    addLabelled(*bar, actions.solve);
    bar->addActions({actions.pause, actions.step, actions.stop});
    bar->widgetForAction(actions.solve)->setObjectName("primary");
    addStretch(*bar);
    auto* exports = new QMenu(Actions::tr("Export"), bar);
    exports->setIcon(themedIcon("export"));
    fill(exports, actions.exports());
    addLabelled(*bar, exports->menuAction());
}

}  // namespace millrace
