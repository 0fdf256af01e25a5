#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/io/import/question.h"
#include "core/io/import/table.h"

namespace millrace {

/// The sheets of a workbook, or a CSV or TSV file as one sheet. Throws InputError, naming the file.
std::vector<Sheet> readSheets(std::string_view bytes, const std::string& fileName,
                              const std::string& encoding, Problems& warnings);
/// The same with ImportOptions::delimiter.
std::vector<Sheet> readSheets(std::string_view bytes, const std::string& fileName,
                              const std::string& encoding, char delimiter, Problems& warnings);

/// What was made of the sheets, for the user to check.
struct Account {
    std::vector<Text> understood;
    std::vector<Text> ignored;
};

struct Import {
    /// They refer to the sheets.
    std::vector<Table> tables;
    /// There unless `problems` has errors. It is not validated yet.
    std::optional<Shop> shop;
    /// Those found, even without a shop.
    std::vector<std::string> stages;
    Problems problems;
    Account account;
    /// Each is among the problems too.
    std::vector<Question> questions;
};

/// Makes a shop of whatever tables the sheets hold. docs/importing.md says which it knows.
Import importSheets(const std::vector<Sheet>& sheets, const ImportOptions& options);

}  // namespace millrace
