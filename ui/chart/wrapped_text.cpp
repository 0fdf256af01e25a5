#include "ui/chart/wrapped_text.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>

namespace millrace {

QStringList wrapLines(const QString& text, const QFont& font, double width) {
    if (QFontMetricsF(font).horizontalAdvance(text) <= width) return {text};
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    QTextLayout layout(text, font);
    layout.setTextOption(option);
    layout.beginLayout();
    QStringList lines;
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines << text.mid(line.textStart(), line.textLength()).trimmed();
    }
    layout.endLayout();
    return lines;
}

double lineHeight(const QFont& font) {
    return font.pixelSize() * 1.25;
}

double wrappedHeight(const QString& text, const QFont& font, double width) {
    return static_cast<double>(wrapLines(text, font, width).size()) * lineHeight(font);
}

void drawWrapped(QPainter& painter, const QRectF& room, const QString& text, Qt::Alignment alignment) {
    const QFont font = painter.font();
    const QStringList lines = wrapLines(text, font, room.width());
    const double spare = room.height() - static_cast<double>(lines.size()) * lineHeight(font);
    double baseline =
        room.top() + (alignment.testFlag(Qt::AlignVCenter) ? spare / 2 : 0) + font.pixelSize() * 0.98;
    for (const QString& line : lines) {
        const double indent = alignment.testFlag(Qt::AlignRight)
                                  ? room.width() - QFontMetricsF(font).horizontalAdvance(line)
                                  : 0;
        painter.drawText(QPointF(room.left() + indent, baseline), line);
        baseline += lineHeight(font);
    }
}

}  // namespace millrace
