#pragma once

#include <memory>
#include <span>

#include "core/schedule/timing.h"

namespace millrace {

class Evaluator;

/// The name of a timing rule.
struct Rule {
    std::string_view name;
    bool operator==(const Rule&) const = default;
};

/// An operation runs only on a machine that can run it.
inline constexpr Rule kEligibility{"eligibility"};

/// Lower bounds on an operation's times, which the rules raise.
struct Earliest {
    Ticks setupStart;
    Ticks start;
    bool operator==(const Earliest&) const = default;
};

/// An operation at a place on a machine.
struct Visit {
    OperationId operation;
    MachineId machine;
    std::optional<JobId> previous;  ///< The job before it on the machine.
    const OpenTime* open;           ///< Null for a machine that never closes.
    Ticks setup;
    Ticks duration;

    /// The first slot that keeps both bounds. The setup comes directly before the processing, and both go on
    /// only while the machine is open.
    Slot slot(Earliest earliest) const {
        const auto [setupStart, start] = earliest;
        // With one bound in place of two, the open time is searched only once.
        if (start <= setupStart) return earliestSlot(open, setupStart, setupStart, setup, duration, true);
        return earliestSlot(open, setupStart, start, setup, duration, true);
    }
};

/// One timing rule. A constraint has the form "not before that moment", where the moment never gets earlier
/// when other operations get later. The earliest times are therefore a least fixed point, also with
/// calendars.
class Constraint {
public:
    virtual ~Constraint() = default;

    virtual Rule rule() const = 0;
    /// Raises the operation's bounds as far as the rule asks, given the other operations' present times.
    virtual void constrain(const Evaluator&, const Visit&, Earliest&) const {}
    /// The operation that this one waits for where the rule decides its time. `soFar` is what it would wait
    /// for without the rule.
    virtual std::optional<OperationId> waitsFor(const Evaluator&, const Visit&,
                                                std::optional<OperationId> /*soFar*/) const {
        return std::nullopt;
    }
    /// Calls Evaluator::invalidate() for each operation whose bounds depend on the times of `changed`.
    virtual void invalidateDependents(Evaluator&, OperationId /*changed*/) const {}
    /// Whether the operation may have its place, whatever its times are.
    virtual bool allows(const Evaluator&, OperationId) const { return true; }
    /// Whether an operation can wait for one that comes after it, so that times depend on each other in a
    /// circle.
    virtual bool pointsBack() const { return false; }
};

using Constraints = std::vector<std::unique_ptr<const Constraint>>;

/// The constraints for those rules of the shop that not every shop has.
Constraints optionalConstraints(const Instance& instance);

/// Whether all the shop's optional rules are among `supported`. Whatever times operations without the
/// evaluator asks this first, so a new rule switches it off until it is taught that rule.
bool supportsRules(std::span<const Rule> supported, const Instance& instance);

}  // namespace millrace
