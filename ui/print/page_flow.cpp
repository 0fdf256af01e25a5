#include "ui/print/page_flow.h"

#include <QPainter>

#include "ui/chart/colours.h"
#include "ui/chart/wrapped_text.h"

namespace millrace {
namespace {

QFont titleFont() {
    return chartFont(17, true);
}
QFont subtitleFont() {
    return chartFont(11);
}

double heightOf(const QString& text, const QFont& font, double width) {
    return text.isEmpty() ? 0 : wrappedHeight(text, font, width) + 2;
}

}  // namespace

void PageFlow::setHeading(QString title, QString subtitle) {
    title_ = std::move(title);
    subtitle_ = std::move(subtitle);
}

double PageFlow::headingHeight() const {
    return std::ceil(heightOf(title_, titleFont(), width()) + heightOf(subtitle_, subtitleFont(), width())) +
           10;
}

void PageFlow::newPage() {
    pages_.addPage();
    y_ = Pages::kMargin + headingHeight();
    fresh_ = true;
    add([title = title_, subtitle = subtitle_,
         area = QRectF(left(), Pages::kMargin, width(), 0)](QPainter& painter) {
        const ChartTheme theme = ChartTheme::onPaper();
        painter.setFont(titleFont());
        painter.setPen(theme.text);
        drawWrapped(painter, area, title);
        painter.setFont(subtitleFont());
        painter.setPen(theme.shade(0.7));
        drawWrapped(painter, area.translated(0, heightOf(title, titleFont(), area.width())), subtitle);
    });
}

QRectF PageFlow::take(double height) {
    if (pages_.count() == 0 || (height > room() && !fresh_)) newPage();
    fresh_ = false;
    y_ += height;
    return {left(), y_ - height, width(), height};
}

}  // namespace millrace
