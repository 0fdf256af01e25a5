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

    Rule rule() const override { return kRule; }

    void constrain(const Evaluator& times, const Visit& visit, Earliest& earliest) const override {
        const auto [share, complete] = supplyOf(times, visit.operation);
        if (share == 1) return;
        const Ticks lead = visit.duration - Instance::lotTime(share, visit.duration);
        const Ticks start = (visit.open != nullptr ? visit.open->workedBy(complete) : complete) - lead;
        if (start > Ticks{})
            earliest.start =
                std::max(earliest.start, visit.open != nullptr ? visit.open->beginAt(start) : start);
    }

    std::optional<OperationId> waitsFor(const Evaluator& times, const Visit& visit,
                                        std::optional<OperationId>) const override {
        return times.beforeInJob(visit.operation);
    }
};

}  // namespace millrace
