#include "core/io/open.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/io/benchmark_text.h"
#include "core/io/encoding.h"
#include "core/io/file.h"
#include "core/io/recording_file.h"
#include "core/io/sheets/workbooks.h"

namespace millrace {
namespace {

Shop choose(std::vector<Shop> shops, const std::string& wanted, const std::string& fileName) {
    if (shops.size() == 1 && wanted.empty()) return std::move(shops.front());
    std::vector<SeveralShops::Choice> choices;
    for (Shop& shop : shops) {
        if (!wanted.empty() && asciiLower(shop.name) == asciiLower(wanted)) return std::move(shop);
        choices.push_back({shop.name, shop.jobs.size(), shop.stages.size()});
    }
    for (std::size_t i = 0; i < shops.size(); ++i) {
        if (wanted == std::to_string(i + 1)) return std::move(shops[i]);
    }
    const Text what = wanted.empty() ? Text::tr("The file holds %1 shops.").arg(shops.size())
                                     : Text::tr("The file holds no shop “%1”.").arg(wanted);
    const Text advice =
        Text::tr("Choose one with --instance: %1.").arg(shops.size() == 1 ? "1" : joined(namesOf(choices)));
    throw SeveralShops(inFile({{"several-shops", {}, Text::join({what, advice}, " ")}}, fileName), choices);
}

/// Enough to tell the format by.
std::string decodeBeginning(std::string_view bytes, const std::string& encoding) {
    constexpr std::size_t kEnough = 400000;
    Problems ignored;
    for (std::size_t length = kEnough; length < std::min(kEnough + 4, bytes.size()); ++length) {
        try {
            if ((bytes[length] & 0xc0) != 0x80) return decodeText(bytes.substr(0, length), encoding, ignored);
        } catch (const InputError&) {
            // It may have been cut within a letter.
        }
    }
    return decodeText(bytes, encoding, ignored);
}

void warnOfZeros(const Shop& shop, Problems& warnings) {
    std::ptrdiff_t zeros = 0;
    for (const Job& job : shop.jobs) zeros += std::ranges::count_if(job.operations, &Operation::skipped);
    if (zeros == 0) return;
    warnings.push_back(
        {"zero-skips",
         {},
         Text::tr("Times of 0 skip their stage, which published results may not assume. There are %1.")
             .arg(zeros),
         Severity::Warning});
}

}  // namespace

ShopFormat recogniseFormat(std::string_view bytes, const std::string& fileName, const std::string& encoding) {
    if (isRecording(bytes)) {
        throw InputError(inFile(
            {{"recording", {}, Text::tr("This is the recording of a search, not a shop.")}}, fileName));
    }
    if (isWorkbook(bytes)) return ShopFormat::Tables;
    const std::string text = namingFile(fileName, [&] { return decodeBeginning(bytes, encoding); });
    const std::string_view content = trimmed(text);
    const std::string extension = extensionOf(fileName);
    const bool namedTable = extension == ".csv" || extension == ".tsv";
    if (content.starts_with('{') || (content.starts_with('[') && !namedTable)) return ShopFormat::Millrace;
    if (looksLikeBenchmark(text) &&
        !(namedTable && content.substr(0, content.find('\n')).find('\t') != std::string_view::npos))
        return ShopFormat::Benchmark;
    // A damaged JSON file is better explained as one than as a table.
    return !content.empty() && text.find("\"millrace-shop\"") != std::string::npos ? ShopFormat::Millrace
                                                                                   : ShopFormat::Tables;
}

OpenedShop openShop(const std::filesystem::path& path, const OpenOptions& options) {
    return openShop(readFile(path), path.string(), options);
}

OpenedShop openShop(std::string_view bytes, const std::string& fileName, const OpenOptions& options) {
    OpenedShop opened{.format = recogniseFormat(bytes, fileName, options.encoding)};
    if (opened.format == ShopFormat::Benchmark && options.import.delimiter != 0)
        opened.format = ShopFormat::Tables;
    if (opened.format == ShopFormat::Tables) {
        Import import = importSheets(
            readSheets(bytes, fileName, options.encoding, options.import.delimiter, opened.warnings),
            options.import);
        opened.warnings.insert(opened.warnings.end(), import.problems.begin(), import.problems.end());
        throwOnErrors(opened.warnings);
        opened.file.shop = std::move(*import.shop);
        opened.account = std::move(import.account);
        return opened;
    }
    const std::string text =
        namingFile(fileName, [&] { return decodeText(bytes, options.encoding, opened.warnings); });
    if (opened.format == ShopFormat::Millrace) {
        opened.file = namingFile(fileName, [&] { return readShopJson(text, opened.warnings); });
        if (opened.file.source) opened.file.source = foundBeside(std::move(*opened.file.source), fileName);
    } else {
        opened.file.shop = choose(namingFile(fileName, [&] { return readBenchmarks(text, opened.warnings); }),
                                  options.instance, fileName);
        warnOfZeros(opened.file.shop, opened.warnings);
    }
    opened.warnings = inFile(std::move(opened.warnings), fileName);
    return opened;
}

Timetable openSchedule(const std::filesystem::path& path, Problems& warnings) {
    Timetable timetable = namingFile(
        path.string(), [&] { return readScheduleJson(decodeText(readFile(path), {}, warnings), warnings); });
    warnings = inFile(std::move(warnings), path.string());
    return timetable;
}

}  // namespace millrace
