#pragma once

#include <algorithm>

#include "core/schedule/evaluator.h"

namespace millrace {

/// Processing that may not pause waits for a stretch of open time that is long enough. Its setup may still
/// pause.
struct NoPause final : Constraint {
    static constexpr Rule kRule{"no-pause"};

    static bool appliesTo(const Instance& instance) {
        return instance.hasClosedTime() && !instance.allMayPause();
    }

    Rule rule() const override { return kRule; }

    void constrain(const Evaluator& times, const Visit& visit, Earliest& earliest) const override {
        if (visit.open == nullptr || times.instance().mayPause(visit.operation)) return;
        const Ticks start = visit.slot(earliest).start;
        auto stretch = std::ranges::upper_bound(visit.open->intervals(), start, {}, &Interval::end);
        while (std::max(start, stretch->begin) + visit.duration > stretch->end)
            ++stretch;  // the last never ends
        earliest.start = std::max(earliest.start, stretch->begin);
    }

    /// Whatever made the operation miss the earlier stretch.
    std::optional<OperationId> waitsFor(const Evaluator&, const Visit&,
                                        std::optional<OperationId> soFar) const override {
        return soFar;
    }
};

}  // namespace millrace
