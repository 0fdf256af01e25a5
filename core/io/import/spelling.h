#pragma once

#include <string>
#include <string_view>

namespace millrace {

/// Lower case, without accents, spaces and punctuation: "Rüst-Zeit " and "rustzeit" are one word.
std::string folded(std::string_view text);

/// Equal for names that differ only in case, accents or a final full stop. "M1-2" and "M12" stay apart.
std::string spellingOf(std::string_view name);

}  // namespace millrace
