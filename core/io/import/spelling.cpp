#include "core/io/import/spelling.h"

#include "core/base/strings.h"

namespace millrace {

std::string folded(std::string_view text) {
    // The plain letters of U+00C0 to U+00FF.
    constexpr std::string_view kLatin = "aaaaaaaceeeeiiiidnooooo ouuuuy saaaaaaaceeeeiiiidnooooo ouuuuy y";
    std::string word;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto byte = [&](std::size_t ahead) {
            return i + ahead < text.size() ? static_cast<unsigned char>(text[i + ahead]) : 0;
        };
        char letter = text[i];
        if (byte(0) == 0xc3 && byte(1) >= 0x80 && byte(1) < 0xc0) {
            if (byte(1) == 0x9f) word += 's';
            letter = kLatin[byte(1) - 0x80];
            i += 1;
        } else if (byte(0) == 0xc2 ||
                   byte(0) == 0xcc) {  // signs, and accents that stand apart from their letter
            letter = ' ';
            i += 1;
        } else if (byte(0) == 0xef && (byte(1) == 0xbc || byte(1) == 0xbd)) {  // full-width forms
            letter = static_cast<char>(((byte(1) - 0xbc) * 0x40 + byte(2) - 0x60) & 0x7f);
            i += 2;
        } else if (byte(0) == 0xe2 && byte(1) == 0x80) {  // spaces, dashes and quotes
            letter = ' ';
            i += 2;
        }
        const bool kept = (letter & 0x80) != 0 || (letter >= '0' && letter <= '9') ||
                          ((letter | 0x20) >= 'a' && (letter | 0x20) <= 'z');
        if (kept) word += letter;
    }
    return asciiLower(word);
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
