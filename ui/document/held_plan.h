#pragma once

#include <memory>
#include <optional>

#include "core/schedule/metrics.h"

namespace millrace {

/// A document's plan, which may be older than its shop.
struct HeldPlan {
    struct Renaming;
    std::shared_ptr<const Plan> plan;
    /// A saved plan that did not match the shop when it was opened. `plan` is then that one fitted to the
    /// shop,
    /// or null while the shop has errors.
    std::shared_ptr<const Timetable> unmatched;
    /// What has been renamed since, in order. They are applied on saving, which keeps edits quick.
    std::vector<std::shared_ptr<const Renaming>> renamings;

    /// Of the plan that this one took the place of.
    std::optional<KeyFigures> previous;

    static HeldPlan restore(const Shop& shop, const Timetable& saved);

    /// With whatever the edit renamed under its new name. Renaming alone does not put a plan out of date.
    HeldPlan afterEdit(const Shop& before, const Shop& after) const;

    bool matches(const Shop& shop) const {
        return plan && !unmatched && renamings.empty() && plan->shop() == shop;
    }
    std::optional<KeyFigures> figures() const;
    std::optional<Timetable> toSave() const;
    bool operator==(const HeldPlan&) const = default;
};

}  // namespace millrace
