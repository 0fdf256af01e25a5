#pragma once

#include "core/schedule/evaluator.h"

namespace millrace {

/// An operation that gets its pieces in lots must not run out of them: a lot's share of its processing lies
/// after the last pieces have arrived. Arrival says when the first lot is there.
struct TransferLot final : Constraint {
    static constexpr Rule kRule{"transfer-lot"};

    static Instance::Supply supplyOf(const Evaluator& times, OperationId operation) {
        const Instance& instance = times.instance();
        const std::optional<OperationId> before = times.beforeInJob(operation);
        if (!before) return instance.firstSupply(operation.job);
        return {instance.transferShare(*before),
                times.end(*before) + instance.lag(before->job, before->stage)};
    }

    static Ticks earliestStart(Instance::Supply supply, Ticks duration, const OpenTime* open) {
        if (supply.share == 1) return {};
        const Ticks lead = duration - Instance::lotTime(supply.share, duration);
        const Ticks start = (open != nullptr ? open->workedBy(supply.complete) : supply.complete) - lead;
        return start <= Ticks{} ? Ticks{} : open != nullptr ? open->beginAt(start) : start;
    }

    Rule rule() const override { return kRule; }

    void constrain(const Evaluator& times, const Visit& visit, Earliest& earliest) const override {
        earliest.start = std::max(
            earliest.start, earliestStart(supplyOf(times, visit.operation), visit.duration, visit.open));
    }

    std::optional<OperationId> waitsFor(const Evaluator& times, const Visit& visit,
                                        std::optional<OperationId>) const override {
        return times.beforeInJob(visit.operation);
    }
};

}  // namespace millrace
