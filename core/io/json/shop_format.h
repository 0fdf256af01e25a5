#pragma once

#include <string_view>

namespace millrace::json {

inline constexpr std::string_view kShopFormat = "millrace-shop";
/// The newest version. A shop that uses none of its rules is written as version 1.
inline constexpr int kShopVersion = 2;

}  // namespace millrace::json
