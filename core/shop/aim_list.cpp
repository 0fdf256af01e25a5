#include "core/shop/aim_list.h"

#include <algorithm>

#include "core/base/strings.h"

namespace millrace {

Text nameOf(Aim aim) {
    switch (aim) {
        case Aim::WeightedTardiness: return Text::tr("Weighted tardiness");
        case Aim::LateJobs: return Text::tr("Late jobs");
        case Aim::SetupTime: return Text::tr("Setup time");
        case Aim::FlowTime: return Text::tr("Flow time");
        case Aim::Makespan: break;
    }
    return Text::tr("Makespan");
}

std::string formatAims(const std::vector<Aim>& aims) {
    std::vector<std::string> words;
    words.reserve(aims.size());
    for (const Aim aim : aims) words.push_back(kAims[aim]);
    return joined(words);
}

std::optional<std::vector<Aim>> parseAims(std::string_view text) {
    std::vector<Aim> aims;
    for (const std::string_view word : split(text, ',')) {
        const std::optional<Aim> aim = kAims.find(trimmed(word));
        if (!aim) return std::nullopt;
        aims.push_back(*aim);
    }
    return aims.empty() || repeatsAnAim(aims) ? std::nullopt : std::optional(aims);
}

Text expectedAims() {
    return Text::tr("a list of one or more of these, each at most once: %1").arg(joined(kAims.all()));
}

bool repeatsAnAim(const std::vector<Aim>& aims) {
    return std::ranges::any_of(aims, [&](Aim aim) { return std::ranges::count(aims, aim) > 1; });
}

bool hasDueDates(const Shop& shop) {
    return std::ranges::any_of(shop.jobs, [](const Job& job) { return job.due.has_value(); });
}

bool aimsAtDueDates(const ShopBasics& shop) {
    return std::ranges::any_of(aimsOf(shop),
                               [](Aim aim) { return aim == Aim::WeightedTardiness || aim == Aim::LateJobs; });
}

}  // namespace millrace
