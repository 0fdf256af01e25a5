#include "core/lab/paper_set.h"

#include <algorithm>
#include <bit>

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

/// A fractional factorial design: each bit of the index is the parity of some bits of the turn. Every two
/// turns have each level once, every four each number of jobs and of stages, and from 16 on any two factors
/// are independent.
std::size_t sampled(std::size_t turn) {
    std::size_t index = 0;
    for (const std::size_t bits :
         {0b10, 0b1, 0b1010, 0b101, 0b11001, 0b110111, 0b1011101, 0b10011011, 0b100000000})
        index = 2 * index + std::popcount(turn & bits) % 2;
    return index;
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
