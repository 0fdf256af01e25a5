#include "ui/convergence/probability_grid.h"

#include <qcustomplot.h>

#include "ui/convergence/plot_style.h"
#include "ui/text/strings.h"
#include "ui/text/time_format.h"

namespace millrace {

ProbabilityGrid::ProbabilityGrid(QWidget* parent)
    : QWidget(parent), plot_(makePlot()), map_(new QCPColorMap(plot_->xAxis, plot_->yAxis)) {
    setAccessibleName(tr("Probability grid"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plot_);

    const auto wholeNumbers = QSharedPointer<QCPAxisTickerFixed>::create();
    wholeNumbers->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    for (QCPAxis* axis : plot_->axisRect()->axes()) {
        const bool labelled = axis == plot_->xAxis || axis == plot_->yAxis;
        axis->setVisible(true);
        axis->setTicker(wholeNumbers);
        axis->setTicks(labelled);
        axis->setTickLabels(labelled);
        axis->grid()->setVisible(false);
    }
    plot_->xAxis->setLabel(tr("Job"));
    plot_->yAxis->setLabel(tr("Position"));
    plot_->yAxis->setRangeReversed(true);

    auto* scale = new QCPColorScale(plot_);
    plot_->plotLayout()->addElement(0, 1, scale);
    plot_->plotLayout()->setColumnSpacing(0);
    scale->setBarWidth(8);
    for (QCPAxis* axis : scale->axis()->axisRect()->axes()) styleAxis(*axis, *plot_);
    auto* margins = new QCPMarginGroup(plot_);
    plot_->axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    scale->setMarginGroup(QCP::msTop | QCP::msBottom, margins);

    QCPColorGradient grays;
    grays.setColorStops({{0, QColor(248, 248, 248)}, {1, Qt::black}});
    map_->setColorScale(scale);
    map_->setGradient(grays);
    map_->setDataRange({0, 1});
    map_->setInterpolate(false);

    connect(plot_, &QCustomPlot::mouseMove, this, [this](QMouseEvent* event) { showToolTip(event->pos()); });
}

void ProbabilityGrid::clear(std::size_t jobs) {
    instance_.reset();
    picture_ = {};
    picture_.jobs = picture_.block = std::max<std::size_t>(jobs, 1);
    picture_.cells = {0};
    draw();
}

void ProbabilityGrid::showFrame(const SearchFrame& frame) {
    instance_ = frame.best->sharedInstance();
    picture_ = frame.grid;
    draw();
    if (plot_->underMouse()) showToolTip(mapFromGlobal(QCursor::pos()));
}

void ProbabilityGrid::draw() {
    // A colour map is placed by its outer cells' centres, so it needs two a side.
    const std::size_t split = picture_.side() == 1 ? 2 : 1;
    const std::size_t side = picture_.side() * split;
    const double cell = static_cast<double>(picture_.block) / static_cast<double>(split);
    const QCPRange centres(0.5 + cell / 2, 0.5 + cell * (static_cast<double>(side) - 0.5));
    QCPColorMapData& cells = *map_->data();
    cells.setSize(static_cast<int>(side), static_cast<int>(side));
    cells.setRange(centres, centres);
    for (std::size_t row = 0; row < side; ++row) {
        for (std::size_t column = 0; column < side; ++column)
            cells.setCell(static_cast<int>(column), static_cast<int>(row),
                          picture_.at(row / split, column / split));
    }
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis})
        axis->setRange(0.5, static_cast<double>(picture_.jobs) + 0.5);
    plot_->replot(QCustomPlot::rpImmediateRefresh);
}

QPoint ProbabilityGrid::cellCentre(std::size_t row, std::size_t column) const {
    const auto centre = [this](std::size_t index) {
        return 0.5 + (static_cast<double>(index) + 0.5) * static_cast<double>(picture_.block);
    };
    return map_->coordsToPixels(centre(column), centre(row)).toPoint();
}

QStringList ProbabilityGrid::describe(QPoint point) const {
    const double x = plot_->xAxis->pixelToCoord(point.x()) - 0.5;
    const double y = plot_->yAxis->pixelToCoord(point.y()) - 0.5;
    if (!instance_ || std::min(x, y) < 0 || std::max(x, y) >= static_cast<double>(picture_.jobs)) return {};
    const std::size_t column = static_cast<std::size_t>(x) / picture_.block;
    const std::size_t row = static_cast<std::size_t>(y) / picture_.block;
    const QString probability = formatNumber(picture_.at(row, column), 6);
    if (picture_.block == 1) {
        return {shown(instance_->job(JobId(column)).name), tr("Position %1").arg(row + 1),
                tr("Probability %1").arg(probability)};
    }
    const auto first = [this](std::size_t index) { return index * picture_.block + 1; };
    const auto last = [this](std::size_t index) {
        return std::min((index + 1) * picture_.block, picture_.jobs);
    };
    return {tr("Jobs %1 to %2").arg(first(column)).arg(last(column)),
            tr("Positions %1 to %2").arg(first(row)).arg(last(row)),
            tr("Highest probability %1").arg(probability)};
}

void ProbabilityGrid::showToolTip(QPoint point) {
    const QStringList lines = describe(point);
    QToolTip::showText(mapToGlobal(point), lines.isEmpty() ? QString() : millrace::toolTip(lines), plot_);
}

}  // namespace millrace
