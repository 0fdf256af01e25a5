#include "core/io/sheets/csv.h"

#include <algorithm>
#include <functional>
#include <map>

#include "core/base/strings.h"
#include "core/io/encoding.h"

namespace millrace {
namespace {

using Visit = std::function<void(std::size_t row, std::size_t column, std::string_view field)>;

/// The end of the quoted field that opens at `open`, or npos if it is not closed before a delimiter.
std::size_t unquote(std::string_view text, std::size_t open, char delimiter, std::string& field) {
    field.clear();
    for (std::size_t at = open + 1;;) {
        const std::size_t quote = text.find('"', at);
        if (quote == std::string_view::npos) return quote;
        field += text.substr(at, quote - at);
        if (text.substr(quote, 2) != "\"\"") {
            const std::size_t end = std::min(text.find_first_not_of(' ', quote + 1), text.size());
            return end == text.size() || text[end] == delimiter || text[end] == '\n' ? end
                                                                                     : std::string_view::npos;
        }
        field += '"';
        at = quote + 2;
    }
}

/// Returns where the first quote stands that opens a field and never closes, or npos.
std::size_t scan(std::string_view text, char delimiter, const Visit& visit) {
    std::size_t unclosed = std::string_view::npos;
    std::string quoted;
    for (std::size_t at = 0, row = 0, column = 0; at < text.size() || (at == text.size() && column > 0);) {
        std::size_t first = at;
        while (first < text.size() && text[first] == ' ') ++first;
        const bool opens = first < text.size() && text[first] == '"';
        std::size_t end = opens ? unquote(text, first, delimiter, quoted) : std::string_view::npos;
        if (end != std::string_view::npos) {
            visit(row, column, quoted);
        } else {
            for (end = at; end < text.size() && text[end] != delimiter && text[end] != '\n';) ++end;
            const std::string_view field = text.substr(at, end - at);
            if (opens && std::ranges::count(field, '"') % 2 == 1) unclosed = std::min(unclosed, first);
            visit(row, column, field);
        }
        const bool lineEnds = end == text.size() || text[end] == '\n';
        row += lineEnds ? 1 : 0;
        column = lineEnds ? 0 : column + 1;
        at = end + 1;
    }
    return unclosed;
}

constexpr std::string_view kDelimiters = "\t;|,";

bool isFigure(std::string_view field) {
    field = trimmed(field);
    return field.find_first_of("0123456789") != std::string_view::npos &&
           field.find_first_not_of("0123456789.,:-/ ") == std::string_view::npos;
}

/// 1 for a number, and -1 for a field that another delimiter would cut a number from.
int fitOfField(std::string_view field, char delimiter) {
    if (isFigure(field)) return 1;
    const auto frees = [&](char other) {
        return other != delimiter && field.find(other) != std::string_view::npos &&
               std::ranges::any_of(split(field, other), isFigure);
    };
    return std::ranges::any_of(kDelimiters, frees) ? -1 : 0;
}

/// The table is the largest set of lines of one width. Titles and notes are not in it, and have no say.
char detectDelimiter(std::string_view text) {
    char best = ',';
    std::optional<std::pair<int, int>> bestScore;
    for (const char delimiter : kDelimiters) {
        std::vector<std::pair<std::size_t, int>> lines;  // the last column, and the fit
        scan(text.substr(0, 200000), delimiter, [&](std::size_t, std::size_t column, std::string_view field) {
            if (column == 0) lines.emplace_back();
            lines.back() = {column, lines.back().second + fitOfField(field, delimiter)};
        });
        std::map<std::size_t, std::pair<int, int>> tables;  // by width: the lines, and their fit
        for (std::size_t i = 0; i < lines.size(); ++i) {
            const auto [last, fit] = lines[i];
            if (last == 0) continue;
            const bool underHeadings =
                i > 0 && lines[i - 1] == std::pair(last, 0) && fit > 0 && tables[last].second == 0;
            tables[last] = {tables[last].first + 1,
                            tables[last].second + std::clamp(fit, -1, 1) + (underHeadings ? 2 : 0)};
        }
        for (const auto& [last, table] : tables) {
            const std::pair score(table.first + table.second, table.first);
            if (score > bestScore) std::tie(best, bestScore) = std::pair(delimiter, score);
        }
    }
    return best;
}

bool startsFormula(std::string_view text) {
    const std::size_t first = text.find_first_not_of("' \t\r\n");
    return first != std::string_view::npos &&
           std::string_view("=+-@").find(text[first]) != std::string_view::npos;
}

}  // namespace

Sheet readCsv(std::string_view text, char chosen) {
    const std::string_view whole = text;
    std::string line = asciiLower(text.substr(0, std::min<std::size_t>(text.find('\n'), 100)));
    std::erase(line, '"');
    const bool declared = line.starts_with("sep=") && line.size() >= 5;
    if (declared) text.remove_prefix(std::min(text.find('\n'), text.size()));
    const char delimiter = chosen != 0 ? chosen : declared ? line[4] : detectDelimiter(text);

    SheetCollector collector;
    collector.beginSheet({});
    const std::size_t unclosed =
        scan(text, delimiter, [&](std::size_t row, std::size_t column, std::string_view field) {
            // ="007" is how programs keep Excel from dropping the zeros.
            if (field.starts_with("=\"") && field.size() > 2 && field.find('"', 2) == field.size() - 1)
                field = field.substr(2, field.size() - 3);
            collector.put(row, column, Cell::ofText(unguardFormula(field)));
        });
    if (unclosed != std::string_view::npos) {
        throw InputError("unclosed-quote", lineAt(whole, unclosed + whole.size() - text.size()),
                         Text::tr("A quote opens a cell here and is never closed."));
    }
    collector.sheets.front().delimiter = delimiter;
    return std::move(collector.sheets.front());
}

std::vector<std::vector<std::string>> splitFields(std::string_view text, char delimiter) {
    std::vector<std::vector<std::string>> rows;
    scan(text, delimiter, [&](std::size_t, std::size_t column, std::string_view field) {
        if (column == 0) rows.emplace_back();
        rows.back().emplace_back(field);
    });
    return rows;
}

std::string quotedField(std::string_view text, char delimiter) {
    // A spreadsheet set up for another country splits CSV at semicolons or tabs.
    if (text.find_first_of(delimiter == '\t' ? "\"\r\n\t" : "\"\r\n\t,;") == std::string_view::npos)
        return std::string(text);
    std::string quoted = "\"";
    for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
    return quoted + '"';
}

std::string guardFormula(std::string_view text) {
    return (startsFormula(text) ? "'" : "") + std::string(text);
}

std::string_view unguardFormula(std::string_view text) {
    return text.starts_with('\'') && startsFormula(text) ? text.substr(1) : text;
}

std::string writeCsv(const Sheet& sheet) {
    std::string csv = "\ufeff";
    for (const Sheet::Row& row : sheet.rows) {
        std::vector<std::string> fields;
        for (const Cell& cell : row.cells)
            fields.push_back(cell.kind == Cell::Kind::Text ? quotedField(guardFormula(cell.text), ',')
                                                           : cell.display());
        csv += joined(fields, ",") + '\n';
    }
    return csv;
}

}  // namespace millrace
