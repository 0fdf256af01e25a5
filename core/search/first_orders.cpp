#include "core/search/first_orders.h"

#include <algorithm>

#include "core/schedule/bound/load_prices.h"
#include "core/search/tuning.h"

namespace millrace {
namespace {

JobOrder sortedBy(JobOrder order, auto key) {
    std::ranges::stable_sort(order, {}, key);
    return order;
}

/// Each job's quickest durations, summed with a weight for each stage.
IdVector<JobId, double> weighedWork(const Instance& instance, auto weightOf) {
    IdVector<JobId, double> totals(instance.jobs().size());
    for (const JobId job : instance.jobs()) {
        for (const StageId stage : instance.stages()) {
            Ticks quickest = instance.visits(job, stage) ? kNever : Ticks{};
            for (const MachineId machine : instance.machines(stage))
                quickest = std::min(quickest, instance.duration(job, machine));
            totals[job] += weightOf(stage) * static_cast<double>(quickest.count);
        }
    }
    return totals;
}

/// The jobs of a family together, with each next family the cheapest to change to at the stage.
JobOrder byFamily(const Instance& instance, const JobOrder& order, StageId stage) {
    IdVector<FamilyId, JobOrder> members(instance.familyCount(stage));
    std::vector<FamilyId> left;
    for (const JobId job : order) {
        JobOrder& family = members[instance.family(job, stage)];
        if (family.empty()) left.push_back(instance.family(job, stage));
        family.push_back(job);
    }
    JobOrder result;
    const MachineId machine = instance.machines(stage)[0];
    // Setups without a table are slow to work out, so only the next few families are tried.
    const std::size_t tried =
        instance.setupTable(machine).empty() ? tuning::rounds::kFamiliesTried : left.size();
    for (FamilyId last = instance.initialFamily(machine); !left.empty();) {
        last = std::ranges::min(std::span(left).first(std::min(tried, left.size())), {},
                                [&](FamilyId next) { return instance.setup(machine, last, next); });
        result.insert(result.end(), members[last].begin(), members[last].end());
        std::erase(left, last);
    }
    return result;
}

}  // namespace

JobOrder insertionOrder(const Instance& instance) {
    const Aims aims(instance);
    const auto work = weighedWork(instance, [](StageId) { return 1; });
    return sortedBy(listedOrder(instance),
                    [&](JobId job) { return std::pair(aims.termOf(job).from, -work[job]); });
}

JobOrder orderByLoad(const Instance& instance, std::size_t variant) {
    const auto [setupShare, waiting] = tuning::rounds::kAllowances.at(variant);
    const LoadPlan plan = planByLoad(LeastTimes(instance), Aims(instance), {setupShare, waiting});
    return sortedBy(insertionOrder(instance), [&](JobId job) { return plan.completions[job]; });
}

std::vector<JobOrder> firstOrders(const Instance& instance) {
    // Palmer's slope: a job whose work lies late goes early.
    const double middle = static_cast<double>(instance.stages().size() - 1) / 2;
    const auto slope =
        weighedWork(instance, [&](StageId stage) { return middle - static_cast<double>(stage.index()); });
    const JobOrder sloped = sortedBy(listedOrder(instance),
                                     [&](JobId job) { return std::pair(instance.release(job), slope[job]); });

    std::vector<JobOrder> orders{listedOrder(instance), sloped};
    if (const Aims aims(instance); !aims.jobTerms().empty())
        orders.push_back(sortedBy(sloped, [&](JobId job) { return aims.termOf(job).from; }));
    if (aimsOf(instance.shop()).front() == Aim::FlowTime) {
        const auto work = weighedWork(instance, [](StageId) { return 1; });
        orders.push_back(sortedBy(
            sloped, [&](JobId job) { return static_cast<double>(instance.release(job).count) + work[job]; }));
    }
    const JobOrder base = orders.back();
    for (const StageId stage : instance.stages()) {
        if (instance.familyCount(stage) < 2 || orders.size() == tuning::rounds::kFirstOrders) continue;
        orders.push_back(byFamily(instance, base, stage));
    }
    return orders;
}

}  // namespace millrace
