#include "ui/plots/box_plot_view.h"

#include <QBarCategoryAxis>
#include <QBoxLayout>
#include <QBoxPlotSeries>
#include <QChartView>
#include <QCoreApplication>
#include <QGraphicsLayout>
#include <QToolTip>
#include <QValueAxis>
#include <cmath>

#include "ui/plots/plot_style.h"
#include "ui/text/strings.h"
#include "ui/text/time_format.h"

namespace millrace {
namespace {

void describeOnHover(QBoxSet* set, const BoxPlot::Box& box) {
    const QStringList lines{translated(box.name), QObject::tr("Median: %1").arg(formatNumber(box.median)),
                            QObject::tr("Middle half: %1 to %2")
                                .arg(formatNumber(box.lowerQuartile), formatNumber(box.upperQuartile)),
                            QObject::tr("All: %1 to %2").arg(formatNumber(box.low), formatNumber(box.high))};
    QObject::connect(set, &QBoxSet::hovered, set, [lines](bool over) {
        QToolTip::showText(QCursor::pos(), over ? toolTip(lines) : QString());
    });
}

}  // namespace

BoxPlotView::BoxPlotView(QWidget* parent) : PlotView(parent), view_(new QChartView) {
    view_->setFrameShape(QFrame::NoFrame);
    view_->setRenderHint(QPainter::Antialiasing);
    view_->setFocusPolicy(Qt::NoFocus);
    view_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(view_);
}

void BoxPlotView::setPlot(BoxPlot plot) {
    boxes_ = std::move(plot);
    redraw();
}

void BoxPlotView::redraw() {
    const ChartTheme colours = theme();
    auto* chart = new QChart;
    chart->setBackgroundBrush(colours.background);
    chart->setBackgroundRoundness(0);
    chart->setMargins({4, 8, 8, 4});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->legend()->hide();
    chart->setLocalizeNumbers(true);

    auto* series = new QBoxPlotSeries;
    auto* names = new QBarCategoryAxis;
    double top = 1e-3;
    for (const BoxPlot::Box& box : boxes_.boxes) {
        auto* set = new QBoxSet(box.low, box.lowerQuartile, box.median, box.upperQuartile, box.high);
        set->setBrush(mix(lineColour(box.colour, colours), colours.background, 0.55));
        series->append(set);
        describeOnHover(set, box);
        // Qt Charts reads a label as HTML. Each setting gets a line.
        names->append("<center>" + translated(box.name).toHtmlEscaped().replace(':', "<br>") + "</center>");
        top = std::max(top, box.high);
    }
    series->setBoxWidth(0.5);
    chart->addSeries(series);
    series->setPen(QPen(colours.shade(0.8), 1.2));

    auto* values = new QValueAxis;
    values->setTitleText(translated(boxes_.frame.yLabel).toHtmlEscaped());
    values->setTitleFont(chartFont(11));
    values->setTitleBrush(colours.shade(0.7));
    values->setGridLineColor(colours.shade(0.07));
    names->setGridLineVisible(false);
    for (const auto& [axis, side] :
         {std::pair<QAbstractAxis*, Qt::Alignment>{names, Qt::AlignBottom}, {values, Qt::AlignLeft}}) {
        axis->setLabelsFont(chartFont(10));
        axis->setLabelsColor(colours.shade(0.8));
        axis->setLinePenColor(colours.shade(0.3));
        axis->setTruncateLabels(false);
        chart->addAxis(axis, side);
        series->attachAxis(axis);
    }
    const double decade = std::pow(10, std::floor(std::log10(top)));
    values->setRange(0, top * 1.04);
    values->setTickType(QValueAxis::TicksDynamic);
    values->setTickInterval(decade * (top > 5 * decade ? 1 : top > 2 * decade ? 0.5 : 0.2));
    values->setLabelFormat(
        QString("%.%1f").arg(std::max(0, 1 - static_cast<int>(std::lround(std::log10(decade))))));
    const std::unique_ptr<QChart> old(view_->chart());
    view_->setChart(chart);
}

void BoxPlotView::paintOnPaper(QPainter& painter, QSize size) {
    usePaperColours();
    QChart* chart = view_->chart();
    chart->resize(size);
    chart->layout()->activate();
    view_->scene()->render(&painter, QRectF({}, size), QRectF({}, size));
}

}  // namespace millrace
