#pragma once

#include <memory>
#include <optional>

#include "core/schedule/plan.h"

namespace millrace {

/// A document's plan, which may be older than its shop.
struct HeldPlan {
    std::shared_ptr<const Plan> plan;
    /// The plan by names, where that is ahead of `plan`: it did not match the shop when it was opened, or
    /// things
    /// in it have been renamed since. `plan` is then only for showing, and may be null.
    std::shared_ptr<const Timetable> unmatched;

    static HeldPlan restore(const Shop& shop, const Timetable& saved);

    /// With whatever the edit renamed under its new name. Renaming alone does not put a plan out of date.
    HeldPlan afterEdit(const Shop& before, const Shop& after) const;

    bool matches(const Shop& shop) const { return plan && !unmatched && plan->shop() == shop; }
    std::optional<Timetable> toSave() const;
    bool operator==(const HeldPlan&) const = default;
};

}  // namespace millrace
