#pragma once

#include <optional>
#include <string_view>

#include "core/base/keywords.h"
#include "core/shop/local_time.h"

namespace millrace {

enum class DecimalMark { Point, Comma };
enum class DateOrder { DayFirst, MonthFirst };

inline constexpr Keywords<DecimalMark, 2> kDecimalMarks{{"point", "comma"}};
inline constexpr Keywords<DateOrder, 2> kDateOrders{{"dmy", "mdy"}};

/// What a text means under each of two conventions. It is ambiguous if they differ, and tells which one its
/// writer used if only one applies.
template <class Convention, class Value>
struct Readings {
    std::array<std::optional<Value>, 2> values;

    const std::optional<Value>& under(Convention convention) const {
        return values[static_cast<std::size_t>(convention)];
    }
    bool any() const { return values[0] || values[1]; }
    bool ambiguous() const { return values[0] && values[1] && values[0] != values[1]; }
    std::optional<Convention> tells() const {
        return values[0].has_value() == values[1].has_value()
                   ? std::nullopt
                   : std::optional(static_cast<Convention>(values[0] ? 0 : 1));
    }
};

/// 1234.5, 1,234.5, 1.234,5, 1 234,5, 1'234.5, 1.2E+3
Readings<DecimalMark, double> readNumber(std::string_view text);

/// A number with what may follow it, or hours and minutes.
struct Amount {
    Readings<DecimalMark, double> number;
    std::optional<double> secondsPerUnit;  ///< 60 for "12 min"; 1 for "1:30", whose number is then 5400.
    bool percent = false;
};
Amount readAmount(std::string_view text);

struct WrittenDate {
    LocalTime time;
    bool hasTime;

    bool operator==(const WrittenDate&) const = default;
};

/// 2027-03-04, 4.3.2027, 03/04/27, 4 Mar 2027, March 4, 2027; each perhaps with 14:30, 14:30:15 or 2:30 PM.
Readings<DateOrder, WrittenDate> readDate(std::string_view text);

/// yes, no, true, false, 1 or 0, also in German and Spanish.
std::optional<bool> readYesOrNo(std::string_view text);

/// 6:00, 06:00:00, 2:30 PM, 24:00; in seconds.
std::optional<int> readTimeOfDay(std::string_view text);

}  // namespace millrace
