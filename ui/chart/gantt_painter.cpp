#include "ui/chart/gantt_painter.h"

#include <QPainter>
#include <QVarLengthArray>
#include <array>

#include "ui/chart/header_painter.h"

namespace millrace {
namespace {

using Kind = ChartModel::Piece::Kind;

/// Crisp on the screen, and never too thin to see.
QRectF fitted(QRectF bar, const ChartTheme& theme) {
    if (theme.paper) return bar;
    const double left = std::round(bar.left());
    return {left, std::round(bar.top()), std::max(1.0, std::round(bar.right()) - left),
            std::round(bar.height())};
}

}  // namespace

QColor closedColour(const ChartTheme& theme) {
    return theme.shade(0.1);
}

void paintSetup(QPainter& painter, const QRectF& bar, QColor colour, const ChartTheme& theme) {
    if (bar.width() < 3) {
        painter.fillRect(bar, mix(theme.shade(0.4), colour, 0.2));
        return;
    }
    painter.fillRect(bar, mix(theme.background, colour, 0.3));
    constexpr double kPitch = 5;
    const double width = bar.width() - (theme.paper ? 0 : 1);
    const double height = bar.height() - (theme.paper ? 0 : 1);
    QVarLengthArray<QLineF, 32> lines;
    for (int i = 1; i * kPitch < width + height; ++i) {
        const double reach = i * kPitch;
        const double down = std::min(reach, height);
        const double across = std::min(reach, width);
        lines.append(QLineF(reach - down, down, across, reach - across).translated(bar.topLeft()));
    }
    painter.setPen(
        QPen(mix(theme.shade(0.65), colour, 0.3), theme.paper ? 0.7 : 0, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(lines.data(), static_cast<int>(lines.size()));
}

void paintCornerMark(QPainter& painter, const QRectF& bar, QColor ink) {
    const double size = std::min({6.0, bar.width(), bar.height()});
    const std::array corner{bar.topRight(), bar.topRight() - QPointF(size, 0),
                            bar.topRight() + QPointF(0, size)};
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    painter.drawConvexPolygon(corner.data(), corner.size());
}

void GanttPainter::paint(QPainter& painter, const ChartFrame& frame, const ChartTheme& theme,
                         const Emphasis& emphasis) const {
    if (frame.plot().width() < 1 || frame.plot().height() < 1) return;
    const AxisTicks ticks = ticksFor(model_, frame);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, theme.paper);
    paintBackground(painter, frame, theme, ticks);
    painter.setFont(labels_.font());
    for (std::size_t row = frame.firstRow(); row < frame.endRow(model_.rows().size()); ++row)
        paintRow(painter, frame, theme, emphasis, row);
    paintEmphasis(painter, frame, theme, emphasis);
    painter.setRenderHint(QPainter::Antialiasing, theme.paper);
    paintHeaders(painter, model_, frame, theme, ticks);
    painter.restore();
}

void GanttPainter::paintBackground(QPainter& painter, const ChartFrame& frame, const ChartTheme& theme,
                                   const AxisTicks& ticks) const {
    const QRectF plot = frame.plot();
    const Span visible = frame.visible();
    const double bottom = std::min(plot.bottom(), frame.rowTop(model_.rows().size()));
    painter.fillRect(plot, theme.background);
    for (std::size_t row = frame.firstRow(); row < frame.endRow(model_.rows().size()); ++row) {
        const auto& closed = model_.rows()[row].closed;
        for (auto span = std::ranges::upper_bound(closed, visible.begin, {}, &Span::end);
             span != closed.end() && span->begin < visible.end; ++span) {
            const QRectF bar = frame.bar(row, *span);
            // Rows overlap by a hair, or viewers would show seams between them.
            painter.fillRect(QRectF(bar.left(), frame.rowTop(row), bar.width(), frame.rowHeight + 0.4),
                             closedColour(theme));
        }
        if (model_.groups().empty())
            painter.fillRect(QRectF(plot.left(), frame.rowTop(row + 1) - 0.5, plot.width(), 1),
                             theme.shade(0.06));
    }
    const auto rule = [&](double position, QColor colour) {
        if (position > visible.begin && position < visible.end)
            painter.fillRect(QRectF(frame.x(position) - 1, plot.top(), 1, bottom - plot.top()), colour);
    };
    for (const auto& tick : ticks.ticks) rule(tick.position, theme.shade(0.07));
    for (const auto& band : ticks.bands) rule(band.span.begin, theme.shade(0.2));
    for (const double fold : model_.axis().folds()) rule(fold, theme.shade(0.45));
    rule(model_.length() + 1 / frame.pixelsPerUnit, theme.accent);
    for (const ChartModel::Group& group : model_.groups()) {
        const double y = frame.rowTop(group.endRow);
        if (y > plot.top() + 0.5 && y < plot.bottom() + 0.5)
            painter.fillRect(QRectF(plot.left(), y - 0.5, plot.width(), 1), theme.shade(0.2));
    }
}

void GanttPainter::paintRow(QPainter& painter, const ChartFrame& frame, const ChartTheme& theme,
                            const Emphasis& emphasis, std::size_t row) const {
    // Turned text is slow to draw, so the screen has it only in small plans.
    const bool mayTurnLabels = theme.paper || model_.plan().schedule().operations().size() <= 600;
    const bool anyStandsOut = emphasis.operation || !emphasis.critical.empty();
    for (const auto& [span, kind, operation] : model_.rows()[row].piecesWithin(frame.visible())) {
        const ChartModel::Look& look = model_.look(operation);
        const bool traced = emphasis.operation &&
                            model_.operation(*emphasis.operation).job == model_.operation(operation).job;
        const bool faded =
            anyStandsOut && !traced && (emphasis.critical.empty() || !emphasis.critical[operation]);
        const QColor colour = faded ? mix(theme.background, look.colour, 0.35) : look.colour;
        QRectF bar = fitted(frame.bar(row, span), theme);
        if (kind == Kind::Setup) {
            paintSetup(
                painter, bar, colour,
                faded ? ChartTheme{theme.background, theme.shade(0.4), theme.accent, theme.paper} : theme);
        } else if (kind == Kind::Pause) {
            painter.fillRect(QRectF(bar.left(), bar.center().y() - 1, bar.width(), 2), colour);
        } else {
            const QRectF room = bar;
            if (bar.width() > 3)
                bar.setWidth(bar.width() - (theme.paper ? 0.6 : 1));  // keeps neighbours of one colour apart
            painter.fillRect(bar, colour);
            const QColor ink = faded ? theme.shade(0.6) : inkOn(colour);
            if (look.late && bar.width() >= 8) paintCornerMark(painter, bar, faded ? ink : inkOn(Qt::white));
            labels_.paint(painter, look.label, room, ink, mayTurnLabels);
        }
    }
    if (const auto job = model_.rows()[row].job; job && model_.plan().instance().job(*job).due) {
        const double x = frame.x(model_.position(model_.plan().instance().due(*job)));
        if (x >= frame.plot().left() && x < frame.bounds.right())
            painter.fillRect(QRectF(x - 1, frame.rowTop(row) + 1, 2, frame.rowHeight - 2), kLateColour);
    }
}

void GanttPainter::paintEmphasis(QPainter& painter, const ChartFrame& frame, const ChartTheme& theme,
                                 const Emphasis& emphasis) const {
    const auto outline = [&](std::size_t operation) {
        const QRectF bar = model_.look(operation).row ? barOf(operation, frame) : QRectF();
        if (bar.width() > 0 && bar.intersects(frame.plot()))
            painter.drawRect(fitted(bar, theme).adjusted(0, 0, -1, -1));
    };
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(theme.text, 1));
    for (std::size_t operation = 0; operation < emphasis.critical.size(); ++operation) {
        if (emphasis.critical[operation]) outline(operation);
    }
    if (!emphasis.operation) return;

    const auto& operations = model_.plan().schedule().operations();
    const auto anchor = [&](std::size_t operation, Ticks time) {
        const double x =
            std::clamp(frame.x(model_.position(time)), frame.bounds.left() - 1e4, frame.bounds.right() + 1e4);
        return QPointF(x, frame.rowTop(*model_.look(operation).row) + frame.rowHeight / 2);
    };
    std::optional<QPointF> leaves;
    for (std::size_t operation = 0; operation < operations.size(); ++operation) {
        if (operations[operation].job != operations[*emphasis.operation].job || !model_.look(operation).row)
            continue;
        painter.setRenderHint(QPainter::Antialiasing, true);
        painter.setPen(QPen(theme.shade(0.8), 1));
        if (leaves) painter.drawLine(*leaves, anchor(operation, operations[operation].slot.start));
        leaves = anchor(operation, operations[operation].slot.end);
        painter.setRenderHint(QPainter::Antialiasing, theme.paper);
        painter.setPen(QPen(theme.text, operation == *emphasis.operation ? 2 : 1, Qt::SolidLine,
                            Qt::SquareCap, Qt::MiterJoin));
        outline(operation);
    }
}

QRectF GanttPainter::barOf(std::size_t operation, const ChartFrame& frame) const {
    const Slot slot = model_.operation(operation).slot;
    return frame.bar(*model_.look(operation).row,
                     {model_.position(slot.setupStart), model_.position(slot.end)});
}

std::optional<std::size_t> GanttPainter::operationAt(QPointF point, const ChartFrame& frame) const {
    const std::size_t row = frame.rowAt(point.y());
    if (!frame.plot().contains(point) || row >= model_.rows().size()) return std::nullopt;
    for (const double reach : {0.001, 2.0}) {  // then a little around it, for thin bars
        const auto pieces = model_.rows()[row].piecesWithin(
            {frame.positionAt(point.x() - reach), frame.positionAt(point.x() + reach)});
        if (!pieces.empty()) return pieces.front().operation;
    }
    return std::nullopt;
}

}  // namespace millrace
