#pragma once

#include "core/schedule/evaluator.h"

namespace millrace {

/// A job arrives at its release, and later when its previous operation and that one's lag are over.
/// With a transfer lot, only the first lot of that operation must be done.
/// The processing needs the job, and so does the setup unless setups are anticipatory.
struct Arrival final : Constraint {
    static constexpr Rule kRule{"arrival"};

    /// When the job arrives at its next operation after this one.
    static Ticks timeAfter(const Evaluator& times, OperationId operation) {
        const Instance& instance = times.instance();
        const Ticks lag = instance.lag(operation.job, operation.stage);
        if (!instance.hasTransferLots() || !times.isPlaced(operation)) return times.end(operation) + lag;
        return instance.firstLotDone(operation.job, times.place(operation).machine, times.end(operation)) +
               lag;
    }

    static Ticks timeOf(const Evaluator& times, OperationId operation) {
        const std::optional<OperationId> before = times.beforeInJob(operation);
        return before ? timeAfter(times, *before) : times.instance().release(operation.job);
    }

    Rule rule() const override { return kRule; }

    void constrain(const Evaluator& times, const Visit& visit, Earliest& earliest) const override {
        const Ticks arrival = timeOf(times, visit.operation);
        if (times.instance().anticipatory()) {
            earliest.start = std::max(earliest.start, arrival);
        } else {
            earliest.setupStart = std::max(earliest.setupStart, arrival);
        }
    }

    std::optional<OperationId> waitsFor(const Evaluator& times, const Visit& visit,
                                        std::optional<OperationId>) const override {
        return times.beforeInJob(visit.operation);
    }

    void invalidateDependents(Evaluator& times, OperationId changed) const override {
        if (const std::optional<OperationId> next = times.afterInJob(changed)) times.invalidate(*next);
    }
};

}  // namespace millrace
