#include "core/schedule/coupled/load_timing.h"

#include <algorithm>

namespace millrace {
namespace {

/// The first stretch that ends after `time`.
const Interval* stretchAfter(const OpenTime& open, Ticks time, std::size_t& guess) {
    const std::vector<Interval>& all = open.intervals();
    constexpr std::size_t kNear = 6;
    std::size_t index = std::min(guess, all.size() - 1);
    for (std::size_t steps = 0; steps < kNear; ++steps) {
        if (all[index].end <= time) {
            ++index;
        } else if (index > 0 && all[index - 1].end > time) {
            --index;
        } else {
            return &all[guess = index];
        }
    }
    guess = std::ranges::upper_bound(all, time, {}, &Interval::end) - all.begin();
    return &all[guess];
}

Ticks afterWork(const Interval* stretch, Ticks from, Ticks work) {
    for (from = std::max(from, stretch->begin); from + work > stretch->end; from = (++stretch)->begin)
        work = work - (stretch->end - from);
    return from + work;
}

Ticks beforeWork(const Interval* stretch, Ticks until, Ticks work) {
    for (until = std::max(until, stretch->begin); until - work < stretch->begin; until = (--stretch)->end)
        work = work - (until - stretch->begin);
    return until - work;
}

}  // namespace

Slot LoadTimer::earliestSlot(const LoadDemand& demand, Earliest earliest) {
    const OpenTime* setupOpen = demand.setup > Ticks{} ? demand.setupOpen : nullptr;
    Ticks start = earliest.setupStart + demand.setup;
    if (setupOpen != nullptr)
        start = afterWork(stretchAfter(*setupOpen, earliest.setupStart, setupShift_), earliest.setupStart,
                          demand.setup);
    start = std::max(start, earliest.start);
    Ticks end = start + demand.duration;
    if (demand.processingOpen != nullptr) {
        const Interval* stretch = stretchAfter(*demand.processingOpen, start, processingShift_);
        start = std::max(start, stretch->begin);
        while (!demand.mayPause && start + demand.duration > stretch->end) start = (++stretch)->begin;
        end = afterWork(stretch, start, demand.duration);
    }
    if (setupOpen == nullptr) return {start - demand.setup, start, end};
    return {beforeWork(stretchAfter(*setupOpen, start, setupShift_), start, demand.setup), start, end};
}

Ticks LoadTimer::startToEndAt(const LoadDemand& demand, Ticks work, Ticks time, Ticks sliver) {
    const OpenTime* open = demand.processingOpen;
    if (open == nullptr) return time - work;
    Ticks worked = open->workedBy(time);
    if (worked == Ticks{}) return {};
    if (open->endAt(worked) < time) worked += std::min(sliver, work);
    return worked > work ? open->beginAt(worked - work) : Ticks{};
}

}  // namespace millrace
