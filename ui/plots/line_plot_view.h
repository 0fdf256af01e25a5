#pragma once

#include "ui/plots/plot_view.h"

namespace millrace {

class LinePlotView : public AxesView {
public:
    explicit LinePlotView(QWidget* parent = nullptr);

    void setPlot(LinePlot plot);
    const LinePlot& plot() const { return lines_; }

protected:
    void redraw() override;
    void fitTo(QSize size) override;

private:
    void addCurve(const Curve& curve);
    void fitAxes();

    LinePlot lines_;
};

}  // namespace millrace
