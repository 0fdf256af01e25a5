#include "core/schedule/changes.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/schedule/sorted_entries.h"

namespace millrace {
namespace {

using Entry = Timetable::Entry;
using Names = std::pair<std::string_view, std::string_view>;

std::vector<OperationChange> compareOperations(const Timetable& before, const Timetable& after) {
    const std::vector<const Entry*> old = sortedBy(before, &Entry::start);
    std::map<Names, std::size_t> unmatched;
    for (std::size_t rank = 0; rank < old.size(); ++rank)
        unmatched.emplace(Names(old[rank]->job, old[rank]->stage), rank);

    struct Stayed {
        std::vector<std::size_t> ranks;
        std::vector<const Entry*> entries;
    };
    std::map<Names, Stayed> machines;
    std::vector<OperationChange> changes;
    for (const Entry* entry : sortedBy(after, &Entry::start)) {
        const auto match = unmatched.extract({entry->job, entry->stage});
        if (!match) {
            changes.push_back({OperationChange::New, nullptr, entry});
        } else if (old[match.mapped()]->machine != entry->machine) {
            changes.push_back({OperationChange::OtherMachine, old[match.mapped()], entry});
        } else {
            Stayed& stayed = machines[{entry->stage, entry->machine}];
            stayed.ranks.push_back(match.mapped());
            stayed.entries.push_back(entry);
        }
    }
    for (const auto& [names, rank] : unmatched)
        changes.push_back({OperationChange::Gone, old[rank], nullptr});
    for (const auto& [names, stayed] : machines) {
        const std::vector<bool> inOrder = longestRising(stayed.ranks);
        for (std::size_t i = 0; i < inOrder.size(); ++i) {
            const Entry* was = old[stayed.ranks[i]];
            const Entry* is = stayed.entries[i];
            if (!inOrder[i] || std::abs(was->start - is->start) > kSameTime ||
                std::abs(was->end - is->end) > kSameTime)
                changes.push_back(
                    {inOrder[i] ? OperationChange::OtherTime : OperationChange::OtherPlace, was, is});
        }
    }
    std::ranges::stable_sort(changes, {}, [](const OperationChange& change) {
        return std::pair(change.kind, (change.after != nullptr ? change.after : change.before)->start);
    });
    return changes;
}

std::map<std::string_view, double> completionsOf(const Timetable& timetable) {
    std::map<std::string_view, double> ends;
    for (const Entry& entry : timetable.operations) ends[entry.job] = std::max(ends[entry.job], entry.end);
    return ends;
}

}  // namespace

KeptPlan keep(const Plan& plan, std::string name) {
    return {std::move(name), plan.timetable(), keyFigures(plan.instance(), plan.schedule())};
}

std::size_t PlanChanges::count(OperationChange::Kind kind) const {
    return std::ranges::count(operations, kind, &OperationChange::kind);
}

PlanChanges comparePlans(const Timetable& before, const Timetable& after, const Shop& shop) {
    PlanChanges changes{compareOperations(before, after)};
    const PlanClock clock(shop);
    const auto endsBefore = completionsOf(before);
    const auto endsAfter = completionsOf(after);
    for (const Job& job : shop.jobs) {
        if (!job.due) continue;
        const auto lateBy = [&](const auto& ends) {
            const double late = ends.contains(job.name) ? ends.at(job.name) - clock.elapsed(*job.due) : 0;
            return late > kSameTime ? late : 0;
        };
        const LatenessChange change{job.name, lateBy(endsBefore), lateBy(endsAfter)};
        if ((change.before > 0) != (change.after > 0))
            (change.after > 0 ? changes.nowLate : changes.nowOnTime).push_back(change);
    }
    return changes;
}

std::vector<bool> longestRising(const std::vector<std::size_t>& values) {
    const std::size_t none = values.size();
    std::vector<std::size_t> lastOfLength;
    std::vector<std::size_t> before(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        const auto place =
            std::ranges::lower_bound(lastOfLength, values[i], {}, [&](std::size_t j) { return values[j]; });
        before[i] = place == lastOfLength.begin() ? none : *(place - 1);
        if (place == lastOfLength.end()) {
            lastOfLength.push_back(i);
        } else {
            *place = i;
        }
    }
    std::vector<bool> chosen(values.size());
    for (std::size_t i = values.empty() ? none : lastOfLength.back(); i != none; i = before[i])
        chosen[i] = true;
    return chosen;
}

}  // namespace millrace
