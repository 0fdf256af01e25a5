#include "core/search/coupled/insertion_guide.h"

#include <algorithm>

#include "core/search/tuning.h"

namespace millrace {

void InsertionGuide::study(const ShopFloor& floor, const Aims& aims) {
    const Couplings& couplings = *instance_.couplings();
    IdVector<JobId, Ticks> arrivals(instance_.jobs().size());
    IdVector<JobId, Ticks> latest(instance_.jobs().size());
    for (const JobId job : instance_.jobs()) {
        arrivals[job] = instance_.release(job);
        for (const JobId other : couplings.predecessors[job])
            arrivals[job] = std::max(arrivals[job], floor.completions()[other]);
        latest[job] =
            std::min(floor.totals().latestEnd, std::max(aims.termOf(job).from, floor.completions()[job]));
    }
    for (std::vector<std::size_t>& loads : onMachines_) loads.clear();
    operations_.resize(floor.size());
    for (std::size_t i = 0; i < floor.size(); ++i) {
        const ShopFloor::Placed& placed = floor.at(i);
        operations_[i] = {placed.job,
                          placed.machine,
                          placed.family,
                          std::exchange(arrivals[placed.job], placed.ready),
                          placed.slot.end - placed.slot.setupStart,
                          placed.slot.end};
        if (floor.loadStart(placed) == i) onMachines_[placed.machine].push_back(i);
    }
    IdVector<MachineId, Ticks> needed(instance_.machines().size(), kNever);
    for (std::size_t i = floor.size(); i-- > 0;) {
        const ShopFloor::Placed& placed = floor.at(i);
        Operation& operation = operations_[i];
        operation.dueForJob = latest[placed.job] - (placed.next ? placed.ready - placed.slot.end : Ticks{});
        needed[placed.machine] = std::min(needed[placed.machine], operation.dueForJob);
        operation.latestStart = needed[placed.machine] - operation.length;
        if (floor.loadStart(placed) == i) needed[placed.machine] = operation.latestStart;
        latest[placed.job] = operation.latestStart + (floor.takenUp(placed.slot) - placed.slot.setupStart);
        for (const JobId other : couplings.predecessors[placed.job])
            latest[other] = std::min(latest[other], latest[placed.job]);
    }
}

std::optional<InsertionGuide::Insertion> InsertionGuide::best(std::size_t position, double noise,
                                                              Random& random) {
    const Operation& own = operations_[position];
    const double busyWeight = tuning::coupled::kBusy / static_cast<double>(instance_.machines().size());
    std::optional<Insertion> best;
    double least = std::numeric_limits<double>::infinity();
    for (const MachineId machine : instance_.machines(instance_.stageOf(own.machine))) {
        if (!instance_.canRun(own.job, machine)) continue;
        // On its own machine, the other operations close its gap.
        const std::vector<std::size_t>& loads = onMachines_[machine];
        latestStarts_.assign(loads.size() + 1, kNever);
        for (std::size_t k = loads.size(); k-- > 0;) {
            const Operation& other = operations_[loads[k]];
            latestStarts_[k] = loads[k] == position
                                   ? latestStarts_[k + 1]
                                   : std::min(latestStarts_[k + 1], other.dueForJob) - other.length;
        }
        Insertion place{machine};
        Ticks free = instance_.availableFrom(machine);
        FamilyId family = instance_.initialFamily(machine);
        for (std::size_t k = 0; k <= loads.size(); ++k) {
            if (k < loads.size() && loads[k] == position) continue;
            place.before = k < loads.size() ? std::optional(loads[k]) : std::nullopt;
            const Slot slot = earliestSlot(free, own.arrival, instance_.setup(machine, family, own.family),
                                           instance_.duration(own.job, machine), instance_.anticipatory());
            place.delay = static_cast<double>((slot.end - std::min(own.dueForJob, latestStarts_[k])).count);
            const double cost =
                std::max(place.delay, tuning::coupled::kRoom * place.delay) +
                busyWeight * static_cast<double>((slot.end - slot.setupStart - own.length).count);
            if (cost - noise < least && (k == 0 || loads[k - 1] != position)) {
                if (const double rank = cost - noise * random.fraction(); rank < least)
                    std::tie(least, best) = std::pair(rank, place);
            }
            if (k == loads.size() || free > own.dueForJob) break;
            const Operation& other = operations_[loads[k]];
            free = machine == own.machine && loads[k] > position
                       ? std::min(other.end, std::max(free, other.arrival) + other.length)
                       : other.end;
            family = other.family;
            place.after = loads[k];
        }
    }
    return best;
}

}  // namespace millrace
