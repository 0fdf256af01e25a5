#include "ui/window/actions.h"

#include <QAction>
#include <QUndoStack>
#include <QWidget>

#include "ui/text/strings.h"
#include "ui/widgets/look.h"
#include "ui/widgets/number_box.h"

namespace millrace {

Actions::Actions(QWidget* window, QUndoStack& history) {
    const auto make = [window](const char* name, const QString& text, const QKeySequence& keys = {},
                               const QIcon& icon = {}) {
        auto* action = new QAction(icon, text, window);
        action->setObjectName(name);
        action->setShortcut(keys);
        action->setIconText(QString(text).remove('&').remove(u'…'));
        if (!keys.isEmpty())
            action->setToolTip(
                tr("%1 (%2)").arg(action->iconText(), keys.toString(QKeySequence::NativeText)));
        return action;
    };
    open = make("open", tr("&Open…"), QKeySequence::Open, themedIcon("open"));
    newShop = make("new", tr("&New"), QKeySequence::New, themedIcon("new"));
    import = make("import", tr("&Import Spreadsheets…"), tr("Ctrl+I"), themedIcon("import"));
    import->setIconText(tr("Import"));
    updateFromSource = make("updateFromSource", tr("&Update from Spreadsheets"), tr("Ctrl+U"));
    save = make("save", tr("&Save"), QKeySequence::Save, themedIcon("save"));
    saveAs = make("saveAs", tr("Save &As…"), tr("Ctrl+Shift+S"));
    exportChart = make("exportChart", tr("&Gantt Chart…"), tr("Ctrl+E"));
    exportDispatch = make("exportDispatch", tr("&Dispatch Lists…"));
    copyChart = make("copyChart", tr("&Copy Chart as Picture"), tr("Ctrl+Shift+C"));
    print = make("print", tr("&Print…"), QKeySequence::Print);
    exportSchedule = make("exportSchedule", tr("&Schedule as a Table…"));
    exportShop = make("exportShop", tr("Shop as a &Workbook…"));
    quit = make("quit", tr("&Quit"), tr("Ctrl+Q"));

    undo = make("undo", tr("&Undo"), QKeySequence::Undo, themedIcon("undo"));
    redo = make("redo", tr("&Redo"), {}, themedIcon("redo"));
    redo->setShortcuts({tr("Ctrl+Y"), tr("Ctrl+Shift+Z")});
    const auto follow = [this, &history] {
        // A step's name may hold a stage's, which must turn into neither a shortcut nor markup.
        undo->setText(history.canUndo() ? tr("&Undo %1").arg(withoutMnemonics(history.undoText()))
                                        : tr("&Undo"));
        redo->setText(history.canRedo() ? tr("&Redo %1").arg(withoutMnemonics(history.redoText()))
                                        : tr("&Redo"));
        undo->setToolTip(toolTip({tr("Undo %1").arg(history.undoText())}));
        redo->setToolTip(toolTip({tr("Redo %1").arg(history.redoText())}));
        undo->setEnabled(history.canUndo());
        redo->setEnabled(history.canRedo());
    };
    follow();
    QObject::connect(&history, &QUndoStack::indexChanged, undo, follow);
    for (QAction* action : {undo, redo}) QObject::connect(action, &QAction::triggered, commitTyping);
    QObject::connect(undo, &QAction::triggered, &history, &QUndoStack::undo);
    QObject::connect(redo, &QAction::triggered, &history, &QUndoStack::redo);

    solve = make("solve", tr("&Solve"), tr("F5"), themedIcon("solve", QPalette::HighlightedText));
    solve->setIconVisibleInMenu(false);
    solveAfresh = make("solveAfresh", tr("Solve &Afresh"), tr("Shift+F5"));
    pause = make("pause", tr("&Pause"), tr("F6"), themedIcon("pause"));
    pause->setCheckable(true);
    step = make("step", tr("St&ep"), tr("F7"), themedIcon("step"));
    stop = make("stop", tr("S&top"), tr("F8"), themedIcon("stop"));

    manual = make("manual", tr("&Manual"), QKeySequence::HelpContents);
    about = make("about", tr("&About Millrace"));
}

}  // namespace millrace
