#include "core/search/trace.h"

#include <algorithm>
#include <cassert>

#include "core/schedule/aims.h"

namespace millrace {

TracePoint tracePoint(const Instance& instance, const Progress& progress) {
    assert(!progress.population.empty());
    const double perUnit = instance.scale().ticksPerUnit;
    const Cost best = progress.best.cost;
    TracePoint point{progress.iteration, progress.evaluations, progress.seconds, instance.time(best.makespan),
                     best.tardiness / perUnit};
    for (const Candidate& member : progress.population) {
        point.meanTardiness += member.cost.tardiness / perUnit;
        point.meanMakespan += instance.time(member.cost.makespan);
    }
    point.meanTardiness /= static_cast<double>(progress.population.size());
    point.meanMakespan /= static_cast<double>(progress.population.size());
    point.restarted = progress.restarted;
    if (instance.shop().aims.empty()) return point;

    const Aims aims(instance);
    for (std::size_t rank = 0; rank < std::min(point.bestAims.size(), aims.list().size()); ++rank) {
        point.bestAims[rank] = aims.figure(best, rank);
        for (const Candidate& member : progress.population)
            point.meanAims[rank] += aims.figure(member.cost, rank);
        point.meanAims[rank] /= static_cast<double>(progress.population.size());
    }
    return point;
}

bool Trace::keeps(const TracePoint& point, const TracePoint& previous) const {
    return point.iteration % stride_ == 0 || (point.restarted && keepsRestarts_) ||
           !point.sameBestAs(previous);
}

void Trace::add(const TracePoint& point) {
    // The last point may be there only because it was the latest.
    if (points_.size() > 1 && !keeps(points_.back(), points_[points_.size() - 2])) points_.pop_back();
    if (points_.size() >= capacity_) thin();
    points_.push_back(point);
}

void Trace::thin() {
    stride_ *= 2;
    keepsRestarts_ = keepsRestarts_ && static_cast<std::size_t>(std::ranges::count(
                                           points_, true, &TracePoint::restarted)) < capacity_ / 4;
    std::vector<TracePoint> kept{points_.front()};
    for (std::size_t i = 1; i < points_.size(); ++i) {
        if (keeps(points_[i], points_[i - 1])) kept.push_back(points_[i]);
    }
    points_ = std::move(kept);
    capacity_ =
        std::max(capacity_, points_.size() + points_.size() / 4);  // a run of nothing but improvements
}

}  // namespace millrace
