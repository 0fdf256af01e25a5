#include "ui/convergence/search_page.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QSplitter>
#include <array>

#include "ui/convergence/convergence_plot.h"
#include "ui/convergence/parameter_bar.h"
#include "ui/convergence/probability_grid.h"
#include "ui/document/document.h"
#include "ui/document/search_runner.h"
#include "ui/gantt/gantt_view.h"
#include "ui/widgets/parts.h"

namespace millrace {
namespace {

/// Faster than any window draws.
constexpr int kAsFastAsDrawn = 1000;
constexpr std::array kPaces{1, 2, 5, 10, 20, 40, kAsFastAsDrawn, SearchRunner::kFullSpeed};

}  // namespace

SearchPage::SearchPage(Document& document, SearchRunner& runner, QWidget* parent)
    : QWidget(parent),
      runner_(runner),
      pace_(new QSlider(Qt::Horizontal)),
      paceLabel_(mutedLabel()),
      grid_(new ProbabilityGrid),
      curves_(new ConvergencePlot),
      gantt_(new GanttView) {
    gantt_->setLeastRowHeight(12);
    gantt_->setPlaceholder(
        tr("Press Solve to watch the search, or Step to take it one iteration at a time."));

    auto* parameters = new ParameterBar(document);
    auto* controls = new QHBoxLayout;
    controls->addWidget(parameters);
    controls->addStretch();
    controls->addLayout(makePaceControl());

    auto* plots = new QSplitter;
    plots->addWidget(card(grid_, tr("Probability model"), tr("darker is more probable")));
    plots->addWidget(card(curves_, tr("Convergence")));
    plots->setSizes({3600, 6400});
    auto* parts = new QSplitter(Qt::Vertical);
    parts->addWidget(plots);
    parts->addWidget(card(gantt_, tr("Best plan")));
    parts->setSizes({5400, 4600});
    for (QSplitter* splitter : {plots, parts}) {
        splitter->setHandleWidth(8);
        splitter->setChildrenCollapsible(false);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(10);
    layout->addLayout(controls);
    layout->addWidget(parts, 1);

    connect(&document, &Document::loaded, this, [this, &document] {
        frame_.reset();
        grid_->clear(document.shop().jobs.size());
        curves_->clear();
        gantt_->setPlan(nullptr);
    });
    // The paper's iterations are worth watching one by one.
    // Holding any other search only makes the user wait.
    connect(&document, &Document::settingsChanged, this,
            [this, &document, shown = std::optional<Algorithm>()]() mutable {
                const Algorithm algorithm = document.settings().algorithm;
                if (std::exchange(shown, algorithm) != algorithm)
                    pace_->setValue(pace_->maximum() - (algorithm == Algorithm::EdaGm ? 1 : 0));
            });
    connect(&runner, &SearchRunner::progressed, this, [this](const SearchFrame& frame) {
        frame_ = frame;
        draw();
    });
    connect(&runner, &SearchRunner::finished, this, [this](const std::shared_ptr<const Plan>& plan) {
        if (frame_) frame_->best = plan;
        if (isVisible()) gantt_->setPlan(plan);
    });
    connect(&runner, &SearchRunner::stateChanged, this,
            [this, parameters] { parameters->setEnabled(runner_.state() == SearchRunner::State::Idle); });
}

QLayout* SearchPage::makePaceControl() {
    pace_->setObjectName("pace");
    pace_->setAccessibleName(tr("Pace"));
    pace_->setToolTip(tr("Slows the search down while you watch this page. It never changes the result."));
    pace_->setRange(0, kPaces.size() - 1);
    pace_->setPageStep(1);
    pace_->setValue(pace_->maximum() - 1);
    pace_->setFixedWidth(fontMetrics().horizontalAdvance('0') * 28);
    connect(pace_, &QSlider::valueChanged, this, &SearchPage::applyPace);
    auto* column = new QVBoxLayout;
    column->setSpacing(2);
    column->addWidget(paceLabel_);
    column->addWidget(pace_);
    return column;
}

void SearchPage::applyPace() {
    const int pace = kPaces.at(pace_->value());
    paceLabel_->setText(pace == SearchRunner::kFullSpeed ? tr("Pace: full speed")
                        : pace == kAsFastAsDrawn         ? tr("Pace: as fast as it is drawn")
                                                 : tr("Pace: %n iteration(s) a second", nullptr, pace));
    runner_.setPace(isVisible() ? pace : SearchRunner::kFullSpeed);
}

void SearchPage::draw() {
    if (!frame_ || !isVisible()) return;
    grid_->showFrame(*frame_);
    curves_->showFrame(*frame_);
    gantt_->setPlan(frame_->best);
}

void SearchPage::showEvent(QShowEvent*) {
    applyPace();
    draw();
}

void SearchPage::hideEvent(QHideEvent*) {
    runner_.setPace(SearchRunner::kFullSpeed);
}

}  // namespace millrace
