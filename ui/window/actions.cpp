#include "ui/window/actions.h"

#include <QAction>
#include <QWidget>

#include "ui/widgets/look.h"

namespace millrace {

Actions::Actions(QWidget* window) {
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
    exportChart = make("exportChart", tr("&Export Gantt Chart…"), tr("Ctrl+E"), themedIcon("export"));
    quit = make("quit", tr("&Quit"), tr("Ctrl+Q"));

    solve = make("solve", tr("&Solve"), tr("F5"), themedIcon("solve", QPalette::HighlightedText));
    solve->setIconVisibleInMenu(false);
    pause = make("pause", tr("&Pause"), tr("F6"), themedIcon("pause"));
    pause->setCheckable(true);
    step = make("step", tr("St&ep"), tr("F7"), themedIcon("step"));
    stop = make("stop", tr("S&top"), tr("F8"), themedIcon("stop"));

    about = make("about", tr("&About Millrace"));
}

}  // namespace millrace
