#pragma once

#include "ui/plots/plot_view.h"

class QChartView;

namespace millrace {

class BoxPlotView : public PlotView {
public:
    explicit BoxPlotView(QWidget* parent = nullptr);

    void setPlot(BoxPlot plot);
    void paintOnPaper(QPainter& painter, QSize size) override;

protected:
    void redraw() override;

private:
    BoxPlot boxes_;
    QChartView* view_;
};

}  // namespace millrace
