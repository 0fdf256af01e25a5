#include "ui/gantt/schedule_page.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolBar>

#include "ui/document/document.h"
#include "ui/document/search_runner.h"
#include "ui/gantt/gantt_view.h"
#include "ui/text/plan_words.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

namespace millrace {

SchedulePage::SchedulePage(Document& document, SearchRunner& runner, QWidget* parent)
    : QWidget(parent), view_(new GanttView) {
    view_->setObjectName("scheduleChart");
    view_->setPlaceholder(tr("There is no plan yet. Press Solve to make one."));

    QToolBar* bar = pageToolBar();
    QLabel* summary = headingLabel({});
    bar->addWidget(summary);
    addStretch(*bar);
    viewActions_ = {
        bar->addAction(themedIcon("zoom-out"), tr("Zoom &Out"), QKeySequence::ZoomOut, this,
                       [this] { view_->zoomBy(1 / 1.5); }),
        bar->addAction(themedIcon("zoom-in"), tr("Zoom &In"), QKeySequence::ZoomIn, this,
                       [this] { view_->zoomBy(1.5); }),
        bar->addAction(themedIcon("fit"), tr("&Fit Whole Plan"), tr("Ctrl+0"), view_, &GanttView::fit)};

    auto* layout = new QVBoxLayout(this);
    auto* stale = new Banner;
    connect(stale, &Banner::pressed, this, &SchedulePage::solveWanted);
    connect(&document, &Document::planChanged, stale, [&document, stale] {
        stale->setNotice(document.planIsOutOfDate()
                             ? tr("This plan is out of date: the shop has changed since it was made.")
                             : QString(),
                         tr("Solve Again"));
    });
    layout->addWidget(stale);
    layout->addWidget(bar);
    layout->addWidget(card(view_), 1);

    const auto showPlan = [this, summary](const std::shared_ptr<const Plan>& plan) {
        view_->setPlan(plan);
        summary->setText(plan ? planSummary(*plan) : QString());
    };
    connect(&document, &Document::loaded, view_, &GanttView::fit);
    connect(&document, &Document::planChanged, this, [&document, showPlan] { showPlan(document.plan()); });
    connect(&runner, &SearchRunner::progressed, this, [this, showPlan](const SearchFrame& frame) {
        if (isVisible()) showPlan(frame.best);
    });
}

}  // namespace millrace
