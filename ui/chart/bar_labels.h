#pragma once

#include <QColor>
#include <QFont>
#include <QStaticText>
#include <optional>
#include <vector>

#include "ui/chart/chart_model.h"

class QPainter;

namespace millrace {

/// Writes on a bar the longest form of its label that fits whole, upright if the bar is narrow.
/// Each form is shaped once, since a frame may hold thousands.
class BarLabels {
public:
    explicit BarLabels(const ChartModel& model);

    /// The least width of a bar of this height that still takes the label.
    double leastWidth(std::size_t label, double height) const;

    const QFont& font() const { return font_; }
    /// The painter must have font().
    void paint(QPainter& painter, std::size_t label, const QRectF& bar, QColor ink, bool mayTurn) const;

    /// The same on a plate, for a bar of several colours.
    void paintOnPlate(QPainter& painter, std::size_t label, const QRectF& bar, QColor ink,
                      QColor plate) const;

private:
    struct Form {
        QStaticText text;
        double width;
    };
    const std::vector<Form>& forms(std::size_t label) const;

    const ChartModel& model_;
    QFont font_;
    double height_;
    mutable std::vector<std::vector<Form>> forms_;
};

}  // namespace millrace
