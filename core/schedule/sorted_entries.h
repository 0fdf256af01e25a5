#pragma once

#include <algorithm>

#include "core/schedule/timetable.h"

namespace millrace {

/// The timetable's entries, sorted stably. `key` is given a pointer to an entry.
std::vector<const Timetable::Entry*> sortedBy(const Timetable& timetable, auto key) {
    std::vector<const Timetable::Entry*> entries;
    for (const Timetable::Entry& entry : timetable.operations) entries.push_back(&entry);
    std::ranges::stable_sort(entries, {}, key);
    return entries;
}

}  // namespace millrace
