#include "core/schedule/aims.h"

#include <algorithm>
#include <cassert>

namespace millrace {

Aims::Aims(const Instance& instance, std::vector<Aim> aims) : instance_(&instance), list_(std::move(aims)) {
    const auto has = [this](Aim aim) { return std::ranges::count(list_, aim) > 0; };
    if (!has(Aim::Makespan)) list_.push_back(Aim::Makespan);
    assert(list_.size() <= kAimCount);
    isObjective_ = list_.size() == (first() == Aim::WeightedTardiness ? 2 : 1);
    countsSetups_ = has(Aim::SetupTime);
    if (has(Aim::FlowTime)) {
        for (const Job& job : instance.shop().jobs)
            releases_.push_back(instance.scale().ticks(instance.clock().elapsed(job.release)));
    }

    if (first() == Aim::Makespan || first() == Aim::SetupTime) return;
    double weights = 0;
    for (const JobId job : instance.jobs()) {
        terms_.push_back({first() == Aim::FlowTime ? releases_[job.index()] : instance.due(job),
                          first() == Aim::WeightedTardiness ? instance.weight(job) : 1});
        weights += terms_.back().weight;
    }
    if (weights > 0) scale_ = weights / static_cast<double>(terms_.size());
}

Cost Aims::cost(const Completions& completions, Ticks setups) const {
    assert(completions.size() == instance_->jobs().size());
    Ticks makespan;
    for (const Ticks completion : completions) makespan = std::max(makespan, completion);
    if (!isObjective_) return rankedCost(completions, makespan, setups);
    double tardiness = 0;
    for (std::size_t job = 0; job < terms_.size(); ++job) {
        const Ticks excess = completions[JobId(job)] - terms_[job].from;
        if (excess > Ticks{}) tardiness += terms_[job].weight * static_cast<double>(excess.count);
    }
    return {tardiness, makespan};
}

Cost Aims::rankedCost(const Completions& completions, Ticks makespan, Ticks setups) const {
    double tardiness = 0;
    double late = 0;
    for (const JobId job : instance_->jobs()) {
        const Ticks excess = completions[job] - instance_->due(job);
        if (excess <= Ticks{}) continue;
        tardiness += instance_->weight(job) * static_cast<double>(excess.count);
        late += 1;
    }
    double flow = 0;
    for (std::size_t job = 0; job < releases_.size(); ++job)
        flow += static_cast<double>(std::max(Ticks{}, completions[JobId(job)] - releases_[job]).count);

    Cost cost{0, makespan};
    for (std::size_t rank = 0; rank < list_.size(); ++rank) {
        double& figure = cost.ranked[rank];
        switch (list_[rank]) {
            case Aim::Makespan: figure = static_cast<double>(makespan.count); break;
            case Aim::WeightedTardiness: figure = cost.tardiness = tardiness; break;
            case Aim::LateJobs: figure = late; break;
            case Aim::SetupTime: figure = static_cast<double>(setups.count); break;
            case Aim::FlowTime: figure = flow; break;
        }
    }
    return cost;
}

Cost Aims::combine(Cost a, const Cost& b) const {
    a.tardiness += b.tardiness;
    a.overdue += b.overdue;
    a.makespan = std::max(a.makespan, b.makespan);
    for (std::size_t rank = 0; !isObjective_ && rank < list_.size(); ++rank)
        a.ranked[rank] = list_[rank] == Aim::Makespan ? static_cast<double>(a.makespan.count)
                                                      : a.ranked[rank] + b.ranked[rank];
    return a;
}

double Aims::figure(const Cost& cost, std::size_t rank) const {
    assert(rank < list_.size());
    if (list_[rank] == Aim::Makespan) return instance_->time(cost.makespan);
    if (list_[rank] == Aim::LateJobs) return cost.ranked[rank];
    return (isObjective_ ? cost.tardiness : cost.ranked[rank]) / instance_->scale().ticksPerUnit;
}

Ticks setupTimeAt(const Instance& instance, MachineId machine, const JobOrder& sequence, std::size_t index) {
    if (index >= sequence.size()) return {};
    const StageId stage = instance.stageOf(machine);
    const FamilyId from =
        index > 0 ? instance.family(sequence[index - 1], stage) : instance.initialFamily(machine);
    return instance.setup(machine, from, instance.family(sequence[index], stage));
}

Ticks totalSetupTime(const Instance& instance, const Sequences& sequences) {
    Ticks total;
    for (const MachineId machine : instance.machines()) {
        for (std::size_t i = 0; i < sequences[machine].size(); ++i)
            total += setupTimeAt(instance, machine, sequences[machine], i);
    }
    return total;
}

double weightedTardiness(const Instance& instance, const Completions& completions) {
    return Aims(instance, {Aim::WeightedTardiness}).cost(completions).tardiness;
}

Cost costOf(const Instance& instance, const Completions& completions) {
    return Aims(instance).cost(completions);
}

}  // namespace millrace
