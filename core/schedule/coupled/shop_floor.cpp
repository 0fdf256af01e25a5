#include "core/schedule/coupled/shop_floor.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "core/schedule/rules/arrival.h"
#include "core/schedule/rules/pinned_order.h"
#include "core/schedule/rules/transfer_lot.h"

namespace millrace {

/// In time units. It is long enough to show in a written plan.
constexpr double kSliver = 0.01;

ShopFloor::ShopFloor(const Instance& instance, const Sequences& pinned)
    : instance_(instance),
      couplings_(*instance.couplings()),
      sliver_(std::max(Ticks{1}, instance.scale().ticks(kSliver))),
      bounds_(couplings_.operations.size()),
      machines_(instance.machines().size()),
      completions_(instance.jobs().size(), kNoCompletion),
      resources_(couplings_.counts.size()),
      buffers_(instance.stages().size()) {
    for (const MachineId machine : IdRange<MachineId>(0, pinned.size())) {
        for (std::size_t i = 1; i < pinned[machine].size(); ++i) {
            pinnedAfter_.resize(bounds_.size());
            pinnedAfter_[couplings_.indexOf({pinned[machine][i], instance.stageOf(machine)})] =
                pinned[machine][i - 1];
        }
    }
    for (const ResourceId resource : IdRange<ResourceId>(0, resources_.size())) {
        for (const auto& [from, until, count] : couplings_.heldResources[resource])
            resources_[resource].add(from, until, count);
    }
    for (const StageId stage : instance.stages()) {
        for (const auto& [from, until, count] : couplings_.heldPlaces[stage])
            buffers_[stage].add(from, until, count);
    }
    addPast();
    past_ = placed_.size();
    placed_.reserve(past_ + instance.operationCount());
}

void ShopFloor::addPast() {
    for (const JobId job : instance_.jobs()) {
        const Couplings::JobRules& rules = couplings_.jobs[job];
        lastOfJob_.append(static_cast<std::uint32_t>(placed_.size()));
        Placed& past =
            placed_.emplace_back(Placed{.job = job, .next = rules.first, .ready = instance_.release(job)});
        if (!rules.underway) continue;
        past.deadline = rules.underway->deadline;
        if (!needsPlace(past) || rules.underway->machine) continue;
        past.vacated = rules.underway->end;
        buffers_[*past.next].add(past.vacated, kNever, 1);
    }
    for (const MachineId machine : instance_.machines()) {
        const Couplings::MachineRules& rules = couplings_.machines[machine];
        const auto leader = static_cast<std::uint32_t>(placed_.size());
        std::uint32_t last = kNone;
        const auto link = [&](std::size_t index, FamilyId family) {
            Placed& past = placed_[index];
            past.family = family;
            past.slot.end = instance_.availableFrom(machine);
            past.leader = leader;
            past.onMachine = std::exchange(last, index);
        };
        for (const FamilyId family : rules.lastLoad) {
            placed_.emplace_back();
            link(placed_.size() - 1, family);
        }
        for (const JobId job : rules.blockedBy) link(lastOfJob_[job], rules.lastLoad.front());
        lastOnMachine_.append(last);
    }
}

std::optional<Breach> ShopFloor::awaited(OperationId operation, std::span<const JobId> load) const {
    const JobId job = operation.job;
    if (lastOf(job).next != operation.stage) return Breach{Arrival::kRule, operation, job};
    if (lastOfJob_[job] < past_) {
        for (const JobId other : couplings_.predecessors[job]) {
            if (lastOf(other).next) return Breach{kAfter, operation, other};
        }
    }
    if (pinnedAfter_.empty()) return std::nullopt;
    const std::optional<JobId> other = pinnedAfter_[couplings_.indexOf(operation)];
    if (!other || isPlaced({*other, operation.stage}) || std::ranges::count(load, *other) > 0)
        return std::nullopt;
    return Breach{PinnedOrder::kRule, operation, other};
}

bool ShopFloor::mayShare(JobId job, JobId other, MachineId machine, double size) const {
    const std::optional<double> capacity = couplings_.machines[machine].capacity;
    const StageId stage = instance_.stageOf(machine);
    const Couplings::OperationRules& rules = couplings_.of({job, stage});
    return capacity && rules.loadFamily == couplings_.of({other, stage}).loadFamily &&
           fitsInto(size + rules.size, capacity);
}

const OpenTime* ShopFloor::openTime(MachineId machine, const Crew* crew) {
    if (crew == nullptr || !crew->hasShifts) return instance_.openTime(machine);
    for (const auto& [known, open] : machines_[machine].openTimes) {
        if (known == crew) return open;
    }
    return machines_[machine]
        .openTimes.emplace_back(crew, couplings_.crews->openTime(instance_.openTime(machine), crew))
        .second;
}

void ShopFloor::addDemand(LoadDemand& demand, JobId job, MachineId machine, std::uint32_t loadBefore) const {
    const OperationId operation{job, instance_.stageOf(machine)};
    const FamilyId family = instance_.family(job, operation.stage);
    forLoad(loadBefore, [&](std::uint32_t i) {
        demand.setup = std::max(demand.setup, instance_.setup(machine, placed_[i].family, family));
    });
    demand.duration = std::max(demand.duration, instance_.duration(job, machine));
    demand.mayPause = demand.mayPause && instance_.mayPause(operation);
    if (!couplings_.hasCrews && !couplings_.hasLoads) return;
    const Couplings::OperationRules& rules = couplings_.of(operation);
    demand.size += rules.size;
    demand.setupCrew = couplings_.together(demand.setupCrew, rules.setupCrew);
    demand.processingCrew = couplings_.together(demand.processingCrew, rules.processingCrew);
}

std::pair<std::uint32_t, Ticks> ShopFloor::arrivalOf(JobId job, std::uint32_t before) const {
    std::pair arrival(before, placed_[before].ready);
    if (before >= past_) return arrival;
    for (const JobId other : couplings_.predecessors[job]) {
        if (completions_[other] >= arrival.second) arrival = {lastOfJob_[other], completions_[other]};
    }
    return arrival;
}

void ShopFloor::constrain(Earliest& earliest, JobId job, const Offer& offer) const {
    const OperationId operation{job, instance_.stageOf(offer.machine)};
    const Bounds& bounds = bounds_[couplings_.indexOf(operation)];
    const LoadDemand& demand = offer.demand;
    Ticks& takenUp = instance_.anticipatory() ? earliest.start : earliest.setupStart;
    takenUp = std::max(takenUp, arrivalOf(job, lastOfJob_[job]).second);
    earliest = {std::max(earliest.setupStart, bounds.hold.setupStart),
                std::max(earliest.start, bounds.hold.start)};
    if (bounds.ready > Ticks{}) {
        const double share = instance_.transferShare(operation);
        const Ticks lot = share < 1 ? Instance::lotTime(share, demand.duration) : demand.duration;
        const Ticks done = bounds.ready - instance_.lag(job, operation.stage);
        earliest.start = std::max(earliest.start, LoadTimer::startToEndAt(demand, lot, done, sliver_));
    }
    if (!instance_.hasTransferLots()) return;
    Instance::Supply supply = instance_.firstSupply(job);
    if (lastOfJob_[job] >= past_) {
        const StageId before = instance_.stageOf(lastOf(job).machine);
        supply = {instance_.transferShare({job, before}), lastOf(job).slot.end + instance_.lag(job, before)};
    }
    earliest.start =
        std::max(earliest.start, TransferLot::earliestStart(supply, demand.duration, demand.processingOpen));
}

std::pair<Ticks, JobId> ShopFloor::vacantFrom(MachineId machine) const {
    const std::uint32_t last = lastOnMachine_[machine];
    const Ticks end = placed_[last].slot.end;
    std::pair<Ticks, JobId> vacant(end, {});
    forLoad(last, [&](std::uint32_t i) {
        const Placed& placed = placed_[i];
        if (!needsPlace(placed)) return;
        // For as long as this job waits, so do those of its load that wait longer.
        const Ticks leaves = leavesBuffer(placed);
        int places = *couplings_.buffers[*placed.next];
        forLoad(last, [&](std::uint32_t mate) {
            places -= placed_[mate].next == placed.next && leavesBuffer(placed_[mate]) >= leaves ? 1 : 0;
        });
        const Ticks gone = std::min(leaves, buffers_[*placed.next].freeFrom(end, leaves, places));
        if (gone > vacant.first) vacant = {gone, placed.job};
    });
    return vacant;
}

Ticks ShopFloor::crewFreeFrom(const Crew* crew, Ticks from, Ticks until) const {
    Ticks free = from;
    if (crew == nullptr) return free;
    for (const auto& [resource, count] : crew->members)
        free =
            std::max(free, resources_[resource].freeFrom(from, until, couplings_.counts[resource] - count));
    return free;
}

ShopFloor::Offer ShopFloor::offer(std::span<const JobId> load, MachineId machine) {
    offers_ += load.size();
    Offer offer{machine};
    LoadDemand& demand = offer.demand;
    for (const JobId job : load) {
        assert(lastOf(job).next == instance_.stageOf(machine) && instance_.canRun(job, machine));
        addDemand(demand, job, machine, lastOnMachine_[machine]);
    }
    if (demand.setup == Ticks{}) demand.setupCrew = nullptr;
    demand.setupOpen = openTime(machine, demand.setupCrew);
    demand.processingOpen = openTime(machine, demand.processingCrew);

    const bool fact = bounds({load[0], instance_.stageOf(machine)}).fact;
    Earliest earliest{freeFrom(machine)};
    if (couplings_.hasBuffers && !fact) {
        const auto [vacant, last] = vacantFrom(machine);
        if (vacant == kNever) {
            offer.blocker = last;
            return offer;
        }
        earliest.setupStart = vacant;
    }
    for (const JobId job : load) constrain(earliest, job, offer);
    for (;; ++offers_) {
        const auto [setupStart, start, end] = offer.slot =
            machines_[machine].timer.earliestSlot(demand, earliest);
        if (!couplings_.hasCrews || fact) return offer;
        earliest = {crewFreeFrom(demand.setupCrew, setupStart, start),
                    crewFreeFrom(demand.processingCrew, start, end)};
        if (earliest == Earliest{setupStart, start}) return offer;
    }
}

std::optional<ShopFloor::Offer> ShopFloor::offerToJoin(JobId job, MachineId machine) {
    const std::uint32_t last = lastOnMachine_[machine];
    if (last < past_ || !mayShare(job, placed_[last].job, machine, 0)) return std::nullopt;
    const Placed& leader = placed_[placed_[last].leader];
    const OperationId operation{job, instance_.stageOf(machine)};
    if (arrivalOf(job, lastOfJob_[job]).second > takenUp(leader.slot) ||
        bounds(operation).ready > leader.slot.end + instance_.lag(job, operation.stage))
        return std::nullopt;
    LoadDemand old;
    forLoad(last, [&](std::uint32_t i) {
        ++offers_;
        addDemand(old, placed_[i].job, machine, leader.onMachine);
    });
    LoadDemand demand = old;
    addDemand(demand, job, machine, leader.onMachine);
    const auto timing = [](const LoadDemand& of) {
        return std::tuple(of.setup, of.duration, of.mayPause, of.setup > Ticks{} ? of.setupCrew : nullptr,
                          of.processingCrew);
    };
    if (!mayShare(job, leader.job, machine, old.size) || timing(demand) != timing(old)) return std::nullopt;
    return Offer{machine, demand, leader.slot, true};
}

void ShopFloor::use(Occupancy& occupancy, Ticks from, Ticks until, int count) {
    if (until <= from) return;
    occupancy.add(from, until, count);
    uses_.push_back({&occupancy, from, until, count});
}

/// Takes the crews, and sends the machine's last load to the buffers.
void ShopFloor::occupy(const Offer& offer) {
    const auto take = [this](const Crew* crew, Ticks from, Ticks until) {
        if (crew == nullptr) return;
        for (const auto& [resource, count] : crew->members) use(resources_[resource], from, until, count);
    };
    take(offer.demand.setupCrew, offer.slot.setupStart, offer.slot.start);
    take(offer.demand.processingCrew, offer.slot.start, offer.slot.end);
    if (!couplings_.hasBuffers) return;
    forLoad(lastOnMachine_[offer.machine], [&](std::uint32_t i) {
        Placed& placed = placed_[i];
        if (!needsPlace(placed)) return;
        placed.vacated = offer.slot.setupStart;
        use(buffers_[*placed.next], placed.vacated, leavesBuffer(placed), 1);
    });
}

void ShopFloor::place(std::span<const JobId> load, const Offer& offer) {
    assert(!offer.blocker);
    const MachineId machine = offer.machine;
    const StageId stage = instance_.stageOf(machine);
    const auto leader =
        static_cast<std::uint32_t>(offer.joins ? placed_[lastOnMachine_[machine]].leader : placed_.size());
    const Ticks taken = takenUp(offer.slot);
    for (const JobId job : load) {
        const auto index = static_cast<std::uint32_t>(placed_.size());
        const auto uses = static_cast<std::uint32_t>(uses_.size());
        Totals sums = totals();
        if (index == leader) {
            occupy(offer);
            sums.setup += offer.demand.setup;
            sums.busy += offer.demand.setup + offer.demand.duration;
        }
        Placed& before = placed_[lastOfJob_[job]];
        before.after = index;
        if (before.vacated != kNever) use(buffers_[stage], std::max(taken, before.vacated), kNever, -1);
        sums.overdue += std::max(Ticks{}, taken - before.deadline);
        sums.latestEnd = std::max(sums.latestEnd, offer.slot.end);
        sums.sumOfEnds += static_cast<double>(offer.slot.end.count);
        totals_.push_back(sums);

        const Couplings::OperationRules& rules = couplings_.of({job, stage});
        const Ticks done = instance_.hasTransferLots() ? instance_.firstLotDone(job, machine, offer.slot.end)
                                                       : offer.slot.end;
        const Ticks ready = done + instance_.lag(job, stage);
        placed_.push_back({job, machine, instance_.family(job, stage), rules.after, offer.slot, ready,
                           std::min(kNever, ready + rules.maxWait),
                           !bounds({job, stage}).fact && !bounds({job, stage}).stays, kNever, leader,
                           std::exchange(lastOnMachine_[machine], index),
                           std::exchange(lastOfJob_[job], index), kNone, uses});
        if (!rules.after) completions_[job] = offer.slot.end;
    }
}

void ShopFloor::delayLast(JobId job, Ticks takenUp) {
    const Placed& last = lastOf(job);
    assert(last.movable && takenUp > last.deadline);
    bounds({job, instance_.stageOf(last.machine)}).ready = last.ready + (takenUp - last.deadline);
}

void ShopFloor::rewind(std::size_t position) {
    if (position >= size()) return;
    for (const std::size_t kept = at(position).uses; uses_.size() > kept; uses_.pop_back())
        uses_.back().of->add(uses_.back().from, uses_.back().until, -uses_.back().count);
    for (; size() > position; placed_.pop_back()) {
        const Placed& placed = placed_.back();
        lastOfJob_[placed.job] = placed.before;
        lastOnMachine_[placed.machine] = placed.onMachine;
        placed_[placed.before].after = kNone;
        completions_[placed.job] = kNoCompletion;
        if (couplings_.hasBuffers && placed.leader == placed_.size() - 1)
            forLoad(placed.onMachine, [this](std::uint32_t i) { placed_[i].vacated = kNever; });
    }
    totals_.resize(position + 1);
}

Cost ShopFloor::cost(const Aims& aims) const {
    Cost cost = aims.cost(completions_, totals().setup);
    cost.overdue = totals().overdue;
    return cost;
}

OperationTimes ShopFloor::times() const {
    OperationTimes times;
    times.reserve(size());
    for (const Placed& placed : std::span(placed_).subspan(past_))
        times.push_back({placed.job, instance_.stageOf(placed.machine), placed.machine, placed.slot});
    return times;
}

}  // namespace millrace
