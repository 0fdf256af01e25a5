#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace millrace {

/// The shortest text that reads back as the same number, with a decimal point in any locale.
std::string exactNumber(double value);

/// For people: at most `decimals` decimals, and no trailing zeros.
std::string roundedNumber(double value, int decimals = 2);

/// A finite number with a decimal point and nothing around it.
std::optional<double> parseNumber(std::string_view text);

/// Without white space at either end, no-break and zero-width spaces included.
std::string_view trimmed(std::string_view text);

std::string asciiLower(std::string_view text);

/// Control characters become spaces, so that a name cannot steer a terminal or break an XML file.
std::string printable(std::string_view text);

/// At most about `bytes` long, cut between characters.
std::string abridged(std::string_view text, std::size_t bytes = 80);

std::vector<std::string_view> split(std::string_view text, char separator);
std::string joined(const std::vector<std::string>& parts, std::string_view separator = ", ");

}  // namespace millrace
