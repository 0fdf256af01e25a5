#include "ui/gantt/colour_key.h"

#include <QPainter>

#include "ui/chart/bar_painter.h"
#include "ui/gantt/gantt_view.h"

namespace millrace {

ColourKey::ColourKey(const GanttView& chart, QWidget* parent) : QWidget(parent), chart_(chart) {
    setFixedHeight(fontMetrics().height() + 8);
    hide();
    connect(&chart, &GanttView::changed, this, [this] {
        setVisible(chart_.chart() != nullptr &&
                   (!chart_.chart()->model().swatches().empty() || chart_.chart()->model().showsBlocking()));
        update();
    });
}

void ColourKey::paintEvent(QPaintEvent*) {
    if (chart_.chart() == nullptr) return;
    QPainter painter(this);
    const auto& swatches = chart_.chart()->model().swatches();
    int x = 8;
    if (chart_.chart()->model().showsBlocking()) {
        const QString words = QObject::tr("Blocked: no room at the next stage");
        painter.save();
        paintBlocked(painter, QRect(x, height() / 2 - 8, 15, 15), kNoDueColour,
                     ChartTheme::onScreen(palette()));
        painter.restore();
        painter.drawText(rect().translated(x + 20, 0), Qt::AlignVCenter, words);
        x += 20 + fontMetrics().horizontalAdvance(words) + 14;
    }
    for (std::size_t i = 0; i < swatches.size(); ++i) {
        const QString rest = tr("and %n more", nullptr, static_cast<int>(swatches.size() - i));
        const int needed = 20 + fontMetrics().horizontalAdvance(swatches[i].label) + 14;
        if (x + needed + (i + 1 < swatches.size() ? fontMetrics().horizontalAdvance(rest) : 0) > width())
            return painter.drawText(rect().translated(x, 0), Qt::AlignVCenter, rest);
        painter.fillRect(x, height() / 2 - 5, 14, 10, swatches[i].colour);
        painter.drawText(rect().translated(x + 20, 0), Qt::AlignVCenter, swatches[i].label);
        x += needed;
    }
}

}  // namespace millrace
