#include "core/search/accelerators/list/job_list.h"

#include "core/search/tuning.h"

namespace millrace {
namespace {

using Clocks = ListShop::Clocks;
enum class ListSetups { None, AfterArrival, Anticipatory };

/// Branches on times would often be mispredicted, so there are none.
template <Clocks Closing, ListSetups Setups, bool AllAims>
double timeJobs(const JobList& list, std::size_t first, std::size_t end, ListShop::State* __restrict states) {
    const ShiftClock::Grid grid = list.shop.grid;
    const ListShop::Step* const steps = list.steps.data();
    const auto positive = [](std::int64_t ticks) { return static_cast<double>(ticks & ~(ticks >> 63)); };
    double energy = 0;
    std::int64_t setups = 0;
    for (const JobId job : std::span(list.order).subspan(first, end - first)) {
        const auto [release, firstOperation, endOperation] = list.shop.jobs[job];
        std::int64_t time = release;
        const ListShop::Step* step = steps + firstOperation;
        do {
            if constexpr (Closing == Clocks::Own)
                time = step->clock[grid.entryOf(time)].byWallClock.workedBy(time);
            ListShop::State& machine = states[step->machine];
            std::int64_t free = machine.free;
            std::int64_t span = step->duration;
            if constexpr (Setups != ListSetups::None) {
                const std::int64_t setup = step->setups[machine.family];
                machine.family = step->family;
                (Setups == ListSetups::Anticipatory ? free : span) += setup;
                setups += setup;
            }
            machine.free = time = (time > free ? time : free) + span;
            if constexpr (Closing == Clocks::Own)
                time = step->clock[grid.entryOf(time)].byStopwatch.endAt(time);
            if constexpr (Closing != Clocks::Shared) time += step->lag;
        } while (++step != steps + endOperation);
        if constexpr (Closing == Clocks::Shared)
            time = step[-1].clock[grid.entryOf(time)].byStopwatch.endAt(time);

        const auto [due, perTickLate] = list.energy.terms[job];
        energy += perTickLate * positive(time - due);
        if constexpr (AllAims)
            energy += list.energy.perLateJob * static_cast<double>(time > due) +
                      list.energy.perTickPastDeadline * positive(time - list.energy.deadline);
    }
    return AllAims ? energy + list.energy.perTickOfSetup * static_cast<double>(setups) : energy;
}

template <Clocks Closing, bool AllAims>
auto timerWith(const ListShop& shop) {
    if (!shop.hasSetups) return timeJobs<Closing, ListSetups::None, AllAims>;
    return shop.anticipatory ? timeJobs<Closing, ListSetups::Anticipatory, AllAims>
                             : timeJobs<Closing, ListSetups::AfterArrival, AllAims>;
}

template <bool AllAims>
auto timerFor(const ListShop& shop) {
    if (shop.clocks == Clocks::None) return timerWith<Clocks::None, AllAims>(shop);
    return shop.clocks == Clocks::Shared ? timerWith<Clocks::Shared, AllAims>(shop)
                                         : timerWith<Clocks::Own, AllAims>(shop);
}

}  // namespace

JobList::JobList(const ListShop& listShop)
    : shop(listShop), timeTardiness_(timerFor<false>(listShop)), timeAll_(timerFor<true>(listShop)) {
    for (const ListShop::Operation& operation : shop.operations)
        steps.push_back(shop.steps[operation.firstChoice]);
}

void JobList::chooseMachines(std::size_t position, const State* states,
                             std::vector<std::pair<std::uint32_t, Step>>& before) {
    const auto [release, first, end] = shop.jobs[order[position]];
    const bool converts = shop.clocks == Clocks::Own;
    std::int64_t arrival = release;
    for (std::uint32_t operation = first; operation < end; ++operation) {
        const Step* chosen = nullptr;
        std::int64_t least = std::numeric_limits<std::int64_t>::max();
        std::int64_t chosenEnd = 0;
        for (const Step& step : shop.choicesOf(operation)) {
            const auto [free, family] = states[step.machine];
            const std::int64_t setup = step.setups[family];
            const std::int64_t there =
                converts ? step.clock[shop.grid.entryOf(arrival)].byWallClock.workedBy(arrival) : arrival;
            std::int64_t ends =
                std::max(free + setup, there + (shop.anticipatory ? 0 : setup)) + step.duration;
            if (converts) ends = step.clock[shop.grid.entryOf(ends)].byStopwatch.endAt(ends);
            const std::int64_t score = ends + tuning::list::kSetupDislike * setup;
            chosen = score < least ? &step : chosen;
            chosenEnd = score < least ? ends : chosenEnd;
            least = std::min(least, score);
        }
        assert(chosen != nullptr);
        if (chosen->machine != steps[operation].machine)
            before.emplace_back(operation, std::exchange(steps[operation], *chosen));
        arrival = chosenEnd + chosen->lag;
    }
}

void JobList::takeMachines(const Sequences& sequences) {
    for (std::uint32_t machine = 0; machine < shop.machines.size(); ++machine) {
        for (const JobId job : sequences[MachineId(machine)]) {
            const std::uint32_t operation = shop.operationOf(job, shop.machines[machine].stage);
            if (steps[operation].machine != machine) steps[operation] = *shop.stepOn(operation, machine);
        }
    }
}

Sequences JobList::sequences() const {
    Sequences sequences(shop.machines.size());
    for (const JobId job : order) {
        for (const Step& step : stepsOf(job)) sequences[MachineId(step.machine)].push_back(job);
    }
    return sequences;
}

}  // namespace millrace
