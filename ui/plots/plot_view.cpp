#include "ui/plots/plot_view.h"

#include <qcustomplot.h>

#include "ui/plots/plot_style.h"
#include "ui/text/strings.h"

namespace millrace {

void PlotView::usePaperColours() {
    onPaper_ = true;
    redraw();
}

void PlotView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && !onPaper_) redraw();
}

AxesView::AxesView(QWidget* parent)
    : PlotView(parent), plot_(makePlot()), cursor_(new QCPItemStraightLine(plot_)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plot_);
    // That layer has a buffer of its own, so the cursor moves without the curves being drawn again.
    cursor_->setLayer("overlay");
    cursor_->setVisible(false);
    connect(plot_, &QCustomPlot::mousePress, this, [this](QMouseEvent* event) {
        if (clicked && event->button() == Qt::LeftButton && plot_->axisRect()->rect().contains(event->pos()))
            clicked(plot_->xAxis->pixelToCoord(event->position().x()));
    });
    connect(plot_, &QCustomPlot::beforeReplot, this, [this] { fitTo(plot_->size()); });
}

void AxesView::showFrame(const PlotFrame& frame) {
    stylePlot(*plot_, theme());
    plot_->xAxis->setLabel(translated(frame.xLabel));
    plot_->yAxis->setLabel(translated(frame.yLabel));
    cursor_->setPen(QPen(lineColour(6, theme()), 1.5));
    setCursorAt(frame.cursor);
}

void AxesView::setCursorAt(std::optional<double> x) {
    if (!x && !cursor_->visible()) return;
    cursor_->setVisible(x.has_value());
    cursor_->point1->setCoords(x.value_or(0), 0);
    cursor_->point2->setCoords(x.value_or(0), 1);
    if (isVisible()) cursor_->layer()->replot();
}

void AxesView::paintOnPaper(QPainter& painter, QSize size) {
    usePaperColours();
    fitTo(size);
    // QCustomPlot draws only with a painter of its own kind, so the drawing goes through a picture.
    QPicture picture;
    QCPPainter recorder(&picture);
    recorder.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    plot_->toPainter(&recorder, size.width(), size.height());
    recorder.end();
    // A picture scales itself to the device's resolution, which the painter has done already.
    painter.scale(static_cast<double>(picture.logicalDpiX()) / painter.device()->logicalDpiX(),
                  static_cast<double>(picture.logicalDpiY()) / painter.device()->logicalDpiY());
    painter.drawPicture(0, 0, picture);
}

}  // namespace millrace
