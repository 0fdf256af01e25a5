#pragma once

#include <string_view>

namespace millrace::json {

inline constexpr std::string_view kShopFormat = "millrace-shop";
inline constexpr int kShopVersion = 1;

}  // namespace millrace::json
