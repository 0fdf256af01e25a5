#pragma once

#include <map>
#include <optional>

#include "core/schedule/changes.h"
#include "core/shop/renames.h"

namespace millrace {

/// How the names and times of a shop read after one edit. A plan that is mapped still speaks of the same
/// orders and machines, and of the same moments on the wall clock.
///
/// If the edit gives the name of a removed job to another job, the plan's old entries get that name in
/// brackets, so that they cannot pass to the new owner. The same holds for stages and machines.
class ShopMapping {
public:
    ShopMapping(const Shop& before, const Shop& after, const Renames& renames);

    void applyTo(KeptPlan& plan) const;

    /// Whether the edit renamed something, and added and removed nothing.
    bool onlyRenames() const { return onlyRenames_; }
    bool changesTimes() const { return clocks_.has_value(); }

private:
    using NewNames = std::map<std::string, std::string>;
    struct Clocks {
        PlanClock before;
        PlanClock after;
        double unitRatio;
    };

    template <class Named>
    NewNames mapNames(const std::vector<Named>& before, const std::vector<Named>& after,
                      const Renames::OldNames& oldNames);
    void convertTimes(KeptPlan& plan) const;

    std::size_t renamed_ = 0;
    std::size_t addedOrRemoved_ = 0;
    NewNames jobs_;
    NewNames stages_;
    std::map<std::string, NewNames> machines_;  ///< By the stage's old name.
    std::optional<Clocks> clocks_;
    bool onlyRenames_ = false;
};

}  // namespace millrace
