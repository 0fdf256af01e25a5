#pragma once

#include "core/schedule/evaluator.h"

namespace millrace {

/// A machine does one thing at a time, and nothing before it is available.
struct MachineOrder final : Constraint {
    static constexpr Rule kRule{"machine-order"};

    static Ticks freeFrom(const Evaluator& times, const Visit& visit) {
        return visit.previous ? times.end({*visit.previous, visit.operation.stage})
                              : times.instance().availableFrom(visit.machine);
    }

    Rule rule() const override { return kRule; }

    void constrain(const Evaluator& times, const Visit& visit, Earliest& earliest) const override {
        earliest.setupStart = std::max(earliest.setupStart, freeFrom(times, visit));
    }

    std::optional<OperationId> waitsFor(const Evaluator&, const Visit& visit,
                                        std::optional<OperationId>) const override {
        return visit.previous ? std::optional(OperationId{*visit.previous, visit.operation.stage})
                              : std::nullopt;
    }
};

}  // namespace millrace
