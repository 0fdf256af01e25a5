#pragma once

#include "ui/chart/colours.h"

class QCPAxis;
class QCustomPlot;

namespace millrace {

/// A plot in the application's font and colours.
QCustomPlot* makePlot();

void styleAxis(QCPAxis& axis, const QCustomPlot& plot);
void styleAxis(QCPAxis& axis, const ChartTheme& theme);
void stylePlot(QCustomPlot& plot, const ChartTheme& theme);

/// For thin lines, which need stronger colours than bars do. After eight they repeat.
QColor lineColour(std::size_t index, const ChartTheme& theme);

}  // namespace millrace
