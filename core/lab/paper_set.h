#pragma once

#include <filesystem>
#include <optional>

#include "core/lab/generator.h"
#include "core/lab/parallel.h"

namespace millrace {

/// All it takes to draw a shop again.
struct DrawnShop {
    ShopFactors factors;
    std::uint64_t seed = 1;

    bool operator==(const DrawnShop&) const = default;
};

struct PaperShop {
    std::string name;  ///< It spells out the factors, as in n20_m2_k2-3_p50-70_v2-3_s0.05-0.15_a.
    DrawnShop drawn;
};

inline constexpr std::size_t kPaperSetSize = 512;

/// The shops of section 5.1: two for each of the 256 combinations of factors, the smallest first. Fewer are a
/// sample of those in which each size, and each other level, appears about equally often.
std::vector<PaperShop> paperSet(std::uint64_t seed, std::size_t count = kPaperSetSize);

/// Of a shop or file that is named as paperSet() names them.
std::optional<ShopFactors> paperFactorsOf(std::string_view name);

/// A file for each shop. Returns false if it was stopped. Throws InputError.
bool writePaperSet(const std::filesystem::path& folder, const std::vector<PaperShop>& shops,
                   const LabControl& control);

/// As in 2-3.
template <class Number>
std::string rangeName(Range<Number> range);

}  // namespace millrace
