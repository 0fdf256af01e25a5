#include "core/io/sheets/iso_times.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/strings.h"

namespace millrace {
namespace {

std::optional<double> secondsOfIsoClock(std::string_view text) {
    const auto parts = split(text.substr(0, text.find_first_of("Z+-")), ':');
    if (parts.size() < 2 || parts.size() > 3) return std::nullopt;
    double seconds = 0;
    for (std::size_t i = 0; i < 3; ++i) {
        const auto number = i < parts.size() ? parseNumber(parts[i]) : 0;
        if (!number || *number > (i == 0 ? 24 : 60)) return std::nullopt;
        seconds = 60 * seconds + *number;
    }
    return std::round(seconds * 1e3) / 1e3;
}

}  // namespace

std::optional<double> parseIsoDuration(std::string_view text) {
    const double sign = text.starts_with('-') ? -1 : 1;
    text.remove_prefix(sign < 0 ? 1 : 0);
    if (!text.starts_with('P') || text.size() < 3) return std::nullopt;
    double seconds = 0;
    std::string digits;
    bool inTime = false;
    for (const char c : text.substr(1)) {
        if (c == 'T' && digits.empty()) {
            inTime = true;
        } else if (c < 'A') {
            digits += c == ',' ? '.' : c;
        } else {
            const auto number = parseNumber(std::exchange(digits, {}));
            const double unit = inTime ? (c == 'H'   ? 3600
                                          : c == 'M' ? 60
                                          : c == 'S' ? 1
                                                     : 0)
                                       : (c == 'W'   ? 604800
                                          : c == 'D' ? 86400
                                                     : 0);
            if (!number || *number < 0 || *number > 1e11 || (unit == 0 && *number != 0)) return std::nullopt;
            seconds += *number * unit;
        }
    }
    return digits.empty() ? std::optional(sign * seconds) : std::nullopt;
}

std::optional<Cell> isoCell(std::string_view text) {
    if (const auto seconds = parseIsoDuration(text)) return Cell{Cell::Kind::Duration, *seconds};
    const bool dated = text.size() >= 10 && text[4] == '-';
    const std::string_view day = text.substr(0, dated ? 10 : 0);
    std::string_view clock = text.substr(day.size());
    if (const auto date = parseDate(day); date && clock.empty()) return Cell::ofDate(*date);
    if (clock.starts_with('T') || clock.starts_with(' ')) clock.remove_prefix(1);
    const auto seconds = secondsOfIsoClock(clock);
    if (!seconds) return std::nullopt;
    // Spreadsheets put a time that has no date on their day zero.
    if (!dated || day == "1899-12-30" || day == "1899-12-31") return Cell{Cell::Kind::Duration, *seconds};
    const auto date = parseDate(day);
    if (!date) return std::nullopt;
    return Cell::ofTime(*date + std::chrono::seconds(std::llround(*seconds)));
}

}  // namespace millrace
