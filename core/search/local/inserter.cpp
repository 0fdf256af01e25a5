#include "core/search/local/inserter.h"

#include <algorithm>
#include <utility>

namespace millrace {
namespace {

constexpr std::uint64_t kEvaluationsPerScan = 3;

JobOrder orderOf(const Legs& legs) {
    JobOrder order;
    for (const Leg& leg : legs) {
        if (leg.firstStage == 0) order.emplace_back(leg.job);
    }
    return order;
}

}  // namespace

Inserter::Inserter(const SearchSpace& space, bool passing) : space_(space), judge_(space) {
    if (space.decodesFlat() && LineScanner::suits(space.flat)) scanner_.emplace(space.flat, passing);
}

std::optional<Inserter::Insertion> Inserter::best(const Legs& legs, std::span<const std::int32_t> jobs,
                                                  Effort& effort) {
    if (!scanner_) return bestByDecoding(legs, jobs[0], effort);
    effort.addEvaluations(kEvaluationsPerScan * jobs.size());
    const auto found = scanner_->scan(legs, jobs);
    const auto least = std::ranges::min_element(found, {}, &LineScanner::Found::makespan);
    return Insertion{jobs[least - found.begin()], least->place, {0, Ticks{least->makespan}}};
}

std::optional<Inserter::Insertion> Inserter::bestByDecoding(const Legs& legs, std::int32_t job,
                                                            Effort& effort) {
    JobOrder order = orderOf(legs);
    const std::size_t from = std::ranges::find(order, JobId(job)) - order.begin();
    if (from == order.size()) order.emplace_back(job);
    if (!unfinished_) nextPlace_ = 0;
    std::vector<OrderJudge::Change> changes;
    while (nextPlace_ < order.size()) {
        if (effort.spent()) return std::nullopt;
        changes.clear();
        while (nextPlace_ < order.size() && changes.size() < judge_.width())
            changes.push_back({from, nextPlace_++});
        const OrderJudge::Verdict verdict = judge_.best(order, changes, effort);
        if (!unfinished_ || verdict.cost < unfinished_->cost) unfinished_ = verdict;
    }
    const auto [change, cost] = std::exchange(unfinished_, std::nullopt).value();
    return Insertion{job, {change.to > from ? change.to + 1 : change.to}, cost};
}

void Inserter::apply(Legs& legs, const Insertion& insertion) const {
    placeJob(legs, insertion.job, insertion.place, static_cast<std::int32_t>(space_.flat.stages.size()));
}

Legs Inserter::legsOf(const JobOrder& order) const {
    Legs legs;
    for (const JobId job : order)
        legs.push_back({static_cast<std::int32_t>(job.index()), 0,
                        static_cast<std::int32_t>(space_.flat.stages.size()) - 1});
    return legs;
}

DraftPlan Inserter::draft(const Legs& legs) {
    if (legs.size() == space_.flat.jobs()) return judge_.draft(orderOf(legs));
    Sequences sequences(space_.flat.stages.size());
    for (const Leg& leg : legs) {
        for (std::int32_t k = leg.firstStage; k <= leg.lastStage; ++k)
            sequences[MachineId(k)].emplace_back(leg.job);
    }
    return makeDraft(space_.instance, std::move(sequences));
}

}  // namespace millrace
