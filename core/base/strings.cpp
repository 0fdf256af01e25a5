#include "core/base/strings.h"

#include <array>
#include <charconv>
#include <cmath>

namespace millrace {

std::string exactNumber(double value) {
    std::array<char, 64> buffer{};
    const double size = std::abs(value);
    const auto format =
        size == 0 || (size >= 1e-6 && size < 1e16) ? std::chars_format::fixed : std::chars_format::general;
    return {buffer.data(), std::to_chars(buffer.begin(), buffer.end(), value + 0.0, format).ptr};
}

std::string roundedNumber(double value, int decimals) {
    const double scale = std::pow(10.0, decimals);
    return exactNumber(std::round(value * scale) / scale);
}

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value))
        return std::nullopt;
    return value;
}

std::string_view trimmed(std::string_view text) {
    static constexpr std::array<std::string_view, 6> kSpaces{"\u00a0", "\u2009", "\u200b",
                                                             "\u202f", "\u3000", "\ufeff"};
    const auto blank = [](char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; };
    const auto plain = [](char c) { return c > ' ' && c < '\x7f'; };
    for (std::size_t before = 0; before != text.size();) {
        while (!text.empty() && blank(text.front())) text.remove_prefix(1);
        while (!text.empty() && blank(text.back())) text.remove_suffix(1);
        if (text.empty() || (plain(text.front()) && plain(text.back()))) break;
        before = text.size();
        for (const std::string_view space : kSpaces) {
            if (text.starts_with(space)) text.remove_prefix(space.size());
            if (text.ends_with(space)) text.remove_suffix(space.size());
        }
    }
    return text;
}

std::string asciiLower(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return result;
}

std::string printable(std::string_view text) {
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto byte = static_cast<unsigned char>(text[i]);
        const bool highControl =
            byte == 0xc2 && i + 1 < text.size() && static_cast<unsigned char>(text[i + 1]) < 0xa0;
        const bool nonCharacter = text.substr(i, 3) == "\xef\xbf\xbe" || text.substr(i, 3) == "\xef\xbf\xbf";
        result += byte < 0x20 || byte == 0x7f || highControl || nonCharacter ? ' ' : text[i];
        if (highControl) i += 1;
        if (nonCharacter) i += 2;
    }
    return result;
}

std::string abridged(std::string_view text, std::size_t bytes) {
    if (text.size() <= bytes) return std::string(text);
    while (bytes > 0 && (static_cast<unsigned char>(text[bytes]) & 0xc0) == 0x80) --bytes;
    return std::string(text.substr(0, bytes)) + "…";
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        parts.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    parts.push_back(text);
    return parts;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string result;
    for (const std::string& part : parts) {
        if (&part != parts.data()) result += separator;
        result += part;
    }
    return result;
}

}  // namespace millrace
