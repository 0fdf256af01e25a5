#include "ui/convergence/convergence_plot.h"

#include <qcustomplot.h>

#include "ui/chart/colours.h"
#include "ui/convergence/plot_style.h"
#include "ui/text/time_format.h"

namespace millrace {

ConvergencePlot::ConvergencePlot(QWidget* parent)
    : QWidget(parent),
      plot_(makePlot()),
      restarts_(plot_->addGraph()),
      population_(plot_->addGraph()),
      bound_(plot_->addGraph()),
      best_(plot_->addGraph()) {
    setAccessibleName(tr("Convergence curves"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plot_);

    const ChartTheme theme = ChartTheme::onScreen(palette());
    plot_->legend->clearItems();
    plot_->legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    const auto style = [](QCPGraph* graph, const QString& name, const QPen& pen) {
        graph->setName(name);
        graph->setPen(pen);
        graph->addToLegend();
    };
    style(best_, tr("Best"), QPen(theme.accent, 2));
    style(population_, tr("Population mean"), QPen(categoryColour(1), 1));
    style(bound_, tr("Lower bound"), QPen(categoryColour(10), 1, Qt::DashLine));
    style(restarts_, tr("Restart"), Qt::NoPen);
    best_->setLineStyle(QCPGraph::lsStepLeft);
    restarts_->setLineStyle(QCPGraph::lsNone);
    restarts_->setScatterStyle(
        QCPScatterStyle(QCPScatterStyle::ssTriangleInverted, theme.shade(0.6), theme.shade(0.6), 6));

    // Above the curves rather than over them.
    auto* header = new QCPLayoutGrid;
    plot_->plotLayout()->insertRow(0);
    plot_->plotLayout()->addElement(0, 0, header);
    plot_->plotLayout()->setRowStretchFactor(0, 0.001);
    plot_->plotLayout()->setRowSpacing(0);
    header->addElement(0, 0, new QCPLayoutElement(plot_));
    header->addElement(0, 1, plot_->legend);
    header->setColumnStretchFactor(1, 0.001);
    plot_->legend->setIconSize(18, 12);
    plot_->legend->setVisible(true);
    plot_->axisRect()->setMinimumMargins({15, 4, 22, 15});
    plot_->xAxis->setLabel(tr("Evaluations"));
    clear();
}

void ConvergencePlot::clear() {
    for (QCPGraph* graph : {restarts_, population_, bound_, best_}) graph->data()->clear();
    plot_->xAxis->setRange(0, 10000);
    plot_->yAxis->setTickLabels(false);
    plot_->yAxis->setLabel(tr("Makespan"));
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void ConvergencePlot::showFrame(const SearchFrame& frame) {
    const Shop& shop = frame.best->shop();
    const bool tardiness = shop.objective == Objective::WeightedTardiness;
    QVector<double> evaluations;
    QVector<double> best;
    QVector<double> mean;
    QVector<double> restarts;
    for (const TracePoint& point : frame.trace) {
        evaluations << static_cast<double>(point.evaluations);
        best << (tardiness ? point.bestTardiness : point.bestMakespan);
        mean << (tardiness ? point.meanTardiness : point.meanMakespan);
        if (point.restarted) restarts << evaluations.back();
    }
    const double bound = tardiness ? 0 : frame.best->lowerBound();
    const double top = *std::max_element(mean.cbegin(), mean.cend());
    const double margin = std::max((top - bound) * 0.06, std::max(top, 1.0) * 1e-4);
    const double right = std::max(100.0, evaluations.back());

    best_->setData(evaluations, best, true);
    population_->setData(evaluations, mean, true);
    bound_->setData({0, right}, {bound, bound}, true);
    restarts_->setData(restarts, QVector<double>(restarts.size(), top + margin), true);
    plot_->xAxis->setRange(0, right);
    plot_->yAxis->setRange(bound - margin, top + 2 * margin);
    plot_->yAxis->setTickLabels(true);
    plot_->yAxis->setLabel(
        (tardiness ? tr("Weighted tardiness (%1)") : tr("Makespan (%1)")).arg(unitName(shop.timeUnit)));
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

}  // namespace millrace
