#pragma once

#include <cstdint>
#include <vector>

#include "core/search/observer.h"

namespace millrace {

/// One iteration, in time units.
struct TracePoint {
    std::uint64_t iteration = 0;
    std::uint64_t evaluations = 0;
    double seconds = 0;
    double bestMakespan = 0;
    double bestTardiness = 0;  ///< Like the next, 0 if the tardiness is not an aim.
    double meanTardiness = 0;
    double meanMakespan = 0;  ///< The population's mean.
    bool restarted = false;
    /// The figures of the first two aims, for a shop with a list of aims.
    std::array<double, 2> bestAims{};
    std::array<double, 2> meanAims{};

    bool sameBestAs(const TracePoint& other) const {
        return bestMakespan == other.bestMakespan && bestTardiness == other.bestTardiness &&
               bestAims == other.bestAims;
    }
};

TracePoint tracePoint(const Instance& instance, const Progress& progress);

/// The course of a run in bounded memory: when it is full, it drops every second plain iteration.
/// Improvements, the latest iteration and, while they leave room, restarts stay.
class Trace {
public:
    explicit Trace(std::size_t capacity = 20000) : capacity_(capacity) {}

    void add(const TracePoint& point);

    const std::vector<TracePoint>& points() const { return points_; }
    /// Every iteration that is a multiple of this is there.
    std::uint64_t stride() const { return stride_; }

private:
    bool keeps(const TracePoint& point, const TracePoint& previous) const;
    void thin();

    std::size_t capacity_;
    std::uint64_t stride_ = 1;
    bool keepsRestarts_ = true;
    std::vector<TracePoint> points_;
};

}  // namespace millrace
