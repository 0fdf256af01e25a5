#include "core/io/sheets/number_format.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/strings.h"

namespace millrace {
namespace {

/// 27 years. So many days are a date, even where the format shows only the time.
constexpr double kDaysOfNoDuration = 10000;

struct FormatParts {
    std::string letters;  ///< The placeholders, in lower case.
    std::string before;
    std::string after;
    std::map<std::size_t, std::string> between;
};

/// Of the first section, without colours and conditions.
FormatParts partsOfFormat(std::string_view code) {
    FormatParts parts;
    const auto literal = [&](std::string_view words) {
        (parts.letters.empty() ? parts.before : parts.after) += words;
    };
    for (std::size_t i = 0; i < std::min<std::size_t>(code.size(), 255) && code[i] != ';'; ++i) {
        if (code[i] == '\\') {
            literal(code.substr(++i, 1));
        } else if (code[i] == '_' || code[i] == '*') {
            for (++i; i + 1 < code.size() && (code[i + 1] & 0xc0) == 0x80;) ++i;
        } else if (code[i] == '"' || code[i] == '[') {
            const std::size_t end = std::min(code.find(code[i] == '"' ? '"' : ']', i + 1), code.size());
            const std::string_view inside = code.substr(i + 1, end - i - 1);
            if (code[i] == '"') {
                literal(inside);
            } else if (inside.starts_with('$')) {
                literal(inside.substr(1, inside.find('-') - 1));
            } else if (inside.find_first_not_of("hHmMsS") == std::string_view::npos) {
                parts.letters += 'h';
            }
            i = end;
        } else if ((code[i] & 0x80) != 0 ||
                   std::string_view(" $%-").find(code[i]) != std::string_view::npos) {
            literal(code.substr(i, 1));
        } else {
            if ((code[i] == '0' || code[i] == '#') && !parts.after.empty())
                parts.between[parts.letters.size()] = std::exchange(parts.after, {});
            parts.letters += code[i];
        }
    }
    parts.letters = asciiLower(parts.letters);
    return parts;
}

}  // namespace

NumberFormat NumberFormat::ofCode(std::string_view code) {
    const FormatParts parts = partsOfFormat(code);
    const std::string& letters = parts.letters;
    const auto has = [&](const char* any) { return letters.find_first_of(any) != std::string::npos; };
    const bool general =
        letters.find("general") != std::string::npos || letters.find("standard") != std::string::npos;
    if (!general && has("dy")) return {has("hs") ? Cell::Kind::DateTime : Cell::Kind::Date};
    if (!general && has("hsm")) return {has("hs") ? Cell::Kind::Duration : Cell::Kind::Date};
    const bool zeros = letters.find_first_not_of('0') == std::string::npos;
    return {Cell::Kind::Number, zeros ? letters.size() : 0, parts.before, parts.after, false, parts.between};
}

NumberFormat NumberFormat::builtIn(std::size_t id) {
    const auto within = [id](std::size_t first, std::size_t last) { return id >= first && id <= last; };
    if (within(9, 10) || within(67, 68)) return {.after = "%"};
    if (id == 22 || id == 77) return {Cell::Kind::DateTime};
    if (within(34, 35) || within(52, 53) || within(55, 56))
        return {.kind = Cell::Kind::Duration, .dependsOnLocale = true};
    if (within(18, 21) || within(32, 33) || within(45, 47) || within(75, 76) || within(78, 80))
        return {Cell::Kind::Duration};
    const bool date = within(14, 17) || within(27, 36) || within(50, 58) || within(71, 74) || id == 81;
    return {date ? Cell::Kind::Date : Cell::Kind::Number};
}

Cell NumberFormat::apply(double number, bool from1904) const {
    if (kind == Cell::Kind::Number) {
        const bool pads = paddedTo > 1 && paddedTo < 30 && number >= 0 && number == std::floor(number);
        if (!pads && before.empty() && after.empty()) return Cell::ofNumber(number);
        std::string digits = after.starts_with('%') ? roundedNumber(100 * number, 10) : exactNumber(number);
        if (pads && digits.size() < paddedTo) digits.insert(0, paddedTo - digits.size(), '0');
        for (auto sign = between.rbegin(), end = digits.size() == paddedTo ? between.rend() : sign;
             pads && sign != end; ++sign)
            digits.insert(sign->first, sign->second);
        return numberShownAs(number, before + digits + after);
    }
    if (std::abs(number) > 400000) return {Cell::Kind::Error, 0, "#####"};  // past the year 2995
    if (kind == Cell::Kind::Duration && number < kDaysOfNoDuration)
        return {kind, std::round(number * 86400e3) / 1e3};
    const double seconds = std::round((number - (from1904 ? 24107 : 25569)) * 86400);
    const bool dayAlone = number == std::floor(number) && (kind == Cell::Kind::Date || dependsOnLocale);
    return {dayAlone ? Cell::Kind::Date : Cell::Kind::DateTime, seconds};
}

Cell numberShownAs(double number, std::string_view shown) {
    shown = trimmed(shown);
    const std::string lead = asciiLower(shown.substr(0, shown.find_first_of("0123456789")));
    const bool isName = !lead.empty() && lead[0] >= 'a' && lead[0] <= 'z' && lead.back() != ' ';
    if (isName) return Cell::ofText(shown);
    return {Cell::Kind::Number, number, shown == exactNumber(number) ? "" : std::string(shown)};
}

}  // namespace millrace
