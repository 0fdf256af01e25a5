#include "app/shell/option_values.h"

#include <charconv>
#include <cmath>

#include "core/base/strings.h"
#include "core/shop/limits.h"
#include "core/shop/problem.h"

namespace millrace::cli {
namespace {

template <class Number>
Range<Number> toRange(const std::string& option, const std::string& value,
                      Number (*read)(const std::string&, const std::string&)) {
    const auto ends = split(value, '-');
    if (ends.size() > 2 || ends.front().empty() || ends.back().empty())
        refuse(option, value, "a range such as 2-3");
    return {read(option, std::string(ends.front())), read(option, std::string(ends.back()))};
}

}  // namespace

void refuse(const std::string& option, const std::string& value, const std::string& expected) {
    throw InputError("bad-option", Text::verbatim(option),
                     Text::verbatim("“" + value + "” is not " + expected + "."));
}

std::uint64_t toCount(const std::string& option, const std::string& value) {
    std::uint64_t count = 0;
    const auto [end, error] = std::from_chars(value.data(), value.data() + value.size(), count);
    if (error != std::errc() || end != value.data() + value.size())
        refuse(option, value, "a whole number of 0 or more");
    return count;
}

std::uint64_t toPositive(const std::string& option, const std::string& value) {
    if (parseNumber(value).value_or(0) < 1) refuse(option, value, "1 or more");
    return toCount(option, value);
}

int toInt(const std::string& option, const std::string& value) {
    const std::uint64_t count = toCount(option, value);
    if (count > 2000000000) refuse(option, value, "within any limit");
    return static_cast<int>(count);
}

double toNumber(const std::string& option, const std::string& value) {
    const auto number = parseNumber(value);
    if (!number) refuse(option, value, "a number such as 1.5");
    return *number;
}

Range<int> toIntRange(const std::string& option, const std::string& value) {
    return toRange(option, value, toInt);
}

Range<double> toNumberRange(const std::string& option, const std::string& value) {
    return toRange(option, value, toNumber);
}

LocalTime toLocalTime(const std::string& option, const std::string& value) {
    const auto time = parseLocalTime(value);
    if (!time) refuse(option, value, "a date and time such as 2027-01-11T06:00");
    return *time;
}

double toElapsed(const std::string& option, const std::string& value, const PlanClock& clock) {
    if (const auto number = parseNumber(value)) {
        if (std::abs(*number) > limits::kTime)
            refuse(option, value, "within " + exactNumber(limits::kTime) + " time units");
        return *number;
    }
    if (!clock.hasDates()) refuse(option, value, "a number of time units, and the shop has no start date");
    return clock.elapsed(toLocalTime(option, value));
}

}  // namespace millrace::cli
