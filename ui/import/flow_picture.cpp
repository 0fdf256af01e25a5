#include "ui/import/flow_picture.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>
#include <algorithm>

#include "ui/text/strings.h"

namespace millrace {
namespace {

double hoursEach(const StageLoad& load) {
    return load.hours / static_cast<double>(std::max<std::size_t>(1, load.machines));
}

QString hoursText(double hours) {
    return QLocale().toString(hours, 'f', hours < 100 ? 1 : 0);
}

}  // namespace

FlowPicture::FlowPicture(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Flow of the shop"));
    setFixedHeight(3 * fontMetrics().height() + 26);
}

void FlowPicture::showFlow(std::vector<StageLoad> flow) {
    flow_ = std::move(flow);
    setAccessibleDescription(summary());
    update();
}

QString FlowPicture::summary() const {
    int machines = 0;
    double hours = 0;
    for (const StageLoad& load : flow_) {
        machines += static_cast<int>(load.machines);
        hours += load.hours;
    }
    return QStringList{tr("%n stage(s)", nullptr, static_cast<int>(flow_.size())),
                       tr("%n machine(s)", nullptr, machines), tr("%1 h of work").arg(hoursText(hours))}
        .join(" · ");
}

QRectF FlowPicture::boxOf(std::size_t stage) const {
    const double step = std::min(190.0, (width() - 12.0) / static_cast<double>(flow_.size()));
    const double gap = std::min(20.0, step / 5);
    return {10 + step * static_cast<double>(stage), 4, step - gap, height() - 10.0};
}

void FlowPicture::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    double busiest = 0;
    for (const StageLoad& load : flow_) busiest = std::max(busiest, hoursEach(load));
    const double line = fontMetrics().height();
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    for (std::size_t k = 0; k < flow_.size(); ++k) {
        const StageLoad& load = flow_[k];
        const QRectF box = boxOf(k);
        painter.setPen(palette().color(QPalette::Mid));
        painter.setBrush(palette().color(QPalette::Window));
        painter.drawRoundedRect(box, 4, 4);
        painter.setPen(palette().color(QPalette::Dark));
        if (k > 0 && box.width() > 40)
            painter.drawText(QRectF(QPointF(boxOf(k - 1).right(), box.top()), box.bottomLeft()),
                             Qt::AlignCenter, "→");
        const QRectF inner =
            box.adjusted(std::min(6.0, box.width() / 8), 3, -std::min(6.0, box.width() / 8), -4);
        const double share = busiest > 0 ? hoursEach(load) / busiest : 0;
        painter.fillRect(QRectF(inner.left(), inner.bottom() - 4, inner.width() * share, 4),
                         palette().color(QPalette::Highlight));
        const QStringList lines{
            shown(load.name), tr("%n machine(s)", nullptr, static_cast<int>(load.machines)),
            (load.machines > 1 ? tr("%1 h each") : tr("%1 h")).arg(hoursText(hoursEach(load)))};
        for (int i = 0; i < lines.size() && inner.width() > 24; ++i) {
            painter.setFont(i == 0 ? bold : font());
            painter.setPen(palette().color(QPalette::Text));
            painter.drawText(
                QRectF(inner.left(), inner.top() + i * line, inner.width(), line), Qt::AlignLeft,
                painter.fontMetrics().elidedText(lines[i], Qt::ElideRight, static_cast<int>(inner.width())));
        }
    }
}

bool FlowPicture::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    for (std::size_t k = 0; k < flow_.size(); ++k) {
        if (!boxOf(k).contains(help->pos())) continue;
        const StageLoad& load = flow_[k];
        QToolTip::showText(help->globalPos(),
                           millrace::toolTip({shown(load.name),
                                              tr("%n machine(s)", nullptr, static_cast<int>(load.machines)),
                                              tr("%n job(s)", nullptr, static_cast<int>(load.jobs)),
                                              tr("%1 h of work").arg(hoursText(load.hours))}),
                           this);
    }
    return true;
}

}  // namespace millrace
