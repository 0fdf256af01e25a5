#pragma once

#include <cstdint>
#include <string>

#include "core/base/strings.h"
#include "core/lab/generator.h"
#include "core/shop/plan_clock.h"

/// Strict readings of option values: "-1" is no huge count, and "010" is ten. Each throws InputError.
namespace millrace::cli {

std::uint64_t toCount(const std::string& option, const std::string& value);
std::uint64_t toPositive(const std::string& option, const std::string& value);
int toInt(const std::string& option, const std::string& value);
double toNumber(const std::string& option, const std::string& value);

/// "2-3", or "2" for 2-2.
Range<int> toIntRange(const std::string& option, const std::string& value);
Range<double> toNumberRange(const std::string& option, const std::string& value);

LocalTime toLocalTime(const std::string& option, const std::string& value);
/// Time units from the plan's start, or a local date-time.
double toElapsed(const std::string& option, const std::string& value, const PlanClock& clock);

[[noreturn]] void refuse(const std::string& option, const std::string& value, const std::string& expected);

template <class Words>
auto toKeyword(const std::string& option, const std::string& value, const Words& words) {
    const auto found = words.find(value);
    if (!found) refuse(option, value, "one of " + joined(words.all()));
    return *found;
}

}  // namespace millrace::cli
