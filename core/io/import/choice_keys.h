#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/io/import/options.h"
#include "core/io/import/question.h"
#include "core/io/import/table.h"

namespace millrace {

/// How a choice names a table or a column, and which one it means.

bool namesTable(const std::string& key, const std::string& table, const ImportOptions& options);
TableChoices choicesFor(const std::string& table, const ImportOptions& options);

/// What follows "TABLE:" if the key names that table, and otherwise nothing.
std::optional<std::string> keyWithin(const std::string& key, const Table& table,
                                     const ImportOptions& options);

/// By its heading, or else by its letter. A leading $ asks for the letter.
std::optional<std::size_t> findColumn(const Grid& grid, const std::string& key);

/// The heading if that is enough, since tomorrow's file may have another name and more columns.
std::string columnKey(const std::vector<Table>& tables, const Table& table, std::size_t column);

Question::Answer roleAnswer(const std::vector<Table>& tables, const Table& table, std::size_t column,
                            Role role);

}  // namespace millrace
