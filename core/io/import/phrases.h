#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/io/import/vocabulary.h"

namespace millrace {

/// Reads a heading word by word, so that from_sku, "Run Time (std)" and OrderQty need no entry in the
/// vocabulary.

struct Word {
    std::string text;  ///< Folded. A slash, "pro", "je" and "por" all become "per".
    std::size_t at;
};

/// Cut at spaces, signs, digits and capitals.
std::vector<Word> wordsOf(std::string_view label);

/// Whether `word` is one of the `words`, which are parted by spaces.
bool among(std::string_view words, std::string_view word);
/// Whether any word of the label is one of them.
bool mentions(std::string_view label, std::string_view words);

/// Whether the text stands in ‹angle quotes›.
bool isLiteral(std::string_view text);
/// Of a folded word of the vocabulary, perhaps with "ID" or "number" attached.
std::optional<Role> roleOfWord(const std::string& word);
std::optional<Role> roleOfPhrase(std::string_view label);

struct TimeMeasure {
    std::optional<double> seconds;
    Heading::Measure measure = Heading::Measure::Job;
};

/// h, min/pc, hours per 100 pieces, pcs/h
std::optional<TimeMeasure> readUnit(std::string_view text);
/// kg, €, °C
bool isOtherUnit(std::string_view text);
/// What follows the number in "2.5 h/100 pcs".
std::string_view suffixOf(std::string_view amount);

/// A production line or cell.
bool meansLine(std::string_view label);

/// "Press" for "Press 12", "Press12" or "Press B". The whole name if it is not numbered.
std::string stemOf(const std::string& name);

}  // namespace millrace
