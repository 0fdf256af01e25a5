#include "ui/gantt/plan_bar.h"

#include <QBoxLayout>

#include "ui/document/document.h"
#include "ui/gantt/plan_commands.h"
#include "ui/widgets/moment_box.h"
#include "ui/widgets/parts.h"

namespace millrace {

PlanBar::PlanBar(const Document& document, PlanCommands& commands, QWidget* parent)
    : QToolBar(parent), document_(document), commands_(commands), holder_(new QWidget) {
    setIconSize({18, 18});
    (new QHBoxLayout(holder_))->setContentsMargins(2, 0, 2, 0);
    holder_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    addLabelled(*this, commands.freeze);
    addWidget(holder_);
    addAction(commands.nowByClock);
    addSeparator();
    for (QAction* action : {commands.pinOperation, commands.machineDown, commands.rushOrder})
        addLabelled(*this, action);
    addStretch(*this);
    for (QAction* action : {commands.keepPlan, commands.rollForward}) addLabelled(*this, action);
    connect(&document, &Document::planChanged, this, &PlanBar::showNow);
    connect(commands.freeze, &QAction::enabledChanged, holder_, &QWidget::setEnabled);
    holder_->setEnabled(false);
}

void PlanBar::showNow() {
    const std::shared_ptr<const Plan>& plan = document_.plan();
    if (!plan) return delete std::exchange(now_, nullptr);
    if (now_ == nullptr || basics_ != plan->shop()) {
        delete now_;
        holder_->layout()->addWidget(now_ = new MomentBox(basics_ = plan->shop()));
        now_->setObjectName("now");
        now_->setAccessibleName(tr("Now"));
        now_->refusePast();
        connect(now_, &MomentBox::changed, this, [this] {
            commands_.setNow(now_->time());
            showNow();  // the time may have been refused
        });
    }
    now_->setTime(plan->commitments().now.value_or(0));
}

}  // namespace millrace
