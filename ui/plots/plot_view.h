#pragma once

#include <QWidget>
#include <functional>

#include "core/lab/report/figure.h"
#include "ui/chart/colours.h"

class QCPItemStraightLine;
class QCustomPlot;

namespace millrace {

/// Draws a plot, in the window or on paper.
class PlotView : public QWidget {
public:
    using QWidget::QWidget;

    /// In that size, at the origin, and in the paper's colours, which the view then keeps.
    virtual void paintOnPaper(QPainter& painter, QSize size) = 0;

protected:
    /// From the plot as it is now.
    virtual void redraw() = 0;
    ChartTheme theme() const { return onPaper_ ? ChartTheme::onPaper() : ChartTheme::onScreen(palette()); }
    void usePaperColours();
    void changeEvent(QEvent* event) override;

private:
    bool onPaper_ = false;
};

/// What the views on QCustomPlot share: axes, a cursor, and clicks.
class AxesView : public PlotView {
public:
    explicit AxesView(QWidget* parent = nullptr);

    void setCursorAt(std::optional<double> x);
    /// Called with the place on the x axis where the plot is clicked.
    std::function<void(double)> clicked;

    void paintOnPaper(QPainter& painter, QSize size) override;

protected:
    void showFrame(const PlotFrame& frame);
    /// Before it is drawn in that size.
    virtual void fitTo(QSize) {}

    QCustomPlot* plot_;

private:
    QCPItemStraightLine* cursor_;
};

}  // namespace millrace
