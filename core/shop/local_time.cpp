#include "core/shop/local_time.h"

#include <algorithm>

#include "core/base/strings.h"

namespace millrace {
namespace {

/// -1 unless the text is one to four digits.
int digits(std::string_view text) {
    if (text.empty() || text.size() > 4 || text.find_first_not_of("0123456789") != std::string_view::npos)
        return -1;
    return std::stoi(std::string(text));
}

std::string padded(long value) {
    return (value < 10 ? "0" : "") + std::to_string(value);
}

}  // namespace

std::optional<LocalDate> makeDate(int year, int month, int day) {
    if (year < 1900 || year > 2999 || month < 1 || month > 12 || day < 1 || day > 31) return std::nullopt;
    const auto date = std::chrono::year(year) / month / day;
    return date.ok() ? std::optional(LocalDate(date)) : std::nullopt;
}

std::optional<LocalDate> parseDate(std::string_view text) {
    const auto parts = split(text, '-');
    return parts.size() == 3 ? makeDate(digits(parts[0]), digits(parts[1]), digits(parts[2])) : std::nullopt;
}

std::optional<TimeOfDay> parseTimeOfDay(std::string_view text) {
    const auto parts = split(text, ':');
    if (parts.size() != 2 || parts[1].size() != 2) return std::nullopt;
    const int hours = digits(parts[0]);
    const int minutes = digits(parts[1]);
    if (hours < 0 || minutes < 0 || minutes > 59 || hours * 60 + minutes > 24 * 60) return std::nullopt;
    return TimeOfDay(hours * 60 + minutes);
}

std::optional<LocalTime> parseLocalTime(std::string_view text) {
    const std::size_t gap = text.find_first_of("T ");
    const auto date = parseDate(text.substr(0, gap));
    if (!date || gap == std::string_view::npos) return date;
    std::string_view clock = text.substr(gap + 1);
    int seconds = 0;
    if (std::ranges::count(clock, ':') == 2) {
        seconds = digits(clock.substr(clock.rfind(':') + 1));
        clock = clock.substr(0, clock.rfind(':'));
    }
    const auto time = parseTimeOfDay(clock);
    if (!time || seconds < 0 || seconds > 59) return std::nullopt;
    return *date + *time + std::chrono::seconds(seconds);
}

std::string formatDate(LocalDate date) {
    const std::chrono::year_month_day parts(date);
    return std::to_string(int{parts.year()}) + '-' + padded(unsigned{parts.month()}) + '-' +
           padded(unsigned{parts.day()});
}

std::string formatTimeOfDay(TimeOfDay time) {
    return padded(time.count() / 60) + ':' + padded(time.count() % 60);
}

std::string formatLocalTime(LocalTime time, char separator) {
    const long seconds = (time - dateOf(time)).count();
    return formatDate(dateOf(time)) + separator + formatTimeOfDay(TimeOfDay(seconds / 60)) +
           (seconds % 60 != 0 ? ':' + padded(seconds % 60) : "");
}

std::size_t weekdayOf(LocalDate date) {
    return std::chrono::weekday(date).iso_encoding() - 1;
}

LocalDate dateOf(LocalTime time) {
    return std::chrono::floor<std::chrono::days>(time);
}

}  // namespace millrace
