#include "core/search/local/timed_plan.h"

#include <algorithm>
#include <utility>

namespace millrace {

TimedPlan::TimedPlan(const Instance& instance)
    : instance_(instance),
      stages_(instance.stages().size()),
      operations_(instance.jobs().size() * stages_),
      stale_(instance.machines().size()),
      completions_(instance.jobs().size(), kNoCompletion) {
    for (const JobId job : instance.jobs()) {
        std::optional<StageId> before;
        for (const StageId stage : instance.stages()) {
            if (!instance.visits(job, stage)) continue;
            operation(job, stage) = {{}, {}, before.value_or(stage), stage};
            if (before) operation(job, *before).after = stage;
            before = stage;
        }
    }
}

void TimedPlan::assign(const Sequences& sequences) {
    sequences_ = sequences;
    for (const MachineId machine : instance_.machines()) {
        for (std::size_t i = 0; i < sequences_[machine].size(); ++i)
            operation(sequences_[machine][i], instance_.stageOf(machine)).place = {machine, i};
        stale_[machine] = {0, sequences_[machine].size()};
    }
    retime();
    keep();
}

std::size_t TimedPlan::countBefore(MachineId machine, Ticks time) const {
    const JobOrder& sequence = sequences_[machine];
    const StageId stage = instance_.stageOf(machine);
    return std::partition_point(sequence.begin(), sequence.end(),
                                [&](JobId job) { return end(job, stage) < time; }) -
           sequence.begin();
}

bool TimedPlan::keepsOrder(const JobOrder& jobs, StageId stage) const {
    return std::ranges::is_sorted(jobs, {}, [&](JobId job) { return place(job, stage).index; });
}

void TimedPlan::markStale(MachineId machine, std::size_t index) {
    stale_[machine] = {std::min(stale_[machine].first, index), std::max(stale_[machine].last, index)};
}

void TimedPlan::shift(const Move& move) {
    const StageId stage = instance_.stageOf(move.machine);
    const Place from = place(move.job, stage);
    JobOrder& source = sequences_[from.machine];
    JobOrder& target = sequences_[move.machine];
    source.erase(source.begin() + static_cast<std::ptrdiff_t>(from.index));
    target.insert(target.begin() + static_cast<std::ptrdiff_t>(move.place), move.job);
    const auto renumber = [&](MachineId machine, std::size_t first, std::size_t stop) {
        for (std::size_t i = first; i < stop; ++i)
            operation(sequences_[machine][i], stage).place = {machine, i};
    };
    if (from.machine == move.machine)
        return renumber(move.machine, std::min(from.index, move.place), std::max(from.index, move.place) + 1);
    renumber(from.machine, from.index, source.size());
    renumber(move.machine, move.place, target.size());
}

void TimedPlan::move(const Move& move) {
    const Place from = place(move.job, instance_.stageOf(move.machine));
    undoMoves_.push_back({move.job, from.machine, from.index});
    shift(move);
    // What was stale on the target may have slid one place on, and the next operation has a new setup.
    markStale(move.machine, std::max(stale_[move.machine].last, move.place) + 1);
    markStale(move.machine, move.place);
    markStale(from.machine, from.index);
    if (from.machine == move.machine) markStale(from.machine, from.index + 1);
}

void TimedPlan::swap(JobId a, JobId b, StageId stage) {
    Place first = place(a, stage);
    Place second = place(b, stage);
    move({a, second.machine, second.index});
    move({b, first.machine, first.index});
}

std::size_t TimedPlan::retime() {
    std::size_t timed = 0;
    for (const MachineId machine : instance_.machines()) timed += retime(machine);
    return timed;
}

std::size_t TimedPlan::retime(MachineId machine) {
    const auto [first, last] = std::exchange(stale_[machine], {});
    const JobOrder& sequence = sequences_[machine];
    if (first >= sequence.size()) return 0;
    const StageId stage = instance_.stageOf(machine);
    MachineState state = initialState(instance_, machine);
    if (first > 0) state = {end(sequence[first - 1], stage), instance_.family(sequence[first - 1], stage)};
    for (std::size_t i = first; i < sequence.size(); ++i) {
        const JobId job = sequence[i];
        Operation& own = operation(job, stage);
        const Ticks arrival = own.before == stage ? instance_.release(job)
                                                  : end(job, own.before) + instance_.lag(job, own.before);
        state = {nextSlot(instance_, machine, state, job, arrival).end, instance_.family(job, stage)};
        if (state.free == own.end) {
            if (i >= last) return i + 1 - first;
            continue;
        }
        undoEnds_.push_back({job, stage, own.end});
        totalOfEnds_ += static_cast<double>((state.free - own.end).count);
        own.end = state.free;
        if (own.after == stage) {
            completions_[job] = own.end;
        } else {
            markStale(place(job, own.after).machine, place(job, own.after).index);
        }
    }
    return sequence.size() - first;
}

Cost TimedPlan::cost() const {
    return costOf(instance_, completions_);
}

void TimedPlan::keep() {
    undoMoves_.clear();
    undoEnds_.clear();
    keptTotal_ = totalOfEnds_;
}

void TimedPlan::revert() {
    for (; !undoMoves_.empty(); undoMoves_.pop_back()) {
        stale_[place(undoMoves_.back().job, instance_.stageOf(undoMoves_.back().machine)).machine] = {};
        stale_[undoMoves_.back().machine] = {};
        shift(undoMoves_.back());
    }
    for (; !undoEnds_.empty(); undoEnds_.pop_back()) {
        const auto [job, stage, old] = undoEnds_.back();
        operation(job, stage).end = old;
        if (operation(job, stage).after == stage) completions_[job] = old;
    }
    totalOfEnds_ = keptTotal_;
}

}  // namespace millrace
