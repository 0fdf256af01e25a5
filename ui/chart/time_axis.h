#pragma once

#include <vector>

namespace millrace {

/// In time units, or in positions on an axis.
struct Span {
    double begin = 0;
    double end = 0;

    double length() const { return end - begin; }
    bool operator==(const Span&) const = default;
};

/// Lays time along a line. A position is the time less what has been folded away before it.
class TimeAxis {
public:
    TimeAxis() = default;
    /// `folded` is sorted and disjoint.
    explicit TimeAxis(std::vector<Span> folded);

    double position(double time) const;
    /// At a fold, the time after it.
    double time(double position) const;
    /// Whether the time lies in a fold, other than at its end.
    bool hides(double time) const;
    /// The position of each fold.
    const std::vector<double>& folds() const { return positions_; }

private:
    std::size_t foldsBegunBy(double time) const;

    std::vector<Span> folded_;
    std::vector<double> positions_;
};

}  // namespace millrace
