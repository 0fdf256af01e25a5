#include "core/schedule/commitments.h"

#include <algorithm>
#include <numeric>
#include <string_view>

namespace millrace {

bool hasPins(const Timetable& timetable) {
    return std::ranges::any_of(timetable.operations, &Timetable::Entry::pinned);
}

bool hasCommitments(const Timetable& timetable) {
    return timetable.now || hasPins(timetable) ||
           std::ranges::any_of(timetable.operations, &Timetable::Entry::started);
}

std::vector<bool> frozenEntries(const Timetable& timetable) {
    const std::vector<Timetable::Entry>& entries = timetable.operations;
    std::vector<bool> frozen(entries.size());
    if (!hasCommitments(timetable)) return frozen;
    std::vector<std::size_t> latestFirst(entries.size());
    std::iota(latestFirst.begin(), latestFirst.end(), std::size_t{0});
    std::ranges::stable_sort(latestFirst, std::greater(), [&](std::size_t i) { return entries[i].start; });

    std::set<std::string_view> jobs;
    std::set<std::pair<std::string_view, std::string_view>> machines;
    for (const std::size_t i : latestFirst) {
        const Timetable::Entry& entry = entries[i];
        frozen[i] = entry.started || (timetable.now && entry.setupStart < *timetable.now - kSameTime) ||
                    jobs.contains(entry.job) || machines.contains({entry.stage, entry.machine});
        if (!frozen[i]) continue;
        jobs.insert(entry.job);
        machines.emplace(entry.stage, entry.machine);
    }
    return frozen;
}

}  // namespace millrace
