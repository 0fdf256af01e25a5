#include <algorithm>

#include "core/base/strings.h"
#include "core/io/import/draft.h"

namespace millrace {
namespace {

constexpr const char* kOnlyCalendar = "Shifts";
constexpr std::size_t kMostCalendars = 5000;

/// "Mon", "Mon-Fri" or "Sat, Sun"; none if any word is not a day.
std::vector<std::size_t> daysIn(std::string text) {
    for (std::size_t at = text.find("–"); at != std::string::npos; at = text.find("–"))
        text.replace(at, 3, "-");
    std::vector<std::size_t> days;
    for (const std::string_view part : split(text, ',')) {
        const auto ends = split(part, '-');
        const auto first = weekdayNamed(ends.front());
        const auto last = weekdayNamed(ends.back());
        if (!first || !last || ends.size() > 2) return {};
        for (days.push_back(*first); days.back() != *last;) days.push_back((days.back() + 1) % 7);
    }
    return days;
}

void readShifts(Draft& draft, const Table& table) {
    std::vector<Calendar>& calendars = draft.shop.calendars;
    RepeatedName names;
    names.next(kOnlyCalendar);
    for (const std::size_t row : table.rows) {
        const auto spot = [&](Role role) { return Draft::Spot{table, row, table.column(role)}; };
        const std::string& name = names.next(draft.cells.name(spot(Role::Calendar)));
        auto calendar = std::ranges::find(calendars, name, &Calendar::name);
        if (calendar == calendars.end()) calendar = calendars.insert(calendar, {name});
        if (const auto problem =
                checkLimit(static_cast<double>(calendars.size()), kMostCalendars, Text::tr("calendars")))
            throw InputError({*problem});
        if (spot(Role::From).blank() && spot(Role::To).blank()) continue;  // a day off

        const auto days = daysIn(spot(Role::Day).cell().text);
        const auto begin = draft.cells.timeOfDay(spot(Role::From));
        const auto end = draft.cells.timeOfDay(spot(Role::To));
        if (days.empty())
            draft.cells.report("unknown-weekday", spot(Role::Day),
                               Text::tr("“%1” is not a day such as Mon, or days such as Mon-Fri.")
                                   .arg(abridged(spot(Role::Day).cell().display())));
        if (spot(Role::From).blank() || spot(Role::To).blank())
            draft.cells.report("missing-value", spot(Role::From),
                               Text::tr("A beginning and an end are both needed."));
        for (const std::size_t day : days) {
            if (begin && end) calendar->week[day].push_back({*begin, *end});
        }
    }
    if (table.column(Role::Calendar) || table.rows.empty()) return;
    for (Stage& stage : draft.shop.stages) {
        for (Machine& machine : stage.machines) {
            if (machine.calendar.empty()) machine.calendar = kOnlyCalendar;
        }
    }
    draft.notes.push_back(Text::tr("The shifts name no calendar, so they hold for every machine."));
}

void readHolidays(Draft& draft, const Table& table) {
    std::vector<Calendar>& calendars = draft.shop.calendars;
    for (const std::size_t row : table.rows) {
        const Draft::Spot nameSpot{table, row, table.column(Role::Calendar)};
        const std::string name = draft.cells.name(nameSpot);
        const auto date = draft.cells.date({table, row, table.column(Role::Holiday)});
        if (name.empty() ? calendars.empty() : std::ranges::count(calendars, name, &Calendar::name) == 0) {
            draft.cells.report(
                "unknown-calendar", nameSpot,
                Text::tr("A holiday needs a calendar with shifts, and no table of shifts has this one."));
        }
        for (Calendar& calendar : calendars) {
            if (date && (name.empty() || calendar.name == name))
                calendar.holidays.push_back(dateOf(date->time));
        }
    }
}

}  // namespace

void readCalendars(Draft& draft) {
    for (const Table& table : draft.tablesOf(TableKind::Shifts)) {
        if (draft.hasColumns(table, {Role::Day, Role::From, Role::To})) readShifts(draft, table);
    }
    for (const Table& table : draft.tablesOf(TableKind::Holidays)) {
        if (draft.hasColumns(table, {Role::Holiday})) readHolidays(draft, table);
    }
}

}  // namespace millrace
