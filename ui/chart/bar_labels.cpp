#include "ui/chart/bar_labels.h"

#include <QFontMetricsF>
#include <QPainter>

#include "ui/chart/colours.h"

namespace millrace {
namespace {

constexpr double kMargin = 3;
/// Of digits and capitals, with a little air.
constexpr double kLetterHeight = 10;

}  // namespace

BarLabels::BarLabels(const ChartModel& model)
    : model_(model),
      font_(chartFont(10)),
      height_(QFontMetricsF(font_).height()),
      forms_(model.labels().size()) {}

const std::vector<BarLabels::Form>& BarLabels::forms(std::size_t label) const {
    std::vector<Form>& forms = forms_[label];
    if (!forms.empty()) return forms;
    for (const QString& words : model_.labels()[label]) {
        QStaticText text(words);
        text.setTextFormat(Qt::PlainText);
        forms.push_back({text, QFontMetricsF(font_).horizontalAdvance(words)});
    }
    return forms;
}

double BarLabels::leastWidth(std::size_t label, double height) const {
    const double length = forms(label).back().width + kMargin;
    return length <= height ? std::min(length, kLetterHeight) : length;
}

void BarLabels::paintOnPlate(QPainter& painter, std::size_t label, const QRectF& bar, QColor ink,
                             QColor plate) const {
    if (bar.width() < 8 || bar.height() < kLetterHeight) return;
    const auto form = std::ranges::find_if(
        forms(label), [&](const Form& each) { return each.width + 2 * kMargin <= bar.width(); });
    if (form == forms(label).end()) return;
    QRectF room(0, 0, form->width + kMargin + 1, kLetterHeight + 2);
    room.moveCenter(bar.center());
    painter.fillRect(room, plate);
    paint(painter, label, room, ink, false);
}

void BarLabels::paint(QPainter& painter, std::size_t label, const QRectF& bar, QColor ink,
                      bool mayTurn) const {
    if (bar.width() < 8 || bar.height() < kLetterHeight) return;
    const auto fitting = [&](double room) {
        return std::ranges::find_if(forms(label),
                                    [room](const Form& form) { return form.width + kMargin <= room; });
    };
    const auto none = forms(label).end();
    if (const auto form = fitting(bar.width()); form != none) {
        painter.setPen(ink);
        painter.drawStaticText(bar.center() - QPointF(form->width, height_) / 2, form->text);
    } else if (const auto turned = fitting(bar.height());
               turned != none && mayTurn && bar.width() >= kLetterHeight) {
        const QTransform upright = painter.transform();
        painter.setPen(ink);
        painter.translate(bar.center());
        painter.rotate(-90);
        painter.drawStaticText(-QPointF(turned->width, height_) / 2, turned->text);
        painter.setTransform(upright);
    }
}

}  // namespace millrace
