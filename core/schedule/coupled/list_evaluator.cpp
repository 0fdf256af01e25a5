#include "core/schedule/coupled/list_evaluator.h"

#include <algorithm>

#include "core/schedule/rules/pinned_order.h"

namespace millrace {
namespace {

/// How often one operation may be delayed, and how many offers there may be for each step.
struct Effort {
    int delays;
    std::uint64_t offers;
};

constexpr Effort kHastyEffort{12, 60};
constexpr Effort kPatientEffort{400, 600};
constexpr std::size_t kRepairsPerStep = 4;
constexpr std::size_t kLeastSteps = 50;

}  // namespace

ListEvaluator::ListEvaluator(const Instance& instance, const Sequences& pinned, Policy policy)
    : instance_(instance),
      couplings_(*instance.couplings()),
      policy_(policy),
      floor_(instance, pinned),
      delays_(couplings_.operations.size()),
      jobStamps_(instance.jobs().size()),
      machineStamps_(instance.machines().size()) {}

void ListEvaluator::keepCommonSteps(const OperationList& list) {
    const std::size_t most = std::min(list.size(), floor_.size());
    std::size_t common = 0;
    for (; common < most; ++common) {
        const ShopFloor::Placed& placed = floor_.at(common);
        if (list[common] != Step{placed.job, placed.machine, floor_.loadStart(placed) != common}) break;
    }
    if (common < list.size()) common = loadStart(list, common);
    if (common < floor_.size()) common = floor_.loadStart(floor_.at(common));
    if (delayed_.empty()) return floor_.rewind(common);

    // An operation that was delayed for the sake of a changed step may not need its delay any more.
    for (std::size_t i = common; i-- > 0;) {
        const ShopFloor::Placed& placed = floor_.at(i);
        if (floor_.positionAfter(placed) >= common &&
            delays_[couplings_.indexOf(operationOf(list[i]))].count > 0)
            common = std::min(common, floor_.loadStart(placed));
    }
    floor_.rewind(common);
    std::erase_if(delayed_, [this](OperationId operation) {
        if (floor_.isPlaced(operation)) return false;
        floor_.bounds(operation).ready = {};
        delays_[couplings_.indexOf(operation)] = {};
        return true;
    });
}

std::optional<Breach> ListEvaluator::time(OperationList& list) {
    keepCommonSteps(list);
    const std::size_t steps = std::max(kLeastSteps, list.size());
    const std::uint64_t mostOffers =
        floor_.offers() + steps * (policy_.patient ? kPatientEffort : kHastyEffort).offers;
    repairs_ = kRepairsPerStep * steps;
    while (floor_.size() < list.size()) {
        const std::size_t position = floor_.size();
        gatherLoad(list);
        if (const std::optional<Breach> breach = placeLoad(list)) return breach;
        if (floor_.size() < position && floor_.offers() > mostOffers)
            return Breach{kMaxWait, operationOf(list[position])};
    }
    return std::nullopt;
}

void ListEvaluator::gatherLoad(OperationList& list) {
    const std::size_t first = floor_.size();
    list[first].joins = false;
    load_.assign(1, list[first].job);
    double size = 0;
    for (std::size_t i = first + 1; i < list.size() && list[i].joins; ++i) {
        size += couplings_.of(operationOf(list[i - 1])).size;
        list[i].joins = list[i].machine == list[first].machine &&
                        floor_.mayShare(list[i].job, load_[0], list[i].machine, size);
        if (!list[i].joins) break;
        load_.push_back(list[i].job);
    }
}

std::optional<Breach> ListEvaluator::placeLoad(OperationList& list) {
    const MachineId machine = list[floor_.size()].machine;
    const StageId stage = instance_.stageOf(machine);
    for (std::size_t i = 0; i < load_.size(); ++i) {
        if (const auto wait = floor_.awaited({load_[i], stage}, std::span(load_).first(i)))
            return bringForward(list, *wait) ? std::nullopt : wait;
    }
    const ShopFloor::Offer offer = floor_.offer(load_, machine);
    if (offer.blocker) {
        const Breach wait{kBuffer, {load_[0], stage}, offer.blocker};
        return bringForward(list, wait) ? std::nullopt : std::optional(wait);
    }
    if (offer.slot.end > instance_.calendarEnd()) return Breach{kOpenTime, {load_[0], stage}};

    std::size_t back = floor_.size();
    const Ticks taken = floor_.takenUp(offer.slot);
    for (const JobId job : load_) {
        const ShopFloor::Placed& last = floor_.lastOf(job);
        if (taken <= last.deadline || !last.movable) continue;
        if (!delayPrevious(job, taken)) return Breach{kMaxWait, {job, stage}};
        back = std::min(back, floor_.loadStart(last));
    }
    back < floor_.size() ? floor_.rewind(back) : floor_.place(load_, offer);
    return std::nullopt;
}

bool ListEvaluator::delayPrevious(JobId job, Ticks takenUp) {
    const ShopFloor::Placed& last = floor_.lastOf(job);
    const OperationId operation{job, instance_.stageOf(last.machine)};
    Delays& delays = delays_[couplings_.indexOf(operation)];
    if (delays.count++ == 0) delayed_.push_back(operation);
    // The same delay again and again is the mark of a circle.
    const bool repeats =
        std::exchange(delays.last, takenUp - last.deadline) == takenUp - last.deadline && delays.count > 2;
    floor_.delayLast(job, takenUp);
    return policy_.patient ? delays.count <= kPatientEffort.delays
                           : delays.count <= kHastyEffort.delays && !repeats;
}

bool ListEvaluator::markCarried(const OperationList& list, std::size_t awaited, bool withMachines) {
    const std::size_t first = floor_.size();
    jobStamps_[list[awaited].job] = ++stamp_;
    carried_.assign(loadStop(list, awaited) - first, 0);
    for (std::size_t stop = first + carried_.size(); stop > first;) {
        const std::size_t start = loadStart(list, stop - 1);
        const auto load = std::span(list).subspan(start, std::exchange(stop, start) - start);
        if (machineStamps_[load[0].machine] != stamp_ &&
            std::ranges::none_of(load, [this](const Step& step) { return jobStamps_[step.job] == stamp_; }))
            continue;
        if (start == first) return false;
        std::fill_n(carried_.begin() + static_cast<std::ptrdiff_t>(start - first), load.size(), 1);
        if (withMachines) machineStamps_[load[0].machine] = stamp_;
        for (const Step& step : load) {
            jobStamps_[step.job] = stamp_;
            for (const JobId other : couplings_.predecessors[step.job]) jobStamps_[other] = stamp_;
        }
    }
    return true;
}

bool ListEvaluator::bringForward(OperationList& list, const Breach& wait) {
    const std::size_t first = floor_.size();
    const JobId other = *wait.other;
    const OperationId wanted{
        other, wait.rule == PinnedOrder::kRule ? wait.operation.stage : *floor_.lastOf(other).next};
    std::size_t awaited = first;
    while (awaited < list.size() && operationOf(list[awaited]) != wanted) ++awaited;
    if (awaited == list.size() || repairs_-- == 0) return false;
    if (!markCarried(list, awaited, true) && (!policy_.reorders || !markCarried(list, awaited, false))) {
        if (!policy_.reorders) return false;
        const Step alone = takeStep(list, awaited);
        list.insert(list.begin() + static_cast<std::ptrdiff_t>(first), alone);
        return true;
    }
    passed_.clear();
    std::size_t next = first;
    for (std::size_t i = 0; i < carried_.size(); ++i) {
        if (carried_[i] != 0) {
            list[next++] = list[first + i];
        } else {
            passed_.push_back(list[first + i]);
        }
    }
    std::ranges::copy(passed_, list.begin() + static_cast<std::ptrdiff_t>(next));
    return true;
}

}  // namespace millrace
