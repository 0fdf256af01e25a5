#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace millrace {

/// The words that files and the command line use for an enum whose values count up from zero.
template <class Enum, std::size_t Count>
struct Keywords {
    std::array<std::string_view, Count> words;

    std::string operator[](Enum value) const {
        return std::string(words.at(static_cast<std::size_t>(value)));
    }
    std::vector<std::string> all() const { return {words.begin(), words.end()}; }

    std::optional<Enum> find(std::string_view word) const {
        for (std::size_t i = 0; i < Count; ++i) {
            if (words[i] == word) return static_cast<Enum>(i);
        }
        return std::nullopt;
    }
};

}  // namespace millrace
