#include "ui/chart/tie_painter.h"

#include <QPainter>

#include "core/shop/couplings.h"

namespace millrace {
namespace {

constexpr std::size_t kMostArrows = 40;

/// The part of the line within the box, if any, by Liang and Barsky's method.
std::optional<QLineF> partWithin(const QLineF& line, const QRectF& box) {
    double first = 0;
    double last = 1;
    for (const auto& [step, room] :
         {std::pair(-line.dx(), line.x1() - box.left()), std::pair(line.dx(), box.right() - line.x1()),
          std::pair(-line.dy(), line.y1() - box.top()), std::pair(line.dy(), box.bottom() - line.y1())}) {
        if (step == 0 && room < 0) return std::nullopt;
        if (step < 0) first = std::max(first, room / step);
        if (step > 0) last = std::min(last, room / step);
    }
    return first <= last ? std::optional(QLineF(line.pointAt(first), line.pointAt(last))) : std::nullopt;
}

}  // namespace

void paintArrow(QPainter& painter, QLineF line, QColor colour) {
    constexpr double kHead = 7;
    if (line.length() < kHead) line.setP1(line.p2() - QPointF(kHead, 0));
    const QPointF along = (line.p2() - line.p1()) / line.length() * kHead;
    const QPointF across(-along.y() / 2.2, along.x() / 2.2);
    const std::array head{line.p2(), line.p2() - along + across, line.p2() - along - across};
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, 1.4));
    painter.drawLine(line.p1(), line.p2() - along);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawConvexPolygon(head.data(), head.size());
    painter.restore();
}

bool hasFewAfterArrows(const Instance& instance) {
    std::size_t count = 0;
    for (const Job& job : instance.shop().jobs) count += job.after.size();
    return count > 0 && count <= kMostArrows;
}

void paintAfterArrows(QPainter& painter, const ChartModel& model, const ChartFrame& frame,
                      const ChartTheme& theme, std::optional<JobId> job) {
    const Instance& instance = model.plan().instance();
    if (instance.couplings() == nullptr || (!job && !hasFewAfterArrows(instance))) return;
    IdVector<JobId, std::optional<QPointF>> begins(instance.jobs().size());
    IdVector<JobId, std::optional<QPointF>> ends(begins);
    for (std::size_t index = 0; index < model.plan().schedule().operations().size(); ++index) {
        const ScheduledOperation& operation = model.operation(index);
        if (!model.look(index).row) continue;
        const double y = frame.rowTop(*model.look(index).row) + frame.rowHeight / 2;
        const Couplings::JobRules& rules = instance.couplings()->jobs[operation.job];
        if (operation.stage == rules.first)
            begins[operation.job] = {
                frame.x(model.position(instance.anticipatory() ? operation.slot.start
                                                               : operation.slot.setupStart)),
                y};
        if (operation.stage == rules.last)
            ends[operation.job] = {frame.x(model.position(operation.slot.end)), y};
    }
    for (const JobId later : instance.jobs()) {
        for (const JobId earlier : instance.couplings()->predecessors[later]) {
            if ((job && job != later && job != earlier) || !ends[earlier] || !begins[later]) continue;
            if (const auto line = partWithin({*ends[earlier], *begins[later]}, frame.plot()))
                paintArrow(painter, *line, theme.accent);
        }
    }
}

void paintWaitLimits(QPainter& painter, const ChartModel& model, const ChartFrame& frame,
                     const ChartTheme& theme, JobId job) {
    const Instance& instance = model.plan().instance();

    for (const Wait& wait : model.waits()) {
        const std::optional<std::size_t> row = model.look(wait.next).row;
        if (model.operation(wait.next).job != job || wait.deadline == kNever || !wait.before || !row)
            continue;
        const Ticks limit = instance.couplings()->of({job, model.operation(*wait.before).stage}).maxWait;
        const QRectF bar =
            frame.bar(*row, {model.position(wait.deadline - limit), model.position(wait.deadline)});
        if (bar.width() <= 0 || bar.top() < frame.plot().top()) continue;
        const QColor colour = wait.takenUp > wait.deadline ? kLateColour : theme.text;
        painter.fillRect(QRectF(bar.left(), bar.top() - 3, bar.width(), 1.5), colour);
        for (const double x : {bar.left(), bar.right() - 1.5})
            painter.fillRect(QRectF(x, bar.top() - 3, 1.5, 7), colour);
        const QString words =
            QObject::tr("must begin within %1").arg(model.format().duration(instance.time(limit)));
        painter.setFont(chartFont(10));
        QRectF plate(0, 0, QFontMetricsF(painter.font()).horizontalAdvance(words) + 6, 13);
        plate.moveBottomLeft({std::min(bar.left(), frame.plot().right() - plate.width()), bar.top() - 4});
        painter.fillRect(plate, theme.background);
        painter.setPen(colour);
        painter.drawText(plate, Qt::AlignCenter, words);
    }
}

}  // namespace millrace
