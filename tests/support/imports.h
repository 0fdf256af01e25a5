#pragma once

#include <QString>
#include <string>
#include <vector>

#include "core/io/import/import.h"

namespace millrace::test {

/// Names and contents.
using TableFiles = std::vector<std::pair<std::string, std::string>>;

struct Imported {
    Shop shop;
    QString codes;
    QString words;  ///< Problems and account.
    std::vector<Question> questions;
};

Imported imported(const TableFiles& files, const ImportOptions& options = {});
Imported imported(const std::string& csv, const ImportOptions& options = {});

}  // namespace millrace::test
