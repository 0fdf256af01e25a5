#include "core/io/open.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/io/benchmark_text.h"
#include "core/io/encoding.h"
#include "core/io/file.h"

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
    Text what = wanted.empty() ? Text::tr("The file holds %1 shops.").arg(shops.size())
                               : Text::tr("The file holds no shop “%1”.").arg(wanted);
    const Text advice =
        Text::tr("Choose one with --instance: %1.").arg(shops.size() == 1 ? "1" : joined(namesOf(choices)));
    throw SeveralShops(inFile({{"several-shops", {}, Text::join({what, advice}, " ")}}, fileName), choices);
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

OpenedShop openShop(const std::filesystem::path& path, const OpenOptions& options) {
    return openShop(readFile(path), path.string(), options);
}

OpenedShop openShop(std::string_view bytes, const std::string& fileName, const OpenOptions& options) {
    OpenedShop opened;
    std::vector<Shop> benchmarks;
    namingFile(fileName, [&] {
        const std::string text = decodeText(bytes, options.encoding, opened.warnings);
        const std::string_view content = trimmed(text);
        if (content.empty()) throw InputError("empty-file", {}, Text::tr("The file is empty."));
        if (content.starts_with('{') || content.starts_with('[')) {
            opened.file = readShopJson(text, opened.warnings);
        } else if (looksLikeBenchmark(text)) {
            benchmarks = readBenchmarks(text);
        } else {
            throw InputError("unknown-format", {},
                             Text::tr("This is neither a Millrace shop nor one of the benchmark layouts."));
        }
    });
    if (!benchmarks.empty()) {
        opened.format = ShopFormat::Benchmark;
        opened.file.shop = choose(std::move(benchmarks), options.instance, fileName);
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
