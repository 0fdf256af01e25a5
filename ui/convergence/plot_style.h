#pragma once

class QCPAxis;
class QCustomPlot;

namespace millrace {

/// A plot in the application's font and colours.
QCustomPlot* makePlot();

void styleAxis(QCPAxis& axis, const QCustomPlot& plot);

}  // namespace millrace
