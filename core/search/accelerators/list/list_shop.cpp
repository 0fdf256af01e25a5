#include "core/search/accelerators/list/list_shop.h"

#include <map>
#include <set>

namespace millrace {
namespace {

/// Machines with the same key have the same setup times.
std::pair<const double*, double> setupKey(const Instance& instance, MachineId machine) {
    return {instance.setupTable(machine).data(), instance.ticksPerSetup(machine)};
}

}  // namespace

bool ListShop::fits(const Instance& instance) {
    constexpr std::size_t kMostJobsTimesMachines = 600'000;
    constexpr std::size_t kMostSetups = 8'000'000;
    std::set<std::pair<const double*, double>> tables;
    std::size_t setups = 0;
    for (const MachineId machine : instance.machines()) {
        if (instance.setupTable(machine).empty()) return false;
        if (tables.insert(setupKey(instance, machine)).second) setups += instance.setupTable(machine).size();
    }
    return setups <= kMostSetups &&
           instance.jobs().size() * instance.machines().size() <= kMostJobsTimesMachines;
}

ListShop::ListShop(const Instance& instance, const Sequences& pinned, Ticks horizon)
    : stages(instance.stages().size()),
      anticipatory(instance.anticipatory()),
      operationAt(instance.jobs().size() * stages, kSkipped) {
    assert(fits(instance));
    addClocks(instance, horizon);
    const std::vector<const std::int64_t*> tables = addSetups(instance);
    const auto count = [](const auto& items) { return static_cast<std::uint32_t>(items.size()); };
    for (const JobId job : instance.jobs()) {
        const std::uint32_t first = count(operations);
        for (const StageId stage : instance.stages()) {
            if (!instance.visits(job, stage)) continue;
            const std::uint32_t firstChoice = count(steps);
            const std::size_t family = instance.family(job, stage).index();
            for (const MachineId machine : instance.machines(stage)) {
                if (!instance.canRun(job, machine)) continue;
                steps.push_back({tables[machine.index()] + family * (instance.familyCount(stage) + 1),
                                 machines[machine.index()].clock->entries(),
                                 instance.duration(job, machine).count, instance.lag(job, stage).count,
                                 static_cast<std::uint32_t>(machine.index()),
                                 static_cast<std::uint32_t>(family)});
            }
            operationAt[job.index() * stages + stage.index()] = count(operations);
            operations.push_back({static_cast<std::uint32_t>(stage.index()), firstChoice, count(steps)});
        }
        // The lag of a job's last operation delays nothing.
        for (std::size_t i = first < count(operations) ? operations.back().firstChoice : steps.size();
             i < steps.size(); ++i)
            steps[i].lag = 0;
        jobs.append({instance.release(job).count, first, count(operations)});
    }
    hasChoices = steps.size() > operations.size();
    if (clocks == Clocks::Shared && std::ranges::any_of(steps, [](const Step& step) { return step.lag > 0; }))
        clocks = Clocks::Own;
    for (Job& job : jobs) {
        if (clocks == Clocks::Shared) job.release = clocks_.front().workedBy(job.release);
    }
    for (const JobOrder& sequence : pinned) {
        if (sequence.size() > 1 && pinnedBefore.size() == 0)
            pinnedBefore = IdVector<JobId, JobOrder>(jobs.size());
        for (std::size_t i = 1; i < sequence.size(); ++i)
            pinnedBefore[sequence[i]].push_back(sequence[i - 1]);
    }
}

void ListShop::addClocks(const Instance& instance, Ticks horizon) {
    std::vector<const OpenTime*> distinct;
    for (const MachineId machine : instance.machines()) {
        if (std::ranges::count(distinct, instance.openTime(machine)) == 0)
            distinct.push_back(instance.openTime(machine));
    }
    if (instance.hasClosedTime()) {
        clocks = distinct.size() == 1 ? Clocks::Shared : Clocks::Own;
        grid = ShiftClock::gridFor(distinct, horizon);
    }
    for (const OpenTime* open : distinct) clocks_.emplace_back(open, grid);
    for (const MachineId machine : instance.machines()) {
        const ShiftClock& clock =
            clocks_[std::ranges::find(distinct, instance.openTime(machine)) - distinct.begin()];
        machines.push_back({&clock, instance.stageOf(machine).index(), instance.machine(machine).speed,
                            static_cast<double>(1 + clock.workedBy(horizon.count)) /
                                static_cast<double>(1 + horizon.count)});
        initial.push_back({clock.workedBy(instance.availableFrom(machine).count),
                           static_cast<std::int64_t>(instance.initialFamily(machine).index())});
    }
}

/// Returns each machine's table.
std::vector<const std::int64_t*> ListShop::addSetups(const Instance& instance) {
    std::map<std::pair<const double*, double>, const std::int64_t*> known;
    std::vector<const std::int64_t*> tables;
    for (const MachineId machine : instance.machines()) {
        const std::int64_t*& table = known[setupKey(instance, machine)];
        if (table == nullptr) {
            const std::size_t families = instance.familyCount(instance.stageOf(machine));
            std::vector<std::int64_t>& times = setups_.emplace_back();
            times.reserve(families * (families + 1));
            for (const FamilyId to : IdRange<FamilyId>(0, families)) {
                for (const FamilyId from : IdRange<FamilyId>(0, families + 1))
                    times.push_back(instance.setup(machine, from, to).count);
            }
            table = times.data();
            hasSetups = hasSetups || std::ranges::max(times) > 0;
            noSetups.resize(std::max(noSetups.size(), families + 1));
        }
        tables.push_back(table);
    }
    return tables;
}

const ListShop::Step* ListShop::stepOn(std::uint32_t operation, std::uint32_t machine) const {
    for (const Step& step : choicesOf(operation)) {
        if (step.machine == machine) return &step;
    }
    return nullptr;
}

JobOrder ListShop::keepingPins(const JobOrder& order) const {
    if (pinnedBefore.size() == 0) return order;
    enum class Mark : char { Unseen, Waiting, Placed };
    IdVector<JobId, Mark> marks(jobs.size(), Mark::Unseen);
    JobOrder result;
    JobOrder waiting;
    for (const JobId next : order) {
        if (marks[next] == Mark::Unseen) waiting.push_back(next);
        while (!waiting.empty()) {
            const JobId job = waiting.back();
            marks[job] = Mark::Waiting;
            const auto missing = std::ranges::find_if(
                pinnedBefore[job], [&](JobId other) { return marks[other] != Mark::Placed; });
            if (missing == pinnedBefore[job].end()) {
                marks[job] = Mark::Placed;
                result.push_back(job);
                waiting.pop_back();
            } else if (marks[*missing] == Mark::Waiting) {
                return {};
            } else {
                waiting.push_back(*missing);
            }
        }
    }
    return result;
}

}  // namespace millrace
