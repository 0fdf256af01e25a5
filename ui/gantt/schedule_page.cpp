#include "ui/gantt/schedule_page.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>

#include "core/replan/adjust.h"
#include "ui/document/document.h"
#include "ui/document/search_runner.h"
#include "ui/gantt/chart_controls.h"
#include "ui/gantt/colour_key.h"
#include "ui/gantt/figure_tiles.h"
#include "ui/gantt/gantt_editor.h"
#include "ui/gantt/plan_bar.h"
#include "ui/gantt/plan_commands.h"
#include "ui/gantt/plan_details.h"
#include "ui/replan/change_table.h"
#include "ui/replan/changes_pane.h"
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
      detailsCard_(card(details_)),
      commands_(new PlanCommands(document, runner, *chart_, this)),
      changes_(new ChangesPane(document)),
      replanned_(new Banner),
      breaches_(new Banner) {
    chart_->setObjectName("scheduleChart");
    QFrame* chartCard = card(chart_);
    static_cast<QBoxLayout*>(chartCard->layout())->insertWidget(0, controls_);
    static_cast<QBoxLayout*>(chartCard->layout())->insertWidget(0, new PlanBar(document, *commands_));
    chartCard->layout()->addWidget(new ColourKey(*chart_));
    auto* parts = new QSplitter(Qt::Vertical);
    parts->setObjectName("scheduleParts");
    parts->addWidget(chartCard);
    parts->addWidget(detailsCard_);
    parts->setHandleWidth(8);
    parts->setCollapsible(0, false);
    parts->setSizes({6500, 3500});

    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(8);
    layout->addWidget(stale_);
    layout->addWidget(replanned_);
    layout->addWidget(breaches_);
    breaches_->setObjectName("breaches");
    layout->addWidget(figures_);
    layout->addWidget(parts, 1);

    connect(stale_, &Banner::pressed, this, &SchedulePage::solveWanted);
    connect(breaches_, &Banner::pressed, this, [this] {
        showProblems(this, tr("Work that has begun breaks these rules."), chart_->plan()->breaches());
    });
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
        if (!bestSoFar_) {
            chart_->fit();  // the old place may mean nothing in the new plan
            const std::optional<KeptPlan> current = document_.plans().current();
            figuresBeforeSearch_ = current ? std::optional(current->figures) : std::nullopt;
        }
        if (std::exchange(bestSoFar_, frame.best) != frame.best) refresh();
    });
    offerCommands();
    reportReplans();
}

void SchedulePage::offerCommands() {
    chart_->setContextMenuPolicy(Qt::ActionsContextMenu);
    for (QAction* action : commands_->forChart()) {
        if (action == nullptr) (action = new QAction(this))->setSeparator(true);
        chart_->addAction(action);
    }
    details_->offer(commands_->pins());
    connect(commands_, &PlanCommands::solveWanted, this, &SchedulePage::solveWanted);
    connect(details_, &PlanDetails::pinWanted, this,
            [this](const std::string& job, const std::string& stage, bool pinned) {
                commands_->setPinned(
                    [&](const Timetable::Entry& entry) {
                        return entry.job == job && (stage.empty() || entry.stage == stage);
                    },
                    pinned);
            });
}

void SchedulePage::reportReplans() {
    details_->addTab(changes_, tr("Changes"));
    connect(changes_, &ChangesPane::chosen, chart_, &GanttEditor::selectNamed);
    connect(changes_, &ChangesPane::markedChanged, chart_,
            [this] { chart_->mark(bestSoFar_ ? std::vector<bool>() : changes_->marked()); });

    const auto dismiss = [this] { replanned_->setNotice({}); };
    const auto offer = [this](const char* name, const QString& text, auto action) {
        QPushButton* button = replanned_->addChoice(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, action);
    };
    offer("showChanges", tr("Show Changes"), [this] {
        chart_->select(std::nullopt);
        details_->setCurrentWidget(changes_);
        changes_->compareWithPrevious();
    });
    offer("keepReplan", tr("Keep"), dismiss);
    offer("undoReplan", tr("Undo"), [this] { document_.history().undo(); });
    // It speaks of the last step only.
    connect(&document_.history(), &QUndoStack::indexChanged, this, dismiss);
    connect(&document_, &Document::loaded, this, dismiss);
    connect(&runner_, &SearchRunner::stateChanged, this, dismiss);
    connect(&runner_, &SearchRunner::finished, this, [this] {
        const std::optional<KeptPlan> previous = document_.plans().previous();
        if (!previous) return;
        const Timetable timetable = document_.plans().timetable().value();
        replanned_->setNotice(
            tr("Replanned: %1.")
                .arg(changeSummary(comparePlans(previous->timetable, timetable, document_.shop()))));
    });
}

QList<QAction*> SchedulePage::planActions() const {
    return commands_->forMenu();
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
    const int breaches = plan ? static_cast<int>(plan->breaches().size()) : 0;
    breaches_->setNotice(
        breaches == 0
            ? QString()
            : tr("Work that has begun breaks a rule: %1").arg(translated(plan->breaches().front().text())),
        breaches > 1 ? tr("Show All %1").arg(breaches) : QString());
    chart_->setPlaceholder(searching ? tr("Searching…")
                                     : tr("There is no plan yet. Press Solve to make one."));
    chart_->lock(searching ? tr("Stop the search to move operations.")
                 : stale   ? tr("The plan is out of date. Solve again to move operations.")
                           : QString());
    chart_->setNowMovable(!searching);
    chart_->mark(bestSoFar_ ? std::vector<bool>() : changes_->marked());
    chart_->setPlan(plan);
    figures_->showPlan(plan.get(), bestSoFar_ ? figuresBeforeSearch_ : document_.plans().previousFigures());
    details_->setPlan(document_.plan());
    detailsCard_->setVisible(plan != nullptr);
}

void SchedulePage::move(const QString& jobName, const Schedule& schedule) {
    const std::shared_ptr<const Plan> old = document_.plan();
    const ScheduledOperation& operation = old->schedule().operations()[chart_->selection().value()];
    attempt(this, tr("The operation cannot go there."), [&] {
        document_.setPlan(tr("Move %1").arg(jobName),
                          std::make_shared<Plan>(withMove(*old, schedule, {operation.job, operation.stage})));
    });
}

}  // namespace millrace
