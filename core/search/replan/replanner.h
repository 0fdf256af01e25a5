#pragma once

#include <memory>
#include <stop_token>

#include "core/schedule/carry_over.h"
#include "core/search/observer.h"
#include "core/search/settings.h"

namespace millrace {

/// Whether the algorithm can keep pinned operations in their order. All can keep what is frozen.
bool honoursPins(Algorithm algorithm);

/// Solves a shop again from an earlier plan, keeping its pins and what is frozen at its now.
/// The search sees only the work that remains.
class Replanner {
public:
    /// With an empty timetable it solves afresh. Throws InputError if the shop has errors.
    Replanner(Shop shop, const Timetable& earlier);

    const std::shared_ptr<const Instance>& instance() const { return instance_; }
    /// As errors, the commitments that can no longer hold. Solving lets them go, so ask the user first.
    const Problems& problems() const { return carried_.problems; }

    /// As millrace::solve(). The result is never worse than the earlier plan carried over, unless the
    /// algorithm is not the hybrid and there is no now: it then starts afresh. Among equal plans it prefers
    /// the one that moves less. Throws InputError if there are pins that the algorithm cannot honour.
    Plan solve(const SolveSettings& settings, std::stop_token stop = {}, Observer* observer = nullptr) const;

    /// The whole plan that an observer of solve() is shown.
    Plan planAt(const Progress& progress) const;
    /// The same from its parts. Without `sequences`, the order is decoded.
    Plan planOf(const JobOrder& order, const Sequences* sequences, Ticks lowerBound) const;

private:
    class Relay;

    Sequences withoutFrozen(Sequences sequences) const;
    Schedule whole(const Sequences& remaining) const;
    /// From the cost of the remaining work.
    Cost whole(Cost remaining) const;

    std::shared_ptr<const Instance> instance_;
    CarryOver carried_;
    std::shared_ptr<const Instance> remaining_;
    Sequences pinned_;   ///< Of the remaining work, like the next.
    Sequences earlier_;  ///< The operations that are where the earlier plan had them.
    bool hasEarlier_;
    Timetable committed_;         ///< The earlier plan, if it has commitments.
    Cost finished_;               ///< Of the jobs that are frozen throughout.
    std::optional<Ticks> bound_;  ///< Of the whole shop, where that is not what is searched.
};

}  // namespace millrace
