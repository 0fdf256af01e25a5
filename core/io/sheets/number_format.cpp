#include "core/io/sheets/number_format.h"

#include <cmath>

#include "core/base/strings.h"

namespace millrace {
namespace {

/// The first section's own letters, without quoted words, escapes, colours and currencies.
std::string placeholders(std::string_view code) {
    std::string kept;
    for (std::size_t i = 0; i < code.size() && code[i] != ';'; ++i) {
        if (code[i] == '\\' || code[i] == '_' || code[i] == '*') {
            ++i;
        } else if (code[i] == '"' || code[i] == '[') {
            const std::size_t end = std::min(code.find(code[i] == '"' ? '"' : ']', i + 1), code.size());
            const std::string_view inside = code.substr(i + 1, end - i - 1);
            if (code[i] == '[' && inside.find_first_not_of("hHmMsS") == std::string_view::npos) kept += 'h';
            i = end;
        } else {
            kept += code[i];
        }
    }
    return asciiLower(kept);
}

}  // namespace

NumberFormat NumberFormat::ofCode(std::string_view code) {
    const std::string letters = placeholders(code);
    const auto has = [&](const char* any) { return letters.find_first_of(any) != std::string::npos; };
    if (!code.empty() && code.find_first_not_of('0') == std::string_view::npos)
        return {Cell::Kind::Number, code.size()};
    if (letters.find("general") != std::string::npos || letters.find("standard") != std::string::npos)
        return {};
    if (has("dy")) return {has("hs") ? Cell::Kind::DateTime : Cell::Kind::Date};
    return {has("hs") ? Cell::Kind::Duration : has("m") ? Cell::Kind::Date : Cell::Kind::Number};
}

NumberFormat NumberFormat::builtIn(std::size_t id) {
    const auto within = [id](std::size_t first, std::size_t last) { return id >= first && id <= last; };
    if (id == 22) return {Cell::Kind::DateTime};
    if (within(18, 21) || within(32, 35) || within(45, 47) || within(55, 56)) return {Cell::Kind::Duration};
    return {within(14, 17) || within(27, 36) || within(50, 58) ? Cell::Kind::Date : Cell::Kind::Number};
}

Cell NumberFormat::apply(double number, bool from1904) const {
    Cell cell = Cell::ofNumber(number);
    if (paddedTo > 1 && paddedTo < 30 && number >= 0 && number == std::floor(number)) {
        const std::string digits = exactNumber(number);
        if (digits.size() < paddedTo) cell.text = std::string(paddedTo - digits.size(), '0') + digits;
    }
    if (kind == Cell::Kind::Number) return cell;
    if (std::abs(number) > 400000) return {Cell::Kind::Error, 0, "#####"};  // past the year 2995
    if (kind == Cell::Kind::Duration) return {kind, std::round(number * 86400e3) / 1e3};
    const double seconds = std::round((number - (from1904 ? 24107 : 25569)) * 86400);
    return {number == std::floor(number) ? kind : Cell::Kind::DateTime, seconds};
}

}  // namespace millrace
