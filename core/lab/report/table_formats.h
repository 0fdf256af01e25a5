#pragma once

#include "core/lab/report/report.h"

namespace millrace {

/// For programs: keys as headings, every digit, and no translation.
std::string tableCsv(const ResultTable& table);
/// The points of a figure's curves, or else its boxes, likewise; empty if it has neither.
std::string figureCsv(const Figure& figure);

std::string tableHtml(const ResultTable& table, Text::Translator translate = nullptr);
/// In columns, for a terminal.
std::string tableText(const ResultTable& table);

using Replacements = std::initializer_list<std::pair<std::string_view, std::string_view>>;
/// In one pass, so that no replacement is replaced again.
std::string replaced(std::string_view text, Replacements replacements);
std::string escapeHtml(std::string_view text);

}  // namespace millrace
