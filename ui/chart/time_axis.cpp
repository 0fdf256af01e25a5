#include "ui/chart/time_axis.h"

#include <algorithm>

namespace millrace {

TimeAxis::TimeAxis(std::vector<Span> folded) : folded_(std::move(folded)) {
    double gone = 0;
    for (const Span& fold : folded_) {
        positions_.push_back(fold.begin - gone);
        gone += fold.length();
    }
}

std::size_t TimeAxis::foldsBegunBy(double time) const {
    return std::ranges::upper_bound(folded_, time, {}, &Span::begin) - folded_.begin();
}

double TimeAxis::position(double time) const {
    const std::size_t count = foldsBegunBy(time);
    return count == 0 ? time : positions_[count - 1] + std::max(0.0, time - folded_[count - 1].end);
}

double TimeAxis::time(double position) const {
    const std::size_t count = std::ranges::upper_bound(positions_, position) - positions_.begin();
    return count == 0 ? position : folded_[count - 1].end + position - positions_[count - 1];
}

bool TimeAxis::hides(double time) const {
    const std::size_t count = foldsBegunBy(time);
    return count > 0 && time < folded_[count - 1].end;
}

}  // namespace millrace
