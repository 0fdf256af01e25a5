#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "core/schedule/changes.h"

namespace millrace {

/// A document's plan, which may be older than its shop.
struct HeldPlan {
    struct Renaming;
    std::shared_ptr<const Plan> plan;
    /// A saved plan that did not match the shop when it was opened.
    /// `plan` is then that one fitted to the shop, or null while the shop has errors.
    std::shared_ptr<const Timetable> unmatched;
    /// What has been renamed since, in order. They are applied on saving, which keeps edits quick.
    std::vector<std::shared_ptr<const Renaming>> renamings;

    /// Of the plan that this one took the place of.
    std::optional<KeyFigures> previous;
    /// That plan itself, with no `before` of its own.
    std::shared_ptr<const HeldPlan> before;
    std::vector<std::shared_ptr<const KeptPlan>> kept;

    static HeldPlan restore(const Shop& shop, const Timetable& saved);

    /// With whatever the edit renamed under its new name. Renaming alone does not put a plan out of date.
    HeldPlan afterEdit(const Shop& old, const Shop& after) const;

    /// This one's place taken by `next`, which keeps the kept plans and
    /// remembers this one if they can be compared.
    HeldPlan followedBy(HeldPlan next) const;
    /// With its pins or its now changed. That works on a plan that is out of date too.
    HeldPlan recommitted(const std::function<void(Timetable&)>& change) const;

    bool exists() const { return plan || unmatched; }
    bool matches(const Shop& shop) const {
        return plan && !unmatched && renamings.empty() && plan->shop() == shop;
    }
    std::optional<KeyFigures> figures() const;
    std::optional<Timetable> toSave() const;
    std::vector<KeptPlan> keptToSave() const;
    std::optional<KeptPlan> previousPlan() const;
    bool operator==(const HeldPlan&) const = default;
};

}  // namespace millrace
