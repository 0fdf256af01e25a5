#include "ui/editor/table_pane.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QToolBar>
#include <QToolButton>

#include "ui/editor/sheet_view.h"
#include "ui/widgets/look.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/parts.h"

namespace millrace {

TablePane::TablePane(ShopTable* table, const QString& name, QWidget* lead, bool filtered)
    : bar_(pageToolBar()) {
    table->setParent(this);
    table->refresh();
    view_ = new SheetView(*table);
    view_->setObjectName(name);
    const QMap<QString, QString> titles{{"jobs", tr("Jobs")},
                                        {"operations", tr("Operations")},
                                        {"stages", tr("Stages")},
                                        {"machines", tr("Machines")},
                                        {"setups", tr("Setups")},
                                        {"calendars", tr("Calendars")},
                                        {"downtime", tr("Downtime")},
                                        {"products", tr("Products")},
                                        {"routings", tr("Operations of products")},
                                        {"changeovers", tr("Changeover rules")},
                                        {"resources", tr("Crews and tools")}};
    view_->setAccessibleName(titles.value(name));
    if (lead != nullptr) bar_->addWidget(lead);
    addCommands();
    addStretch(*bar_);
    toolsEnd_ = bar_->actions().back();

    addMoreColumns(filtered);
    if (filtered) {
        auto* filter = new QLineEdit;
        filter->setPlaceholderText(tr("Filter"));
        filter->setAccessibleName(tr("Filter"));
        filter->setClearButtonEnabled(true);
        filter->setMaximumWidth(fontMetrics().horizontalAdvance('0') * 24);
        connect(filter, &QLineEdit::textChanged, view_, &SheetView::setFilter);
        connect(view_, &SheetView::filterDropped, filter, &QLineEdit::clear);
        bar_->addWidget(filter);
    }

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->addWidget(bar_);
    layout->addWidget(card(view_), 1);
}

void TablePane::addCommands() {
    const auto add = [this](const QString& text, const QList<QKeySequence>& keys,
                            const std::function<void()>& run, const char* icon = nullptr) {
        QAction* action = view_->addAction(text, view_, [run] {
            commitTyping();
            run();
        });
        action->setShortcuts(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setToolTip(tr("%1 (%2)").arg(text, keys.front().toString(QKeySequence::NativeText)));
        if (icon != nullptr) action->setIcon(themedIcon(icon));
        return action;
    };
    add(tr("Cut"), {QKeySequence::Cut}, [this] {
        view_->copy();
        view_->clearCells();
    });
    add(tr("Copy"), {QKeySequence::Copy}, [this] { view_->copy(); });
    add(tr("Paste"), {QKeySequence::Paste}, [this] { view_->paste(); });
    add(tr("Clear"), {Qt::Key_Delete, Qt::Key_Backspace}, [this] { view_->clearCells(); });
    add(tr("Fill Down"), {tr("Ctrl+D")}, [this] { view_->fillDown(); });
    view_->setContextMenuPolicy(Qt::ActionsContextMenu);

    const ShopTable::Abilities can = view_->table().abilities();
    if (!can.add) return;
    view_->addAction(QString())->setSeparator(true);
    addLabelled(*bar_, add(
                           view_->table().addText(), {Qt::Key_Insert}, [this] { view_->addRow(); }, "add"));
    bar_->addAction(add(
        tr("Duplicate Rows"), {tr("Ctrl+Shift+D")}, [this] { view_->duplicateRows(); }, "duplicate"));
    bar_->addAction(add(
        tr("Delete Rows"), {tr("Ctrl+Del")}, [this] { view_->deleteRows(); }, "delete"));
    if (!can.move) return;
    bar_->addAction(add(
        tr("Move Up"), {tr("Alt+Up")}, [this] { view_->shiftRows(false); }, "up"));
    bar_->addAction(add(
        tr("Move Down"), {tr("Alt+Down")}, [this] { view_->shiftRows(true); }, "down"));
}

void TablePane::addMoreColumns(bool labelled) {
    auto* more = new QAction(themedIcon("columns"), tr("More Columns"), this);
    more->setObjectName("more columns");
    more->setCheckable(true);
    connect(more, &QAction::toggled, view_, &SheetView::showRareColumns);
    labelled ? addLabelled(*bar_, more) : bar_->addAction(more);

    // A table's columns depend on the shop.
    const auto offer = [more, &table = view_->table()] {
        bool anyRare = false;
        for (int column = 0; column < table.columnCount(); ++column)
            anyRare = anyRare || table.column(column).rare;
        more->setVisible(anyRare);
    };
    offer();
    connect(&view_->table(), &ShopTable::modelReset, this, offer);
}

void TablePane::addTool(QAction* action) {
    bar_->insertAction(toolsEnd_, action);
    auto* button = qobject_cast<QToolButton*>(bar_->widgetForAction(action));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setPopupMode(QToolButton::InstantPopup);
}

}  // namespace millrace
