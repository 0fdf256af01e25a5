#include "core/schedule/carry_over.h"

#include <algorithm>
#include <cmath>

#include "core/schedule/fit.h"
#include "core/shop/name_index.h"

namespace millrace {
namespace {

using Entry = Timetable::Entry;

class Carrier {
public:
    Carrier(const Instance& instance, CarryOver& result)
        : instance_(instance),
          result_(result),
          jobs_(instance.shop().jobs),
          stages_(instance.shop().stages),
          nextStage_(instance.jobs().size()) {
        for (const MachineId machine : instance.machines()) states_.append(initialState(instance, machine));
        for (const JobId job : instance.jobs()) arrival_.append(instance.release(job));
    }

    /// Takes the frozen entries in the order of their starts, so that each follows what it waits for.
    /// Returns whether the commitment holds.
    bool take(const Entry& entry, bool frozen) {
        const auto job = jobs_.find(entry.job);
        const auto stage = stages_.find(entry.stage);
        if (!job || !stage || !instance_.visits(JobId(*job), StageId(*stage))) {
            report(entry, "commitment-gone",
                   frozen ? Text::tr("It had begun, but the shop no longer has this operation.")
                          : Text::tr("It was pinned, but the shop no longer has this operation."),
                   Severity::Warning);
            return false;
        }
        const OperationId id{JobId(*job), StageId(*stage)};
        const auto& machines = instance_.stage(id.stage).machines;
        const std::size_t offset =
            std::ranges::find(machines, entry.machine, &Machine::name) - machines.begin();
        const MachineId machine = instance_.machines(id.stage)[offset];
        Text why;
        if (offset == machines.size()) {
            why = Text::tr("the stage no longer has that machine");
        } else if (!instance_.canRun(id.job, machine)) {
            why = Text::tr("that machine is no longer allowed to run it");
        } else if (frozen) {
            why = freeze(entry, id, machine);
        }
        if (!why.empty()) {
            const Text what = frozen ? Text::tr("It began on “%1” before now, but %2.")
                                     : Text::tr("It is pinned to “%1”, but %2.");
            report(entry, frozen ? "frozen-cannot-hold" : "pin-cannot-hold",
                   Text(what).arg(entry.machine).arg(why), Severity::Error);
            return false;
        }
        if (entry.pinned) result_.commitments.pinned.insert(id);
        if (entry.started) result_.commitments.started.insert(id);
        return true;
    }

private:
    void report(const Entry& entry, const char* code, Text what, Severity severity) {
        result_.problems.push_back({code, Text::tr("job “%1”, stage “%2”").arg(entry.job).arg(entry.stage),
                                    std::move(what), severity});
        result_.released.emplace(entry.job, entry.stage);
    }

    /// Returns why it cannot be, if so.
    Text freeze(const Entry& entry, OperationId id, MachineId machine) {
        if (nextStage_[id.job] > id.stage.index())
            return Text::tr("the plan has it twice, or after a later stage");
        for (std::size_t k = nextStage_[id.job]; k < id.stage.index(); ++k) {
            if (instance_.visits(id.job, StageId(k)))
                return Text::tr("the job must first pass “%1”").arg(instance_.stage(StageId(k)).name);
        }
        const Ticks hold = instance_.scale().ticks(entry.setupStart);
        const MachineState state{std::max(states_[machine].free, hold), states_[machine].family};
        const Slot slot = nextSlot(instance_, machine, state, id.job, arrival_[id.job]);
        const auto same = [&](Ticks time, double was) {
            return std::abs(instance_.time(time) - was) <= kSameTime;
        };
        // A setup that is shorter now may begin later for the same
        // start, as long as it still begins before now.
        const bool stillBegun =
            slot.setupStart <= std::max(hold, instance_.scale().ticks(now() - 2 * kSameTime));
        // A setup that ran ahead of its job stays directly before it, so it slips when the job is delayed.
        const bool waiting = instance_.anticipatory() && entry.start >= now();
        if (!waiting && !same(slot.setupStart, entry.setupStart) &&
            !(stillBegun && same(slot.start, entry.start))) {
            if (instance_.time(states_[machine].free) > entry.setupStart + kSameTime)
                return Text::tr("the machine is not free by then");
            return nextSlot(instance_, machine, state, id.job, Ticks{}) == slot
                       ? Text::tr("the machine is closed or down then")
                       : Text::tr("the job has not arrived by then");
        }
        states_[machine] = {slot.end, instance_.family(id.job, id.stage)};
        arrival_[id.job] = slot.end + instance_.lag(id.job, id.stage);
        nextStage_[id.job] = id.stage.index() + 1;
        result_.frozen[machine].push_back(id.job);
        if (result_.commitments.now) result_.holds[id.stage][id.job] = hold;
        return {};
    }

    double now() const { return result_.commitments.now.value_or(0); }

    const Instance& instance_;
    CarryOver& result_;
    NameIndex jobs_;
    NameIndex stages_;
    IdVector<MachineId, MachineState> states_;
    IdVector<JobId, Ticks> arrival_;
    IdVector<JobId, std::size_t> nextStage_;
};

}  // namespace

CarryOver::CarryOver(const Instance& instance, const Timetable& earlier)
    : frozen(instance.machines().size()), commitments{earlier.now} {
    if (earlier.now) holds = holdsAt(instance, *earlier.now);
    const std::vector<bool> isFrozen = frozenEntries(earlier);
    std::vector<std::size_t> committed;
    for (std::size_t i = 0; i < isFrozen.size(); ++i) {
        if (isFrozen[i] || earlier.operations[i].pinned) committed.push_back(i);
    }
    std::ranges::stable_sort(committed, {}, [&](std::size_t i) { return earlier.operations[i].start; });

    Carrier carrier(instance, *this);
    Timetable kept = earlier;
    for (const std::size_t i : committed) {
        // Work that could not have begun then must wait behind all that did.
        if (!carrier.take(earlier.operations[i], isFrozen[i])) kept.operations[i].job.clear();
    }
    sequences = fitTimetable(instance, kept);
    // In a sound timetable they come first already.
    for (const MachineId machine : instance.machines()) {
        const std::set<JobId> first(frozen[machine].begin(), frozen[machine].end());
        std::stable_partition(sequences[machine].begin(), sequences[machine].end(),
                              [&](JobId job) { return first.contains(job); });
    }
}

}  // namespace millrace
