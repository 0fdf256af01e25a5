#include "core/lab/paper_set.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/io/file.h"
#include "core/io/shop_file.h"

namespace millrace {
namespace {

/// From the highest bits of the index down: jobs, stages, the four factors with two levels, and which of the
/// two shops.
ShopFactors factorsAt(std::size_t index) {
    const auto high = [index](int bit) { return (index >> bit & 1) != 0; };
    return {20 * static_cast<int>(1 + index / 128),
            2 * static_cast<int>(1 + index / 32 % 4),
            {2, high(4) ? 6 : 3},
            high(3) ? Range<int>{10, 100} : Range<int>{50, 70},
            {high(2) ? 1 : 2, 3},
            high(1) ? Range<double>{0.1, 0.3} : Range<double>{0.05, 0.15}};
}

std::string nameAt(std::size_t index) {
    const ShopFactors factors = factorsAt(index);
    return 'n' + std::to_string(factors.jobs) + "_m" + std::to_string(factors.stages) + "_k" +
           rangeName(factors.machines) + "_p" + rangeName(factors.work) + "_v" + rangeName(factors.speeds) +
           "_s" + rangeName(factors.setups) + (index % 2 == 0 ? "_a" : "_b");
}

/// Goes round the 16 sizes, and follows each pattern of levels with its opposite.
std::size_t sampled(std::size_t turn) {
    const std::size_t size = turn % 16;
    const std::size_t round = turn / 16;
    const std::size_t pattern = (3 * size + size / 8 + round / 2) % 8;
    return size % 4 * 128 + (size + size / 4) % 4 * 32 +
           ((round + size / 4) % 2 == 0 ? pattern : 15 - pattern) * 2 + round / 16;
}

}  // namespace

template <class Number>
std::string rangeName(Range<Number> range) {
    return exactNumber(range.low) + '-' + exactNumber(range.high);
}
template std::string rangeName(Range<int> range);
template std::string rangeName(Range<double> range);

std::vector<PaperShop> paperSet(std::uint64_t seed, std::size_t count) {
    if (count < 1 || count > kPaperSetSize) {
        throw InputError("bad-setting", Text::tr("shops of the paper's set"),
                         Text::tr("%1 is not between %2 and %3.").arg(count).arg(1).arg(kPaperSetSize));
    }
    std::vector<std::size_t> indices;
    while (indices.size() < count) indices.push_back(sampled(indices.size()));
    std::ranges::sort(indices);
    std::vector<PaperShop> shops;
    for (const std::size_t index : indices)
        shops.push_back({nameAt(index), {factorsAt(index), seed * 1000 + index}});
    return shops;
}

std::optional<ShopFactors> paperFactorsOf(std::string_view name) {
    static const std::vector<PaperShop> all = paperSet(1);
    const auto found =
        std::ranges::find_if(all, [&](const PaperShop& shop) { return name.starts_with(shop.name); });
    return found != all.end() ? std::optional(found->drawn.factors) : std::nullopt;
}

bool writePaperSet(const std::filesystem::path& folder, const std::vector<PaperShop>& shops,
                   const LabControl& control) {
    makeFolder(folder);
    return forEachInParallel(control, Text::tr("Writing shops"), shops.size(), [&](std::size_t i) {
        Shop shop = generateShop(shops[i].drawn.factors, shops[i].drawn.seed);
        shop.name = shops[i].name;
        writeFile(folder / (shops[i].name + ".json"), writeShopJson({std::move(shop)}));
    });
}

}  // namespace millrace
