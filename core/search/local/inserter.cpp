#include "core/search/local/inserter.h"

#include <algorithm>
#include <utility>

namespace millrace {
namespace {

constexpr std::uint64_t kEvaluationsPerScan = 3;

JobOrder orderOf(const Segments& segments) {
    JobOrder order;
    for (const Segment& segment : segments) {
        if (segment.firstStage == 0) order.emplace_back(segment.job);
    }
    return order;
}

}  // namespace

Inserter::Inserter(const SearchSpace& space, bool passing) : space_(space), orders_(space) {
    if (space.isSupportedBy(TaillardInsertion::kSupportedRules) && TaillardInsertion::suits(space.flat))
        taillard_.emplace(space.flat, passing);
}

std::optional<Inserter::Insertion> Inserter::best(const Segments& segments,
                                                  std::span<const std::int32_t> jobs, Budget& budget) {
    assert(!jobs.empty() && jobs.size() <= width());
    if (!taillard_) return bestByDecoding(segments, jobs[0], budget);
    budget.addEvaluations(kEvaluationsPerScan * jobs.size());
    const auto found = taillard_->scan(segments, jobs);
    const auto least = std::ranges::min_element(found, {}, &TaillardInsertion::Found::makespan);
    return Insertion{jobs[least - found.begin()], least->place, {0, Ticks{least->makespan}}};
}

std::optional<Inserter::Insertion> Inserter::bestByDecoding(const Segments& segments, std::int32_t job,
                                                            Budget& budget) {
    JobOrder order = orderOf(segments);
    const std::size_t from = std::ranges::find(order, JobId(job)) - order.begin();
    if (from == order.size()) order.emplace_back(job);
    if (!unfinished_) nextPlace_ = 0;
    std::vector<OrderEvaluator::Change> changes;
    while (nextPlace_ < order.size()) {
        if (budget.spent()) return std::nullopt;
        changes.clear();
        while (nextPlace_ < order.size() && changes.size() < orders_.width())
            changes.push_back({from, nextPlace_++});
        const OrderEvaluator::Result result = orders_.best(order, changes, budget);
        if (!unfinished_ || result.cost < unfinished_->cost) unfinished_ = result;
    }
    const auto [change, cost] = std::exchange(unfinished_, std::nullopt).value();
    return Insertion{job, {change.to > from ? change.to + 1 : change.to}, cost};
}

void Inserter::apply(Segments& segments, const Insertion& insertion) const {
    placeJob(segments, insertion.job, insertion.place, static_cast<std::int32_t>(space_.flat.stages.size()));
}

Segments Inserter::segmentsOf(const JobOrder& order) const {
    Segments segments;
    for (const JobId job : order)
        segments.push_back({static_cast<std::int32_t>(job.index()), 0,
                            static_cast<std::int32_t>(space_.flat.stages.size()) - 1});
    return segments;
}

Solution Inserter::solutionOf(const Segments& segments) {
    if (segments.size() == space_.flat.jobs()) return orders_.solutionOf(orderOf(segments));
    Sequences sequences(space_.flat.stages.size());
    for (const Segment& segment : segments) {
        for (std::int32_t k = segment.firstStage; k <= segment.lastStage; ++k)
            sequences[MachineId(k)].emplace_back(segment.job);
    }
    return makeSolution(space_.instance, std::move(sequences));
}

}  // namespace millrace
