#include "ui/plots/plot_style.h"

#include <array>

#include <qcustomplot.h>

namespace millrace {

QCustomPlot* makePlot() {
    auto* plot = new QCustomPlot;
    plot->setLocale(QLocale());
    plot->setMinimumSize(160, 120);
    plot->setFocusPolicy(Qt::NoFocus);
    stylePlot(*plot, ChartTheme::onScreen(plot->palette()));
    return plot;
}

void stylePlot(QCustomPlot& plot, const ChartTheme& theme) {
    plot.setBackground(theme.background);
    for (QCPAxis* axis : plot.axisRect()->axes()) styleAxis(*axis, theme);
    plot.legend->setFont(chartFont(11));
    plot.legend->setTextColor(theme.text);
    plot.legend->setBorderPen(Qt::NoPen);
    plot.legend->setBrush(Qt::NoBrush);
}

void styleAxis(QCPAxis& axis, const QCustomPlot& plot) {
    styleAxis(axis, ChartTheme::onScreen(plot.palette()));
}

void styleAxis(QCPAxis& axis, const ChartTheme& theme) {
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

QColor lineColour(std::size_t index, const ChartTheme& theme) {
    // From Paul Tol's vibrant and muted schemes.
    constexpr std::array<QRgb, 8> kColours{0x1f66b8, 0xee7733, 0x009988, 0xaa4499,
                                           0x999933, 0x33bbee, 0xcc3311, 0x554499};
    const QColor colour(kColours[index % kColours.size()]);
    return isDark(theme.background) ? mix(colour, Qt::white, 0.3) : colour;
}

}  // namespace millrace
