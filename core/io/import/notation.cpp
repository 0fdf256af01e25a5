#include "core/io/import/notation.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/io/import/vocabulary.h"
#include "core/io/sheets/iso_times.h"

namespace millrace {
namespace {

constexpr std::string_view kDigits = "0123456789";
constexpr std::size_t kLongest = 60;

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
bool allDigits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isDigit);
}
int toInt(std::string_view digits) {
    return allDigits(digits) && digits.size() < 9 ? std::stoi(std::string(digits)) : -1;
}

/// Typographic spaces, signs and full-width digits as their plain forms.
std::string plain(std::string_view text) {
    std::string result(trimmed(text));
    if (std::ranges::all_of(result, [](char c) { return (c & 0x80) == 0; })) return result;
    for (const auto& [fancy, simple] :
         {std::pair{"\u00a0", ' '}, {"\u202f", ' '}, {"\u2009", ' '}, {"’", '\''}, {"−", '-'}}) {
        for (std::size_t at = result.find(fancy); at != std::string::npos; at = result.find(fancy))
            result.replace(at, std::string_view(fancy).size(), 1, simple);
    }
    for (std::size_t at = result.find("\xef\xbc"); at != std::string::npos && at + 2 < result.size();
         at = result.find("\xef\xbc", at + 1)) {
        result.replace(at, 3, 1, static_cast<char>((result[at + 2] & 0x3f) + 0x20));
    }
    return result;
}

std::optional<double> numberWith(std::string_view text, char point, char group) {
    const std::size_t sign = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
    const std::size_t end = std::min(text.find_first_of(std::string{point, 'e', 'E'}), text.size());
    const std::string_view whole = text.substr(sign, end - sign);
    std::string digits(text.substr(0, sign));
    if (const std::size_t mark = whole.find_first_not_of(kDigits); mark == std::string_view::npos) {
        digits += whole;
    } else {
        if (whole[mark] != group && whole[mark] != ' ' && whole[mark] != '\'') return std::nullopt;
        const auto groups = split(whole, whole[mark]);
        if (mark == 0 || mark > 3 || whole[0] == '0') return std::nullopt;
        for (std::size_t i = 0; i < groups.size(); ++i) {
            if (!allDigits(groups[i]) || (i > 0 && groups[i].size() != 3)) return std::nullopt;
            digits += groups[i];
        }
    }
    std::string rest(text.substr(end));
    if (rest.find(group) != std::string::npos) return std::nullopt;
    std::ranges::replace(rest, point, '.');
    return parseNumber(digits + rest);
}

/// 1:30 or 1:30:15, with any number of hours.
std::optional<double> clockSeconds(std::string_view text) {
    const auto parts = split(text, ':');
    if (parts.size() < 2 || parts.size() > 3 || toInt(parts[0]) < 0) return std::nullopt;
    double seconds = toInt(parts[0]) * 3600.0;
    for (std::size_t i = 1; i < parts.size(); ++i) {
        const int value = parts[i].size() == 2 ? toInt(parts[i]) : -1;
        if (value < 0 || value > 59) return std::nullopt;
        seconds += value * (i == 1 ? 60 : 1);
    }
    return seconds;
}

/// "1 h 30 min", "0 days 01:30:00" or "1 day, 12:00:00", in seconds.
std::optional<double> compoundSeconds(std::string_view text) {
    double seconds = 0;
    double lastUnit = 1e9;
    int parts = 0;
    for (; !text.empty(); ++parts) {
        if (const auto clock =
                lastUnit == 86400 ? clockSeconds(text.substr(0, text.find('.'))) : std::nullopt)
            return seconds + *clock +
                   parseNumber('0' + std::string(text.substr(std::min(text.find('.'), text.size()))))
                       .value_or(0);
        const std::size_t digits = std::min(text.find_first_not_of(kDigits), text.size());
        const std::size_t end = std::min(text.find_first_of(kDigits, digits), text.size());
        const std::string_view word = trimmed(text.substr(digits, end - digits));
        const auto unit = word == "m" && parts > 0 ? 60 : secondsOfUnit(word);
        const int count = toInt(text.substr(0, digits));
        if (count < 0 || !unit || *unit >= lastUnit) return std::nullopt;
        seconds += count * (lastUnit = *unit);
        text.remove_prefix(end);
    }
    return parts > 1 ? std::optional(seconds) : std::nullopt;
}

struct DateParts {
    std::vector<std::string> numbers;
    std::optional<int> month;
    bool dotted = false;
    bool valid = true;
};

DateParts splitDate(std::string_view text) {
    DateParts parts;
    std::vector<std::string> words(1);
    for (const char c : text) {
        const bool separator = std::string_view(" ,./-").find(c) != std::string_view::npos;
        if (!words.back().empty() && (separator || isDigit(c) != isDigit(words.back().back())))
            words.emplace_back();
        if (!separator) words.back() += c;
    }
    for (const std::string& word : words) {
        if (allDigits(word)) {
            parts.numbers.push_back(word);
        } else if (const auto month = monthNamed(word)) {
            parts.month = month;
        } else if (!word.empty() && !weekdayNamed(word)) {
            constexpr std::array kFillers{"de", "T", "st", "nd", "rd", "th", "年", "月", "日"};
            parts.valid = parts.valid && std::ranges::count(kFillers, word) > 0;
        }
    }
    parts.dotted = std::ranges::count(text, '.') >= 2;
    return parts;
}

}  // namespace

Readings<DecimalMark, double> readNumber(std::string_view text) {
    if (text.size() > kLongest) return {};
    if (allDigits(text)) {
        const auto number = parseNumber(text);
        return {{number, number}};
    }
    const std::string number = plain(text);
    return {{numberWith(number, '.', ','), numberWith(number, ',', '.')}};
}

Amount readAmount(std::string_view text) {
    if (const auto number = readNumber(text); number.any() || text.size() > kLongest) return {number};
    const std::string words = plain(text);
    if (words.empty()) return {};
    if (const auto seconds = words[0] == 'P' ? parseIsoDuration(words) : compoundSeconds(words))
        return {{{seconds, seconds}}, 1};
    const std::size_t end = words.find_last_of(kDigits) + 1;
    const std::string_view digits = std::string_view(words).substr(0, end);
    const std::string_view suffix = trimmed(std::string_view(words).substr(end));
    const auto unit = secondsOfUnit(suffix);
    if (const auto seconds = clockSeconds(digits); seconds && (suffix.empty() || unit == 3600))
        return {{{seconds, seconds}}, 1};
    return unit || suffix == "%" ? Amount{readNumber(digits), unit, !unit} : Amount();
}

std::optional<bool> readYesOrNo(std::string_view text) {
    const std::string word = trimmed(text).size() == 1 || !parseNumber(trimmed(text)) ? folded(text) : "";
    const auto isAmong = [&](std::string_view words) {
        return std::ranges::count(split(words, ' '), word) > 0;
    };
    if (isAmong("yes y true 1 ja j wahr si verdadero")) return true;
    if (isAmong("no n false 0 nein falsch falso")) return false;
    return std::nullopt;
}

std::optional<int> readTimeOfDay(std::string_view text) {
    std::string clock = asciiLower(plain(text));
    const std::size_t end = clock.find_last_of(kDigits) + 1;
    const std::string suffix = folded(clock.substr(end));
    clock.resize(end);
    if (const std::size_t dot = clock.find('.');
        dot != std::string::npos && std::ranges::count(clock, ':') == 2 && allDigits(clock.substr(dot + 1)))
        clock.resize(dot);
    const auto seconds = clockSeconds(clock);
    if (!seconds || *seconds > 86400) return std::nullopt;
    const int time = static_cast<int>(*seconds);
    if (suffix == "am" || suffix == "pm")
        return time < 13 * 3600 ? std::optional(time % 43200 + (suffix == "pm" ? 43200 : 0)) : std::nullopt;
    return suffix.empty() || suffix == "h" || suffix == "uhr" ? std::optional(time) : std::nullopt;
}

Readings<DateOrder, WrittenDate> readDate(std::string_view text) {
    if (text.size() > kLongest) return {};
    std::string date = plain(text);
    std::optional<int> time;
    if (const std::size_t colon = date.find(':'); colon != std::string::npos) {
        const std::size_t begin = colon == 0 ? 0 : date.find_last_not_of(kDigits, colon - 1) + 1;
        time = readTimeOfDay(date.substr(begin));
        if (!time) return {};
        date.resize(begin);
    }
    const DateParts parts = splitDate(date);
    const auto& numbers = parts.numbers;
    if (!parts.valid || numbers.size() != (parts.month ? 2U : 3U)) return {};

    const auto make = [&](const std::string& year, int month,
                          const std::string& day) -> std::optional<WrittenDate> {
        const auto made = year.size() == 3 || day.size() > 2
                              ? std::nullopt
                              : makeDate(toInt(year) + (year.size() == 2 ? 2000 : 0), month, toInt(day));
        return made ? std::optional(
                          WrittenDate{*made + std::chrono::seconds(time.value_or(0)), time.has_value()})
                    : std::nullopt;
    };
    const bool yearFirst = numbers[0].size() == 4;
    std::optional<WrittenDate> certain;
    if (parts.month) {
        certain = make(numbers[yearFirst ? 0 : 1], *parts.month, numbers[yearFirst ? 1 : 0]);
    } else if (yearFirst) {
        certain = make(numbers[0], toInt(numbers[1]), numbers[2]);
    } else if (parts.dotted) {  // nobody writes the month first with dots
        certain = make(numbers[2], toInt(numbers[1]), numbers[0]);
    } else {
        return {{make(numbers[2], toInt(numbers[1]), numbers[0]),
                 make(numbers[2], toInt(numbers[0]), numbers[1])}};
    }
    return {{certain, certain}};
}

}  // namespace millrace
