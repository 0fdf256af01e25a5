#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

namespace millrace {

/// What the shop's wall clock shows.
using LocalTime = std::chrono::local_seconds;
using LocalDate = std::chrono::local_days;
using TimeOfDay = std::chrono::minutes;

/// A point in time as the user gave it: time units since the plan's start, or a local date-time.
using Moment = std::variant<double, LocalTime>;

/// Nothing unless the date exists and lies in the years 1900 to 2999.
std::optional<LocalDate> makeDate(int year, int month, int day);

/// 2027-01-11
std::optional<LocalDate> parseDate(std::string_view text);
/// 2027-01-11T06:00, with optional seconds, a space for the T, or the date alone for its midnight.
std::optional<LocalTime> parseLocalTime(std::string_view text);
/// 06:00, up to 24:00.
std::optional<TimeOfDay> parseTimeOfDay(std::string_view text);

std::string formatDate(LocalDate date);
std::string formatLocalTime(LocalTime time, char separator = 'T');
std::string formatTimeOfDay(TimeOfDay time);

/// 0 for Monday.
std::size_t weekdayOf(LocalDate date);
LocalDate dateOf(LocalTime time);

}  // namespace millrace
