#pragma once

#include "core/replan/fit.h"
#include "core/replan/replan.h"

namespace millrace {

class Run;

/// Whether the algorithm can keep pinned operations in their order. Every algorithm keeps frozen work.
bool honoursPins(Algorithm algorithm);

/// replan() in steps, for a caller that wants to ask about conflicts or to draw the search.
/// The search sees only the work that remains, as a narrowed instance.
class Replanner {
public:
    /// With an empty timetable it solves afresh. Throws InputError if the shop has errors.
    Replanner(Shop shop, const Timetable& earlier);

    const std::shared_ptr<const Instance>& instance() const { return fit_.instance; }
    /// As Fit::problems. Solving releases those commitments, so ask the user first.
    const Problems& problems() const { return fit_.problems; }

    /// The result is never worse than the fitted earlier plan, except that an algorithm other than the hybrid
    /// starts afresh if there is no now. Throws InputError if there are pins that the algorithm cannot
    /// honour.
    Plan solve(const SolveSettings& settings, std::stop_token stop = {}, Observer* observer = nullptr) const;
    /// The whole plan for the best solution that an observer of solve() is shown.
    Plan planAt(const Progress& progress) const;
    /// The whole plan for a solution of the remaining work. Without `sequences`, the order is decoded. A
    /// coupled shop needs `times` beside them.
    Plan planOf(const JobOrder& order, const Sequences* sequences, const OperationTimes& times,
                Ticks lowerBound) const;

private:
    class Relay;

    Sequences withoutFrozen(Sequences sequences) const;
    Schedule withFrozen(const Sequences& remaining, const OperationTimes& times = {}) const;
    Schedule bestOfCoupled(const Run& run, bool continues) const;

    Fit fit_;
    std::shared_ptr<const Instance> remaining_;
    OperationTimes frozenTimes_;
    OperationTimes remainingTimes_;  ///< The rest of the fitted plan. Only in a coupled shop.
    Sequences pinned_;               ///< The pinned operations that are not frozen.
    bool hasEarlier_;
    Timetable committed_;  ///< The earlier plan, if it has commitments.
    Cost finished_;  ///< The cost of the frozen setups, and of the jobs that are frozen from first to last.
    std::optional<Ticks>
        bound_;  ///< The whole shop's lower bound, where the search sees less than the whole.
};

}  // namespace millrace
