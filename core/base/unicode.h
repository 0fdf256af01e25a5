#pragma once

#include <string>
#include <string_view>

namespace millrace {

/// A key that is equal for texts that differ only in case or in the width of their letters, in any alphabet.
/// Text that is not UTF-8 is its own key.
std::string caseless(std::string_view text);

/// The text without the accents on Latin and Greek letters, and without those characters for which `dropped`
/// holds. Marks that make another letter, as in Cyrillic and Japanese, stay. So does text that is not UTF-8.
std::string withoutAccents(std::string_view text, bool (*dropped)(char32_t));

/// One character as UTF-8.
std::string utf8(char32_t character);

}  // namespace millrace
