#pragma once

#include <string_view>
#include <vector>

#include "core/shop/problem.h"
#include "core/shop/shop.h"

namespace millrace {

/// Whether the text begins like one of the layouts below.
bool looksLikeBenchmark(std::string_view text);

/// Reads the layouts of the public benchmark sets, told apart by their shape: Framinan and Carlier, Naderi,
/// Ruiz, Vallada and Ruiz, plain flow shops, Taillard and OR-Library. The last two may hold several shops;
/// each is then named. Throws InputError.
std::vector<Shop> readBenchmarks(std::string_view text, Problems& warnings);

}  // namespace millrace
