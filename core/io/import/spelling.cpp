#include "core/io/import/spelling.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/base/unicode.h"

namespace millrace {

namespace {

/// Spaces and punctuation, but no symbols: two names may differ in nothing but a symbol.
bool isSeparator(char32_t c) {
    const bool isAlphanumeric = (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    return (c < 0xc0 && !isAlphanumeric) || c == U'×' || c == U'÷' || (c >= 0x2000 && c < 0x2040);
}

}  // namespace

std::string folded(std::string_view text) {
    if (std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; })) {
        std::string word = asciiLower(text);
        std::erase_if(word, isSeparator);
        return word;
    }
    // Signs such as º and ² must go before they are folded into letters and digits.
    const std::string plain = withoutAccents(text, [](char32_t c) { return c >= 0x80 && c < 0xc0; });
    std::string word = withoutAccents(caseless(plain), isSeparator);
    // Unicode does not count a stroke or a ligature as an accent.
    for (const auto& [letter, base] :
         {std::pair<std::string_view, char>{"ł", 'l'}, {"ø", 'o'}, {"đ", 'd'}, {"ð", 'd'}, {"æ", 'a'}}) {
        for (std::size_t at = word.find(letter); at != std::string::npos; at = word.find(letter, at))
            word.replace(at, letter.size(), 1, base);
    }
    return word;
}

std::string spellingOf(std::string_view name) {
    if (name.ends_with('.')) name.remove_suffix(1);
    std::string key = folded(name) + '|';
    for (std::size_t i = 0; i < name.size(); ++i) {
        const bool sign = name[i] > ' ' && name[i] < 0x7f && folded(name.substr(i, 1)).empty();
        if (sign) key += std::to_string(folded(name.substr(0, i)).size()) + name[i];
    }
    return key;
}

}  // namespace millrace
