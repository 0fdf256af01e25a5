#include "core/schedule/decoder.h"

#include <algorithm>

#include "core/base/random.h"
#include "core/schedule/rules/arrival.h"

namespace millrace {

Decoder::Decoder(const Instance& instance, Sequences pinned)
    : instance_(instance),
      aims_(instance),
      pinned_(std::move(pinned)),
      machines_(instance.machines().size()),
      completions_(instance.jobs().size(), kNoCompletion) {
    if (instance.couplings() != nullptr) {
        builder_.emplace(instance, pinned_);
    } else if (!supportsRules(kSupportedRules, instance)) {
        evaluator_.emplace(instance);
    }
}

Cost Decoder::cost(const JobOrder& order) {
    if (builder_) return builder_->build(order) ? standIn().cost() : builder_->floor().cost(aims_);
    if (evaluator_ || !aims_.countsSetups()) return decode(order, nullptr);
    const Ticks setups = totalSetupTime(instance_, sequences(order));
    return aims_.cost(completions_, setups);
}

Sequences Decoder::sequences(const JobOrder& order) {
    if (builder_) return schedule(order).sequences();
    Sequences result(instance_.machines().size());
    decode(order, &result);
    return result;
}

std::optional<Schedule> Decoder::ownSchedule(const JobOrder& order) {
    if (!builder_) return Schedule(instance_, sequences(order));
    if (builder_->build(order)) return std::nullopt;
    return Schedule::at(instance_, builder_->floor().times());
}

Schedule Decoder::schedule(const JobOrder& order) {
    std::optional<Schedule> own = ownSchedule(order);
    if (!own) return standIn();
    return std::move(*own);
}

/// Whether a job fits can depend on its setups, and so on the jobs before it. A job that fails is tried at
/// other places: first, last, and then anywhere.
const Schedule& Decoder::standIn() {
    constexpr std::size_t kTriesPerJob = 20;
    Random random(1);
    JobOrder order = listedOrder(instance_);
    IdVector<JobId, std::size_t> failures(order.size());
    for (std::size_t tries = 0; !standIn_; ++tries) {
        const std::optional<Breach> breach = builder_->build(order);
        if (!breach) return standIn_.emplace(Schedule::at(instance_, builder_->floor().times()));
        const JobId job = breach->operation.job;
        const std::size_t count = ++failures[job];
        if (count > kTriesPerJob || tries > kTriesPerJob * kTriesPerJob ||
            (breach->rule != kMaxWait && count > 2))
            throw NoPlanError({describe(instance_, *breach)});
        std::erase(order, job);
        const std::size_t place = count == 1 ? 0 : count == 2 ? order.size() : random.below(order.size() + 1);
        order.insert(order.begin() + static_cast<std::ptrdiff_t>(place), job);
    }
    return *standIn_;
}

Cost Decoder::decode(const JobOrder& order, Sequences* sequences) {
    assert(order.size() <= instance_.jobs().size());
    if (order.size() < completions_.size()) std::ranges::fill(completions_, kNoCompletion);
    queue_.resize(order.size());
    for (std::size_t i = 0; i < order.size(); ++i) queue_[i] = {instance_.release(order[i]), order[i]};
    if (evaluator_) evaluator_->assign(Sequences(instance_.machines().size()));
    for (const StageId stage : instance_.stages()) {
        if (stage != StageId(0)) sortByArrival();
        for (const MachineId machine : instance_.machines(stage)) {
            if (pinned_.size() > 0 && pinned_[machine].size() > 1) orderPinned(pinned_[machine]);
        }
        if (evaluator_) {
            runStageByEvaluator(stage);
        } else if (instance_.hasClosedTime()) {
            runStage<true>(stage, sequences);
        } else {
            runStage<false>(stage, sequences);
        }
    }
    if (evaluator_ && sequences != nullptr) *sequences = evaluator_->sequences();
    return evaluator_ ? evaluator_->cost() : aims_.cost(completions_);
}

void Decoder::runStageByEvaluator(StageId stage) {
    for (auto& [arrival, job] : queue_) {
        if (!instance_.visits(job, stage)) continue;
        appendWhereItEndsFirst(*evaluator_, {job, stage});
        arrival = Arrival::timeAfter(*evaluator_, {job, stage});
    }
}

/// Jobs leave a stage nearly in the order they entered, which suits insertion sort. Where releases or skipped
/// stages scramble them, it hands over before it turns quadratic.
void Decoder::sortByArrival() {
    std::size_t moves = 0;
    for (std::size_t i = 1; i < queue_.size(); ++i) {
        const Waiting next = queue_[i];
        std::size_t hole = i;
        for (; hole > 0 && next.arrival < queue_[hole - 1].arrival; --hole) queue_[hole] = queue_[hole - 1];
        queue_[hole] = next;
        moves += i - hole;
        if (moves > 32 * queue_.size()) {
            std::ranges::stable_sort(queue_, {}, &Waiting::arrival);
            return;
        }
    }
}

void Decoder::orderPinned(const JobOrder& pinned) {
    IdVector<JobId, std::optional<Ticks>> arrivals(instance_.jobs().size());
    for (const JobId job : pinned) arrivals[job] = kNever;
    std::vector<Waiting*> turns;
    for (Waiting& waiting : queue_) {
        if (!arrivals[waiting.job]) continue;
        arrivals[waiting.job] = waiting.arrival;
        turns.push_back(&waiting);
    }
    for (std::size_t i = 0; i < turns.size(); ++i) *turns[i] = {*arrivals[pinned[i]], pinned[i]};
}

template <bool MachinesClose>
void Decoder::runStage(StageId stage, Sequences* sequences) {
    const IdRange<MachineId> machines = instance_.machines(stage);
    const bool anticipatory = instance_.anticipatory();
    for (const MachineId machine : machines) machines_[machine] = initialState(instance_, machine);

    for (auto& [arrival, job] : queue_) {
        if (!instance_.visits(job, stage)) continue;
        const FamilyId family = instance_.family(job, stage);
        std::int64_t earliest = kNever.count;
        std::size_t chosen = 0;
        for (const MachineId machine : machines) {
            // A machine that cannot run the job ends after kNever, so the common case needs no branch.
            if (MachinesClose && !instance_.canRun(job, machine)) continue;
            const MachineState& state = machines_[machine];
            const Ticks setup = instance_.setup(machine, state.family, family);
            const OpenTime* open = MachinesClose ? instance_.openTime(machine) : nullptr;
            const Ticks end =
                earliestSlot(open, state.free, arrival, setup, instance_.duration(job, machine), anticipatory)
                    .end;
            // A mask of all ones selects the machine if it ends first. A branch would often be mispredicted.
            const std::size_t endsFirst = -static_cast<std::size_t>(end.count < earliest);
            chosen += (machine.index() - chosen) & endsFirst;
            earliest = std::min(earliest, end.count);
        }
        const Ticks end{earliest};
        machines_[MachineId(chosen)] = {end, family};
        completions_[job] = end;
        arrival = end + instance_.lag(job, stage);
        if (sequences != nullptr) (*sequences)[MachineId(chosen)].push_back(job);
    }
}

}  // namespace millrace
