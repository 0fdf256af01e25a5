#pragma once

#include <QString>
#include <vector>

#include "ui/chart/time_axis.h"
#include "ui/text/time_format.h"

namespace millrace {

struct AxisTicks {
    struct Tick {
        double position;
        QString label;
    };
    /// A day over hours, or a month over days.
    struct Band {
        Span span;
        QStringList labels;  ///< The longest first.
    };

    std::vector<Tick> ticks;
    std::vector<Band> bands;  ///< Only with dates.
};

/// Round times within `visible`, at least `spacing` apart; both are in positions on the axis.
AxisTicks axisTicks(const TimeAxis& axis, const TimeFormat& format, Span visible, double spacing);

}  // namespace millrace
