#pragma once

#include <cstdint>
#include <string>

#include "core/lab/generator.h"

/// Strict readings of option values: "-1" is no huge count, and "010" is ten. Each throws InputError.
namespace millrace::cli {

std::uint64_t toCount(const std::string& option, const std::string& value);
int toInt(const std::string& option, const std::string& value);
double toNumber(const std::string& option, const std::string& value);

/// "2-3", or "2" for 2-2.
Range<int> toIntRange(const std::string& option, const std::string& value);
Range<double> toNumberRange(const std::string& option, const std::string& value);

[[noreturn]] void refuse(const std::string& option, const std::string& value, const std::string& expected);

}  // namespace millrace::cli
