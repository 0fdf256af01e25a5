#include "ui/gantt/chart_controls.h"

#include <QComboBox>
#include <QCompleter>
#include <QLineEdit>
#include <QStringListModel>

#include "ui/gantt/gantt_editor.h"
#include "ui/text/strings.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

namespace millrace {

ChartControls::ChartControls(GanttEditor& chart, QWidget* parent) : QToolBar(parent), chart_(chart) {
    setIconSize({18, 18});
    addChoices();
    addStretch(*this);
    addFinder();
    QAction* zoomIn =
        addAction(themedIcon("zoom-in"), tr("Zoom &In"), &chart, [&chart] { chart.zoomBy(1.5); });
    zoomIn->setShortcuts({QKeySequence::ZoomIn, tr("Ctrl+=")});
    menuActions_ << nullptr << zoomIn
                 << addAction(themedIcon("zoom-out"), tr("Zoom &Out"), QKeySequence::ZoomOut, &chart,
                              [&chart] { chart.zoomBy(1 / 1.5); })
                 << addAction(themedIcon("fit"), tr("&Fit Whole Plan"), tr("Ctrl+0"), &chart,
                              &GanttView::fit);
    connect(&chart, &GanttView::changed, this, &ChartControls::followPlan);
    followPlan();
}

void ChartControls::addChoices() {
    const auto change = [this](auto member, auto value) {
        ChartOptions options = chart_.options();
        options.*member = value;
        chart_.setOptions(options);
    };
    const auto addBox = [this](const char* name, const QString& label, const QStringList& items) {
        auto* box = new QComboBox;
        box->setObjectName(name);
        box->setAccessibleName(label);
        box->addItems(items);
        addWidget(box);
        return box;
    };
    connect(addBox("rows", tr("Rows"), {tr("A row a machine"), tr("A row a job")}),
            &QComboBox::currentIndexChanged, this,
            [change](int index) { change(&ChartOptions::rows, static_cast<RowsBy>(index)); });
    connect(addBox("colours", tr("Colours"),
                   {tr("Colour by job"), tr("Colour by family"), tr("Colour by lateness")}),
            &QComboBox::currentIndexChanged, this,
            [change](int index) { change(&ChartOptions::colours, static_cast<ColourBy>(index)); });

    const auto addToggle = [this](const char* name, const QString& text, const QString& help) {
        auto* action = new QAction(themedIcon(name), text, this);
        action->setObjectName(name);
        action->setCheckable(true);
        action->setToolTip(help);
        addLabelled(*this, action);
        menuActions_ << action;
        return action;
    };
    fold_ = addToggle("fold", tr("Fold &Closed Time"),
                      tr("Leaves out the time in which every machine is closed."));
    connect(fold_, &QAction::toggled, this,
            [change](bool folded) { change(&ChartOptions::foldClosed, folded); });
    connect(addToggle("critical", tr("Critical &Path"),
                      tr("The chain of operations that decides when the plan ends.")),
            &QAction::toggled, &chart_, &GanttEditor::showCriticalPath);
}

void ChartControls::addFinder() {
    finder_ = new QLineEdit;
    finder_->setObjectName("findJob");
    finder_->setPlaceholderText(tr("Find a job"));
    finder_->setAccessibleName(tr("Find a job"));
    finder_->setClearButtonEnabled(true);
    finder_->setMaximumWidth(fontMetrics().horizontalAdvance('0') * 26);
    jobNames_ = new QStringListModel(this);
    auto* completer = new QCompleter(jobNames_, this);
    completer->setFilterMode(Qt::MatchContains);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    finder_->setCompleter(completer);
    addWidget(finder_);
    connect(finder_, &QLineEdit::returnPressed, this, &ChartControls::findNext);
    connect(completer, qOverload<const QString&>(&QCompleter::activated), this, &ChartControls::findNext,
            Qt::QueuedConnection);

    auto* find = new QAction(tr("Find a &Job"), this);
    find->setShortcut(QKeySequence::Find);
    connect(find, &QAction::triggered, finder_, [this] {
        finder_->setFocus();
        finder_->selectAll();
    });
    menuActions_ << find;
}

/// The job of exactly that name, or else the next whose name holds the text.
void ChartControls::findNext() {
    const QString text = finder_->text().trimmed();
    const QStringList names = jobNames_->stringList();
    if (text.isEmpty() || !chart_.plan()) return;
    qsizetype found = names.indexOf(text);
    const qsizetype after =
        chart_.selection()
            ? static_cast<qsizetype>(chart_.chart()->model().operation(*chart_.selection()).job.index())
            : -1;
    for (qsizetype i = 1; found < 0 && i <= names.size(); ++i) {
        if (names[(after + i) % names.size()].contains(text, Qt::CaseInsensitive))
            found = (after + i) % names.size();
    }
    if (found >= 0) chart_.selectJob(JobId(found));
}

void ChartControls::followPlan() {
    const auto& plan = chart_.plan();
    setEnabled(plan != nullptr);
    if (!plan || named_.lock() == plan->sharedInstance()) return;
    named_ = plan->sharedInstance();
    fold_->setVisible(plan->instance().hasClosedTime());
    QStringList names;
    for (const Job& job : plan->shop().jobs) names << shown(job.name);
    jobNames_->setStringList(names);
}

}  // namespace millrace
