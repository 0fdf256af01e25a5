#pragma once

#include <string>
#include <string_view>

namespace millrace {

/// A key that is equal for texts that differ only in case or in the width of their letters, in any alphabet.
/// Text that is not UTF-8 is its own key.
std::string caseless(std::string_view text);

/// One character as UTF-8.
std::string utf8(char32_t character);

}  // namespace millrace
