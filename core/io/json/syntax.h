#pragma once

#include <string>
#include <string_view>

#include <nlohmann/json_fwd.hpp>

/// Private to core/io/json, so that nothing else depends on the JSON library.
namespace millrace::json {

/// Keeps keys in their order, which is right for writing, but slow to search.
using Written = nlohmann::ordered_json;
using Value = nlohmann::json;

/// Throws InputError for bad syntax, a repeated key, or nesting and sizes that no shop needs.
Value parse(std::string_view text);

/// Whole numbers without a fraction.
Written number(double value);

/// Laid out for people and for diffs: one job, machine, operation or matrix row a line.
std::string print(const Written& value);

}  // namespace millrace::json
