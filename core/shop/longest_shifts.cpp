#include "core/shop/longest_shifts.h"

#include <algorithm>
#include <limits>

namespace millrace {

LongestShifts::LongestShifts(const ShopBasics& shop) {
    for (const Calendar& calendar : shop.calendars) {
        // Two weeks, so that a stretch across Sunday night is seen whole.
        std::vector<std::pair<TimeOfDay, TimeOfDay>> shifts;
        for (std::size_t day = 0; day < 2 * calendar.week.size(); ++day) {
            for (const Shift& shift : calendar.week[day % calendar.week.size()])
                shifts.emplace_back(std::chrono::days(day) + shift.begin, shift.length());
        }
        std::ranges::sort(shifts);
        TimeOfDay longest{};
        TimeOfDay stretch{};
        TimeOfDay end{};
        for (const auto& [begin, length] : shifts) {
            stretch = begin == end ? stretch + length : length;
            end = begin + length;
            longest = std::max(longest, stretch);
        }
        if (longest < std::chrono::weeks(1))
            byCalendar_[calendar.name] =
                static_cast<double>(longest.count()) * 60 / secondsPer(shop.timeUnit);
    }
}

double LongestShifts::of(const Machine& machine) const {
    const auto found = byCalendar_.find(machine.calendar);
    return found == byCalendar_.end() ? std::numeric_limits<double>::infinity() : found->second;
}

}  // namespace millrace
