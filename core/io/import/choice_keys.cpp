#include "core/io/import/choice_keys.h"

#include <algorithm>

#include "core/base/strings.h"

namespace millrace {
namespace {

std::string quotedForShell(const std::string& value) {
    const auto isPlain = [](char c) {
        return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
               std::string_view("=-_./:").find(c) != std::string_view::npos;
    };
    if (std::ranges::all_of(value, isPlain)) return value;
    std::string quoted = "'";
    for (const char c : value) quoted += c == '\'' ? std::string(R"('\'')") : std::string(1, c);
    return quoted + '\'';
}

/// A single digit tells "Line 1" from "Line 2". Longer numbers are dates and counters.
std::string withoutLongNumbers(const std::string& name) {
    std::string rest;
    for (std::size_t at = 0; at < name.size();) {
        const std::size_t end = std::min(name.find_first_not_of("0123456789", at), name.size());
        rest += end - at > 1 ? '#' : name[at];
        at = std::max(end, at + 1);
    }
    return rest;
}

}  // namespace

std::string commandLineOf(const Mapping& choices) {
    std::vector<std::string> words;
    for (const auto& [option, value] : choices) {
        words.push_back("--" + option);
        if (!value.empty()) words.push_back(quotedForShell(value));
    }
    return joined(words, " ");
}

bool namesTable(const std::string& key, const std::string& table, const ImportOptions& options) {
    // "Orders (2)" is another table, but orders-0305.csv is the next day's orders-0304.csv.
    return key == table || (options.remembered && !table.ends_with(')') &&
                            withoutLongNumbers(key) == withoutLongNumbers(table));
}

TableChoices choicesFor(const std::string& table, const ImportOptions& options) {
    if (options.tables.contains(table)) return options.tables.at(table);
    for (const auto& [key, choices] : options.tables) {
        if (!key.empty() && !table.empty() && namesTable(key, table, options)) return choices;
    }
    return {};
}

std::optional<std::string> keyWithin(const std::string& key, const Table& table,
                                     const ImportOptions& options) {
    for (std::size_t at = key.find(':'); at != std::string::npos; at = key.find(':', at + 1)) {
        if (namesTable(key.substr(0, at), table.name, options)) return key.substr(at + 1);
    }
    return std::nullopt;
}

std::optional<std::size_t> findColumn(const Grid& grid, const std::string& key) {
    const auto first = [&](auto fits) -> std::optional<std::size_t> {
        for (std::size_t c = 0; grid.height() > 0 && c < grid.width(); ++c) {
            if (fits(c)) return c;
        }
        return std::nullopt;
    };
    const std::string lower = asciiLower(key);
    auto found =
        first([&](std::size_t c) { return asciiLower(printable(grid.at(0, c).display())) == lower; });
    if (!found)
        found =
            first([&](std::size_t c) { return asciiLower(Heading(grid.at(0, c).display()).name) == lower; });
    if (!found)
        found = first(
            [&](std::size_t c) { return grid.columnLabel(c) == key.substr(key.starts_with('$') ? 1 : 0); });
    return found;
}

std::string columnKey(const std::vector<Table>& tables, const Table& table, std::size_t column) {
    const std::string label = printable(table.columns[column].label);
    if (label.empty() || label.starts_with('-') || findColumn(table.grid, label) != column)
        return table.name + ":$" + table.grid.columnLabel(column);
    const bool elsewhere = std::ranges::any_of(
        tables, [&](const Table& other) { return &other != &table && findColumn(other.grid, label); });
    return elsewhere || label.size() <= 2 ? table.name + ':' + label : label;
}

Question::Answer roleAnswer(const std::vector<Table>& tables, const Table& table, std::size_t column,
                            Role role) {
    return {nameOf(role), {{"column", columnKey(tables, table, column) + '=' + kRoles[role]}}};
}

}  // namespace millrace
