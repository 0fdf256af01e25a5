#include "core/schedule/evaluator.h"

#include <algorithm>

#include "core/schedule/rules/arrival.h"
#include "core/schedule/rules/machine_order.h"

namespace millrace {

Evaluator::Evaluator(const Instance& instance, Constraints further, Aims aims)
    : instance_(instance),
      aims_(std::move(aims)),
      optional_(optionalConstraints(instance)),
      stageCount_(instance.stages().size()),
      sequences_(instance.machines().size()),
      nodes_(instance.jobs().size() * stageCount_),
      completions_(instance.jobs().size(), kNoCompletion),
      invalid_(instance.machines().size()) {
    std::ranges::move(further, std::back_inserter(optional_));
    pointsBack_ = std::ranges::any_of(optional_, &Constraint::pointsBack);
    for (const JobId job : instance.jobs()) {
        std::optional<StageId> before;
        for (const StageId stage : instance.stages()) {
            if (!instance.visits(job, stage)) continue;
            node({job, stage}) = {.before = before.value_or(stage), .after = stage};
            if (before) node({job, *before}).after = stage;
            before = stage;
        }
    }
}

std::optional<Evaluator::Violation> Evaluator::assign(const Sequences& sequences) {
    assert(sequences.size() == instance_.machines().size());
    undo();
    sequences_ = sequences;
    for (Node& each : nodes_) each = {.before = each.before, .after = each.after};
    std::ranges::fill(completions_, kNoCompletion);
    committedSum_ = sumOfEnds_ = 0;
    if (aims_.countsSetups()) setupTime_ = totalSetupTime(instance_, sequences_);
    for (const MachineId machine : instance_.machines()) {
        for (std::size_t i = 0; i < sequences_[machine].size(); ++i) {
            Place& place = node({sequences_[machine][i], instance_.stageOf(machine)}).place;
            assert(place.index == kUnplaced);
            place = {machine, i};
            invalidate(machine, i);
        }
    }
    for (const MachineId machine : instance_.machines()) {
        for (const JobId job : sequences_[machine]) {
            if (const auto violation = checkPlace({job, instance_.stageOf(machine)})) return violation;
        }
    }
    const std::optional<Violation> violation = retime();
    commit();
    return violation;
}

std::optional<Evaluator::Violation> Evaluator::append(JobId job, MachineId machine) {
    const OperationId operation{job, instance_.stageOf(machine)};
    assert(!isPlaced(operation) && undoMoves_.empty());
    node(operation).place = {machine, sequences_[machine].size()};
    sequences_[machine].push_back(job);
    setupTime_ += setupsFrom(machine, place(operation).index, 1);
    invalidate(operation);
    std::optional<Violation> violation = checkPlace(operation);
    if (!violation) violation = retime();
    commit();
    return violation;
}

[[gnu::always_inline]] inline Visit Evaluator::visit(JobId job, MachineId machine, std::size_t index) const {
    const StageId stage = instance_.stageOf(machine);
    const std::optional<JobId> previous =
        index > 0 ? std::optional(sequences_[machine][index - 1]) : std::nullopt;
    const FamilyId from = previous ? instance_.family(*previous, stage) : instance_.initialFamily(machine);
    return {{job, stage},
            machine,
            previous,
            instance_.openTime(machine),
            instance_.setup(machine, from, instance_.family(job, stage)),
            instance_.duration(job, machine)};
}

Visit Evaluator::visitAtEnd(JobId job, MachineId machine) const {
    return visit(job, machine, sequences_[machine].size());
}

Visit Evaluator::visitOf(OperationId operation) const {
    assert(isPlaced(operation));
    return visit(operation.job, place(operation).machine, place(operation).index);
}

/// Applies every constraint, and shows each to `afterEach` with the bounds so far. The two that every shop
/// has are called directly. The others are repeated until the bounds stand still, since one may depend on
/// another's bound.
[[gnu::always_inline]] inline Earliest Evaluator::bounds(const Visit& visit, auto afterEach) const {
    const auto apply = [&](const auto& constraint, Earliest earliest) {
        constraint.constrain(*this, visit, earliest);
        afterEach(constraint, earliest);
        return earliest;
    };
    Earliest earliest = apply(Arrival(), apply(MachineOrder(), {}));
    for (bool raised = !optional_.empty(); raised;) {
        const Earliest before = earliest;
        for (const auto& constraint : optional_) earliest = apply(*constraint, earliest);
        raised = optional_.size() > 1 && earliest != before;
    }
    return earliest;
}

Slot Evaluator::earliestSlotOf(const Visit& visit) const {
    assert(instance_.canRun(visit.operation.job, visit.machine));
    return visit.slot(bounds(visit, [](const Constraint&, Earliest) {}));
}

Slot Evaluator::slot(OperationId operation) const {
    const Visit visit = visitOf(operation);
    const Ticks ends = end(operation);
    if (visit.open == nullptr) return {ends - visit.duration - visit.setup, ends - visit.duration, ends};
    const Ticks start = visit.open->workedBy(ends) - visit.duration;
    return {visit.open->beginAt(start - visit.setup), visit.open->beginAt(start), ends};
}

/// The cause is the last constraint that delays the start, so of two that tie it is the first.
Evaluator::Cause Evaluator::causeOf(OperationId operation) const {
    const Visit visit = visitOf(operation);
    Cause cause;
    Ticks start{-1};
    bounds(visit, [&](const Constraint& constraint, Earliest earliest) {
        if (const Ticks now = visit.slot(earliest).start; std::exchange(start, now) < now)
            cause = {constraint.rule(), constraint.waitsFor(*this, visit, cause.waitsFor)};
    });
    return cause;
}

std::size_t Evaluator::countBefore(MachineId machine, Ticks time) const {
    const JobOrder& sequence = sequences_[machine];
    const StageId stage = instance_.stageOf(machine);
    return std::ranges::partition_point(sequence,
                                        [&](JobId job) {
                                            return end({job, stage}) < time;
                                        }) -
           sequence.begin();
}

void Evaluator::invalidate(MachineId machine, std::size_t index) {
    InvalidRange& range = invalid_[machine];
    invalidMachines_ += range.first == kUnplaced ? 1 : 0;
    range = {std::min(range.first, index), std::max(range.last, index)};
    firstInvalid_ = std::min(firstInvalid_, machine.index());
}

/// What that many places of the machine add to setupTime_.
Ticks Evaluator::setupsFrom(MachineId machine, std::size_t index, std::size_t count) const {
    Ticks total;
    for (std::size_t i = index; aims_.countsSetups() && i < index + count; ++i)
        total += setupTimeAt(instance_, machine, sequences_[machine], i);
    return total;
}

void Evaluator::relocate(const Move& move) {
    const StageId stage = instance_.stageOf(move.machine);
    const Place from = place({move.job, stage});
    JobOrder& source = sequences_[from.machine];
    JobOrder& target = sequences_[move.machine];
    Ticks removed = setupsFrom(from.machine, from.index, 2);
    source.erase(source.begin() + static_cast<std::ptrdiff_t>(from.index));
    assert(move.place <= target.size());
    removed += setupsFrom(move.machine, move.place, 1) - setupsFrom(from.machine, from.index, 1);
    target.insert(target.begin() + static_cast<std::ptrdiff_t>(move.place), move.job);
    setupTime_ += setupsFrom(move.machine, move.place, 2) - removed;
    const auto renumber = [&](MachineId machine, std::size_t first, std::size_t stop) {
        for (std::size_t i = first; i < stop; ++i) node({sequences_[machine][i], stage}).place = {machine, i};
    };
    if (from.machine == move.machine) {
        renumber(move.machine, std::min(from.index, move.place), std::max(from.index, move.place) + 1);
    } else {
        renumber(from.machine, from.index, source.size());
        renumber(move.machine, move.place, target.size());
    }
}

void Evaluator::move(const Move& move) {
    const Place from = place({move.job, instance_.stageOf(move.machine)});
    assert(from.index != kUnplaced);
    undoMoves_.push_back({move.job, from.machine, from.index});
    relocate(move);
    // The target's invalid places may have slid one place on, and the next operation has a new setup.
    invalidate(move.machine, std::max(invalid_[move.machine].last, move.place) + 1);
    invalidate(move.machine, move.place);
    invalidate(from.machine, from.index);
    if (from.machine == move.machine) invalidate(from.machine, from.index + 1);
    // On another machine, the first lot may be done at another time although the end is the same.
    if (instance_.hasTransferLots())
        Arrival().invalidateDependents(*this, {move.job, instance_.stageOf(move.machine)});
}

void Evaluator::swap(JobId a, JobId b, StageId stage) {
    const Place first = place({a, stage});
    const Place second = place({b, stage});
    move({a, second.machine, second.index});
    move({b, first.machine, first.index});
}

std::optional<Evaluator::Violation> Evaluator::checkPlace(OperationId operation) const {
    if (!instance_.canRun(operation.job, place(operation).machine)) return Violation{kEligibility, operation};
    for (const auto& constraint : optional_) {
        if (!constraint->allows(*this, operation)) return Violation{constraint->rule(), operation};
    }
    return std::nullopt;
}

std::optional<Evaluator::Violation> Evaluator::checkPlaces() const {
    for (const Move& moved : undoMoves_) {
        if (const auto violation = checkPlace({moved.job, instance_.stageOf(moved.machine)}))
            return violation;
    }
    return std::nullopt;
}

[[gnu::always_inline]] inline void Evaluator::setEnd(OperationId operation, Ticks end) {
    Node& own = node(operation);
    undoEnds_.push_back({operation, own.end});
    sumOfEnds_ += static_cast<double>((end - own.end).count);
    own.end = end;
    if (own.after == operation.stage) completions_[operation.job] = end;
}

/// Operations that wait for each other in a circle can hold each other late. Only timing from zero is sure to
/// find the earliest times.
void Evaluator::forgetTimes() {
    for (const MachineId machine : instance_.machines()) {
        for (const JobId job : sequences_[machine]) {
            setEnd({job, instance_.stageOf(machine)}, {});
            invalidate({job, instance_.stageOf(machine)});
        }
    }
}

std::optional<Evaluator::Violation> Evaluator::retime() {
    operationsTimed_ = 0;
    if (const auto violation = checkPlaces()) return violation;
    if (pointsBack_) forgetTimes();
    // As in Bellman and Ford's method, times that still grow after a sweep for each operation grow for ever.
    // With closed time that is no proof, and we give up on sequences that may be feasible.
    for (std::size_t sweeps = 0; invalidMachines_ > 0; ++sweeps) {
        if (sweeps > instance_.operationCount()) return findCircle();
        for (std::size_t index = std::exchange(firstInvalid_, kUnplaced);
             index < invalid_.size() && invalidMachines_ > 0; ++index) {
            if (invalid_[MachineId(index)].first != kUnplaced) retime(MachineId(index));
        }
    }
    firstInvalid_ = kUnplaced;
    return std::nullopt;
}

void Evaluator::retime(MachineId machine) {
    const auto [first, last] = std::exchange(invalid_[machine], {});
    --invalidMachines_;
    const JobOrder& sequence = sequences_[machine];
    for (std::size_t i = first; i < sequence.size(); ++i) {
        ++operationsTimed_;
        const Visit next = visit(sequence[i], machine, i);
        const Ticks ends = next.slot(bounds(next, [](const Constraint&, Earliest) {})).end;
        if (ends == end(next.operation)) {
            if (i >= last) break;
            continue;
        }
        setEnd(next.operation, ends);
        Arrival().invalidateDependents(*this, next.operation);
        for (const auto& constraint : optional_) constraint->invalidateDependents(*this, next.operation);
    }
}

/// Follows the causes from an operation whose time still grows, up to an optional rule.
Evaluator::Violation Evaluator::findCircle() const {
    OperationId operation = undoEnds_.back().operation;
    Cause cause = causeOf(operation);
    for (std::size_t steps = 0; steps < instance_.operationCount(); ++steps) {
        if (!cause.waitsFor || (cause.rule != MachineOrder::kRule && cause.rule != Arrival::kRule)) break;
        operation = *cause.waitsFor;
        cause = causeOf(operation);
    }
    return {cause.rule, operation};
}

void Evaluator::commit() {
    undoMoves_.clear();
    undoEnds_.clear();
    committedSum_ = sumOfEnds_;
}

void Evaluator::undo() {
    for (; !undoMoves_.empty(); undoMoves_.pop_back()) relocate(undoMoves_.back());
    for (; !undoEnds_.empty(); undoEnds_.pop_back()) {
        const auto [operation, old] = undoEnds_.back();
        node(operation).end = old;
        if (!afterInJob(operation)) completions_[operation.job] = old;
    }
    sumOfEnds_ = committedSum_;
    if (std::exchange(invalidMachines_, 0) > 0) std::ranges::fill(invalid_, InvalidRange());
    firstInvalid_ = kUnplaced;
}

void appendWhereItEndsFirst(Evaluator& evaluator, OperationId operation) {
    std::pair<Ticks, MachineId> best{kNever, {}};
    for (const MachineId machine : evaluator.instance().machines(operation.stage)) {
        if (evaluator.instance().canRun(operation.job, machine))
            best = std::min(
                best, {evaluator.earliestSlotOf(evaluator.visitAtEnd(operation.job, machine)).end, machine});
    }
    [[maybe_unused]] const auto violation = evaluator.append(operation.job, best.second);
    assert(!violation);
}

}  // namespace millrace
