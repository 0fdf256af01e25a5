#include "ui/convergence/run_viewer.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QSlider>
#include <QSplitter>

#include "ui/convergence/course_pane.h"
#include "ui/convergence/probability_grid.h"
#include "ui/convergence/replay_bar.h"
#include "ui/gantt/gantt_view.h"
#include "ui/text/plan_words.h"
#include "ui/text/strings.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/parts.h"

namespace millrace {

RunViewer::RunViewer(QWidget* parent)
    : QWidget(parent),
      note_(new Banner),
      grid_(new ProbabilityGrid),
      course_(new CoursePane),
      bar_(new ReplayBar),
      gantt_(new GanttView) {
    gantt_->setObjectName("searchChart");
    gantt_->setLeastRowHeight(12);
    gantt_->setPlaceholder(
        tr("Press Solve to watch the search, or Step to take it one iteration at a time."));
    note_->setObjectName("replayNote");
    note_->makeReport();

    auto* plots = new QSplitter;
    plots->setObjectName("searchPlots");
    plots->addWidget(makeGridCard());
    plots->addWidget(card(course_));
    plots->setSizes({3600, 6400});
    auto* upper = new QWidget;
    auto* column = new QVBoxLayout(upper);
    column->setContentsMargins({});
    column->addWidget(plots, 1);
    column->addWidget(bar_);
    QFrame* plan = card(gantt_, tr("Best plan"));
    planNote_ = plan->findChild<QLabel*>("cardNote");
    auto* parts = new QSplitter(Qt::Vertical);
    parts->setObjectName("searchParts");
    parts->addWidget(upper);
    parts->addWidget(plan);
    parts->setSizes({6200, 3800});
    for (QSplitter* splitter : {plots, parts}) {
        splitter->setHandleWidth(8);
        splitter->setChildrenCollapsible(false);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(note_);
    layout->addWidget(parts, 1);

    connect(bar_, &ReplayBar::moved, this, &RunViewer::draw);
    connect(course_, &CoursePane::iterationClicked, bar_, &ReplayBar::goToIteration);
}

QWidget* RunViewer::makeGridCard() {
    auto* sorted = new QCheckBox(tr("Sort"));
    sorted->setObjectName("sortColumns");
    sorted->setToolTip(tr("Orders the columns by the best job order, which then lies on the diagonal."));
    auto* marked = new QCheckBox(tr("Mark best"));
    marked->setObjectName("markBest");
    marked->setToolTip(tr("Marks the best job order."));
    auto* contrast = new QSlider(Qt::Horizontal);
    contrast->setObjectName("contrast");
    contrast->setAccessibleName(tr("Contrast"));
    contrast->setToolTip(tr("Darkens low probabilities."));
    contrast->setRange(10, 40);
    const auto apply = [=, this] {
        grid_->setLook({sorted->isChecked(), marked->isChecked(), contrast->value() / 10.0});
    };
    for (QCheckBox* box : {sorted, marked}) connect(box, &QCheckBox::toggled, this, apply);
    connect(contrast, &QSlider::valueChanged, this, apply);

    auto* row = new QHBoxLayout;
    row->setContentsMargins(8, 0, 8, 4);
    row->setSpacing(10);
    for (QWidget* part :
         std::initializer_list<QWidget*>{sorted, marked, plainLabel(tr("Contrast")), contrast})
        row->addWidget(part);
    QFrame* frame = card(grid_, tr("Probability model"), tr("darker is more probable"));
    gridTitle_ = frame->findChild<QLabel*>("cardTitle");
    static_cast<QBoxLayout*>(frame->layout())->addLayout(row);
    return frame;
}

void RunViewer::hold(std::shared_ptr<const Recording> recording, const QString& note) {
    live_.reset();
    replay_.reset();
    outcome_.reset();
    recording_ = std::move(recording);
    bar_->setRecording(recording_);
    course_->markMoment(std::nullopt);
    const bool thinned = recording_ && recording_->thinned();
    const QString elsewhere =
        note.isEmpty() ? QString() : ' ' + tr("The settings and the status line belong to the open shop.");
    note_->setNotice(
        (note + elsewhere + ' ' + (thinned ? translated(completeness(*recording_)) : QString())).trimmed());
    planNote_->clear();
    emit recordingChanged();
}

void RunViewer::clear(std::size_t jobs) {
    hold(nullptr, {});
    grid_->clear(jobs);
    course_->showRun(nullptr);
    gantt_->setPlan(nullptr);
}

void RunViewer::showLive(const SearchFrame& frame) {
    if (!live_) hold(nullptr, {});
    live_ = frame;
    course_->showRun(frame.recording);
    draw();
}

void RunViewer::showRecording(std::shared_ptr<const Recording> recording, std::shared_ptr<const Plan> outcome,
                              const QString& note) {
    hold(std::move(recording), note);
    outcome_ = std::move(outcome);
    course_->showRun(recording_);
    draw();
}

void RunViewer::draw() {
    if (!isVisible()) return;
    if (const auto& shown = live_ ? live_->recording : recording_) {
        gridTitle_->setText(shown->setup->settings.algorithm == Algorithm::EdaGm
                                ? tr("Probability model")
                                : tr("Where the best plans agree"));
    }
    if (live_) {
        grid_->showFrame(*live_);
        gantt_->setPlan(live_->best);
    } else if (recording_) {
        const auto& frame = recording_->frames[bar_->frame()];
        grid_->showState(recording_->setup->shop, frame);
        course_->markMoment(frame == recording_->frames.back() ? std::nullopt : std::optional(frame->point));
        drawPlan(bar_->frame());
    }
}

void RunViewer::drawPlan(std::size_t frame) {
    try {
        const bool known = outcome_ && frame + 1 == recording_->frames.size();
        if (!known && !replay_) replay_.emplace(recording_);
        const auto plan = known ? outcome_ : replay_->planAt(frame);
        if (plan != gantt_->plan()) gantt_->setPlan(plan);
        planNote_->setText(planSummary(*plan));
    } catch (const InputError& error) {
        gantt_->setPlan(nullptr);
        planNote_->setText(translated(error.problems().front().text()));
    }
}

void RunViewer::showEvent(QShowEvent*) {
    draw();
}

}  // namespace millrace
