#include "ui/convergence/plot_style.h"

#include <qcustomplot.h>

#include "ui/chart/colours.h"

namespace millrace {

QCustomPlot* makePlot() {
    auto* plot = new QCustomPlot;
    const ChartTheme theme = ChartTheme::onScreen(plot->palette());
    plot->setLocale(QLocale());
    plot->setBackground(theme.background);
    plot->setMinimumSize(220, 170);
    for (QCPAxis* axis : plot->axisRect()->axes()) styleAxis(*axis, *plot);
    plot->legend->setFont(chartFont(11));
    plot->legend->setTextColor(theme.text);
    plot->legend->setBorderPen(Qt::NoPen);
    plot->legend->setBrush(Qt::NoBrush);
    return plot;
}

void styleAxis(QCPAxis& axis, const QCustomPlot& plot) {
    const ChartTheme theme = ChartTheme::onScreen(plot.palette());
    axis.setBasePen(theme.shade(0.3));
    axis.setTickPen(theme.shade(0.3));
    axis.setTickLength(0, 3);
    axis.setSubTicks(false);
    axis.setTickLabelFont(chartFont(10));
    axis.setTickLabelColor(theme.shade(0.7));
    axis.setLabelFont(chartFont(11));
    axis.setLabelColor(theme.shade(0.7));
    axis.setNumberFormat("g");
    axis.setNumberPrecision(12);
    axis.grid()->setPen(theme.shade(0.07));
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

}  // namespace millrace
