#pragma once

#include "core/lab/report/report.h"

namespace millrace {

/// For programs: keys as headings, every digit, and no translation.
std::string tableCsv(const ResultTable& table);
/// The points of a figure's curves likewise; empty if it has none.
std::string curvesCsv(const Figure& figure);

/// Its first line names the packages that it needs.
std::string tableLatex(const ResultTable& table, Text::Translator translate = nullptr);
std::string tableHtml(const ResultTable& table, Text::Translator translate = nullptr);
/// In columns, for a terminal.
std::string tableText(const ResultTable& table);

std::string escapeHtml(std::string_view text);
std::string escapeLatex(std::string_view text);

}  // namespace millrace
