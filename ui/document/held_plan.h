#pragma once

#include <memory>
#include <optional>

#include "core/schedule/plan.h"

namespace millrace {

/// A document's plan, which may be older than its shop.
struct HeldPlan {
    std::shared_ptr<const Plan> plan;
    /// A saved plan that did not match the shop when it was opened. `plan` is then that one fitted to the
    /// shop, or null while the shop has errors.
    std::shared_ptr<const Timetable> unmatched;

    static HeldPlan restore(const Shop& shop, const Timetable& saved);

    bool matches(const Shop& shop) const { return plan && !unmatched && plan->shop() == shop; }
    std::optional<Timetable> toSave() const;
    bool operator==(const HeldPlan&) const = default;
};

}  // namespace millrace
