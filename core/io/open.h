#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "core/io/import/import.h"
#include "core/io/shop_file.h"

namespace millrace {

struct OpenOptions {
    std::string instance;  ///< Which shop of a file that holds several: its name, or its number from 1.
    std::string encoding;  ///< Of a text file that is not Unicode.
    ImportOptions import;
    /// The choices that the options were set from, to be saved with the shop.
    Mapping mapping;
};

enum class ShopFormat { Millrace, Benchmark, Tables };

/// From the content; the name only settles what that leaves open. Throws InputError for what is not text or a
/// workbook.
ShopFormat recogniseFormat(std::string_view bytes, const std::string& fileName,
                           const std::string& encoding = {});

struct OpenedShop {
    ShopFile file;
    ShopFormat format = ShopFormat::Millrace;
    Problems warnings;
    Account account;  ///< Of tables.
};

/// The file holds several shops, and OpenOptions::instance names none of them.
class SeveralShops : public InputError {
public:
    struct Choice {
        std::string name;
        std::size_t jobs;
        std::size_t stages;
    };

    SeveralShops(Problems problems, std::vector<Choice> choices)
        : InputError(std::move(problems)), choices_(std::move(choices)) {}

    const std::vector<Choice>& choices() const { return choices_; }

private:
    std::vector<Choice> choices_;
};

/// Reads a shop in any format, recognised from the content. It is not validated yet.
/// Throws InputError; errors and warnings name the file.
OpenedShop openShop(const std::filesystem::path& path, const OpenOptions& options = {});
OpenedShop openShop(std::string_view bytes, const std::string& fileName, const OpenOptions& options);

Timetable openSchedule(const std::filesystem::path& path, Problems& warnings);

}  // namespace millrace
