#include "ui/gantt/schedule_page.h"

#include <QBoxLayout>
#include <QSplitter>

#include "ui/document/document.h"
#include "ui/document/search_runner.h"
#include "ui/gantt/chart_controls.h"
#include "ui/gantt/colour_key.h"
#include "ui/gantt/figure_tiles.h"
#include "ui/gantt/gantt_editor.h"
#include "ui/gantt/plan_details.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/parts.h"

namespace millrace {

SchedulePage::SchedulePage(Document& document, SearchRunner& runner, QWidget* parent)
    : QWidget(parent),
      document_(document),
      runner_(runner),
      stale_(new Banner),
      figures_(new FigureTiles),
      chart_(new GanttEditor),
      controls_(new ChartControls(*chart_)),
      details_(new PlanDetails(*chart_)),
      detailsCard_(card(details_)) {
    chart_->setObjectName("scheduleChart");
    QFrame* chartCard = card(chart_);
    static_cast<QBoxLayout*>(chartCard->layout())->insertWidget(0, controls_);
    chartCard->layout()->addWidget(new ColourKey(*chart_));
    auto* parts = new QSplitter(Qt::Vertical);
    parts->addWidget(chartCard);
    parts->addWidget(detailsCard_);
    parts->setHandleWidth(8);
    parts->setCollapsible(0, false);
    parts->setSizes({6500, 3500});

    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(8);
    layout->addWidget(stale_);
    layout->addWidget(figures_);
    layout->addWidget(parts, 1);

    connect(stale_, &Banner::pressed, this, &SchedulePage::solveWanted);
    connect(chart_, &GanttEditor::moved, this, &SchedulePage::move);
    connect(&document, &Document::loaded, chart_, [this] {
        chart_->select(std::nullopt);
        chart_->fit();
    });
    connect(&document, &Document::planChanged, this, &SchedulePage::refresh);
    connect(&runner, &SearchRunner::stateChanged, this, [this] {
        if (runner_.state() == SearchRunner::State::Idle) bestSoFar_.reset();
        refresh();
    });
    connect(&runner, &SearchRunner::progressed, this, [this](const SearchFrame& frame) {
        if (!bestSoFar_) chart_->fit();  // the old place may mean nothing in the new plan
        if (std::exchange(bestSoFar_, frame.best) != frame.best) refresh();
    });
}

QList<QAction*> SchedulePage::viewActions() const {
    return controls_->menuActions();
}

void SchedulePage::showEvent(QShowEvent*) {
    refresh();
}

void SchedulePage::refresh() {
    if (!isVisible()) return;
    const bool searching = runner_.state() != SearchRunner::State::Idle;
    const bool stale = document_.planIsOutOfDate() && !searching;
    const std::shared_ptr<const Plan>& plan = bestSoFar_ ? bestSoFar_ : document_.plan();
    stale_->setNotice(
        stale ? tr("This plan is out of date: the shop has changed since it was made.") : QString(),
        tr("Solve Again"));
    chart_->setPlaceholder(searching ? tr("Searching…")
                                     : tr("There is no plan yet. Press Solve to make one."));
    chart_->lock(searching ? tr("Stop the search to move operations.")
                 : stale   ? tr("The plan is out of date. Solve again to move operations.")
                           : QString());
    chart_->setPlan(plan);
    figures_->showPlan(plan.get(),
                       bestSoFar_ ? document_.heldPlan().figures() : document_.heldPlan().previous);
    details_->setPlan(document_.plan());
    detailsCard_->setVisible(plan != nullptr);
}

void SchedulePage::move(const QString& jobName, const Sequences& sequences) {
    const std::shared_ptr<const Plan> old = document_.plan();
    attempt(this, tr("The operation cannot go there."), [&] {
        document_.setPlan(tr("Move %1").arg(jobName),
                          std::make_shared<Plan>(old->sharedInstance(), sequences, old->lowerBoundTicks()));
    });
}

}  // namespace millrace
