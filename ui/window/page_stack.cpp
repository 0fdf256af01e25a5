#include "ui/window/page_stack.h"

#include <QActionGroup>
#include <QToolBar>

#include "ui/widgets/look.h"

namespace millrace {

PageStack::PageStack(QWidget* parent)
    : QStackedWidget(parent), rail_(new QToolBar(tr("Pages"), parent)), group_(new QActionGroup(this)) {
    rail_->setObjectName("pages");
    rail_->setMovable(false);
    rail_->setIconSize({24, 24});
    rail_->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    connect(this, &QStackedWidget::currentChanged, rail_, [this] {
        const bool onRail = std::ranges::any_of(
            group_->actions(), [this](QAction* action) { return action->data() == currentIndex(); });
        for (QAction* action : group_->actions()) action->setChecked(action->data() == currentIndex());

        rail_->setVisible(onRail);
    });
}

void PageStack::standIn(QWidget* substitute, const QList<QWidget*>& pages) {
    substitute_ = substitute;
    absent_ = pages;
}

void PageStack::addPage(QWidget* page, const QString& name, const QString& title) {
    const QKeySequence keys(Qt::CTRL | Qt::Key(Qt::Key_1 + group_->actions().size()));
    QAction* action = rail_->addAction(themedIcon(name), title, keys, this, [this, page] {
        setCurrentWidget(absent_.contains(page) ? substitute_ : page);
    });
    action->setObjectName(name + "Page");
    action->setCheckable(true);
    action->setData(addWidget(page));
    group_->addAction(action);
}

}  // namespace millrace
