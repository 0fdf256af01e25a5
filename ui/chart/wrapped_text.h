#pragma once

#include <QFont>
#include <QRectF>
#include <QStringList>

class QPainter;

namespace millrace {

/// Breaks between words, and within a word only if it is wider than a line. Nothing is left out.
QStringList wrapLines(const QString& text, const QFont& font, double width);

double lineHeight(const QFont& font);
double wrappedHeight(const QString& text, const QFont& font, double width);

/// In the painter's font and pen. Each line is one piece of real text in PDF and SVG.
void drawWrapped(QPainter& painter, const QRectF& room, const QString& text,
                 Qt::Alignment alignment = Qt::AlignTop);

}  // namespace millrace
