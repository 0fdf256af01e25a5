#include "core/lab/report/table_formats.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/io/sheets/csv.h"

namespace millrace {
namespace {

/// More rows than this do not fit a page.
constexpr std::size_t kLongTable = 35;
/// Such a table cannot be scaled to the page, so it wraps text that is longer than this.
constexpr std::size_t kLongText = 24;

using Replacements = std::initializer_list<std::pair<std::string_view, std::string_view>>;

std::string replaced(std::string_view text, Replacements replacements) {
    std::string result;
    while (!text.empty()) {
        const auto* found = std::ranges::find_if(
            replacements, [&](const auto& pair) { return text.starts_with(pair.first); });
        result += found != replacements.end() ? found->second : text.substr(0, 1);
        text.remove_prefix(found != replacements.end() ? found->first.size() : 1);
    }
    return result;
}

std::string csvText(const Text& text) {
    return quotedField(guardFormula(text.render()), ',');
}

struct HeadingGroup {
    std::string words;
    std::size_t columns = 0;
};

/// Empty if the table has no groups.
std::vector<HeadingGroup> groupsOf(const ResultTable& table, Text::Translator translate) {
    std::vector<HeadingGroup> groups;
    for (const ResultTable::Column& column : table.columns) {
        const std::string words = column.group.render(translate);
        if (groups.empty() || groups.back().words != words) groups.push_back({words});
        ++groups.back().columns;
    }
    if (groups.size() == 1 && groups.front().words.empty()) groups.clear();
    return groups;
}

std::size_t widthOf(std::string_view text) {
    return std::ranges::count_if(text, [](char c) { return (c & 0xc0) != 0x80; });
}

}  // namespace

std::string escapeHtml(std::string_view text) {
    return replaced(text, {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}});
}

std::string escapeLatex(std::string_view text) {
    // Brackets and a star would be read as options of the line break before them.
    return replaced(text, {{"\\", "\\textbackslash{}"},
                           {"{", "\\{"},
                           {"}", "\\}"},
                           {"$", "\\$"},
                           {"&", "\\&"},
                           {"#", "\\#"},
                           {"%", "\\%"},
                           {"_", "\\_"},
                           {"^", "\\textasciicircum{}"},
                           {"~", "\\textasciitilde{}"},
                           {"<", "\\textless{}"},
                           {">", "\\textgreater{}"},
                           {"|", "\\textbar{}"},
                           {"`", "\\textasciigrave{}"},
                           {"\"", "\\texttt{\\char34}"},
                           {":", ":\\allowbreak{}"},
                           {"[", "{[}"},
                           {"]", "{]}"},
                           {"*", "{*}"},
                           {"-", "{-}"},
                           {"α", "$\\alpha$"},
                           {"β", "$\\beta$"},
                           {"ρ", "$\\rho$"},
                           {"χ", "$\\chi$"},
                           {"−", "$-$"}});
}

std::string tableCsv(const ResultTable& table) {
    std::vector<std::string> fields;
    for (const ResultTable::Column& column : table.columns) fields.push_back(quotedField(column.key, ','));
    std::string csv = joined(fields, ",") + '\n';
    for (const std::vector<ResultCell>& row : table.rows) {
        fields.clear();
        for (const ResultCell& cell : row)
            fields.push_back(cell.number ? exactNumber(*cell.number) : csvText(cell.text));
        csv += joined(fields, ",") + '\n';
    }
    return csv;
}

std::string curvesCsv(const Figure& figure) {
    std::string rows;
    for (const Plot& plot : figure.plots) {
        const auto* lines = std::get_if<LinePlot>(&plot);
        if (lines == nullptr) continue;
        for (const Curve& curve : lines->curves) {
            const std::string names =
                csvText(lines->frame.title.empty() ? lines->frame.xLabel : lines->frame.title) + ',' +
                csvText(curve.name);
            for (std::size_t i = 0; i < curve.x.size(); ++i) {
                rows +=
                    joined({names, exactNumber(curve.x[i]), exactNumber(curve.y[i]),
                            curve.low.empty() ? ","
                                              : exactNumber(curve.low[i]) + ',' + exactNumber(curve.high[i])},
                           ",") +
                    '\n';
            }
        }
    }
    return rows.empty() ? rows : "plot,curve,x,y,low,high\n" + rows;
}

std::string tableLatex(const ResultTable& table, Text::Translator translate) {
    const auto line = [](const std::vector<std::string>& cells) { return joined(cells, " & ") + " \\\\\n"; };
    std::string alignment;
    std::vector<std::string> cells;
    for (const auto& [words, columns] : groupsOf(table, translate))
        cells.push_back("\\multicolumn{" + std::to_string(columns) + "}{c}{" + escapeLatex(words) + '}');
    std::string head = "\\toprule\n" + (cells.empty() ? "" : line(cells));
    cells.clear();
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const bool wraps =
            table.rows.size() > kLongTable && std::ranges::any_of(table.rows, [i](const auto& row) {
                return row[i].text.render().size() > kLongText;
            });
        alignment += table.holdsNumbers(i) ? "r"
                     : wraps               ? ">{\\raggedright\\arraybackslash}p{0.22\\linewidth}"
                                           : "l";
        cells.push_back(escapeLatex(table.columns[i].heading.render(translate)));
    }
    head += line(cells) + "\\midrule\n";

    std::string body;
    for (const std::vector<ResultCell>& row : table.rows) {
        cells.clear();
        for (const ResultCell& cell : row) {
            const std::string words = cell.render(translate);
            cells.push_back(cell.number && words.starts_with('-') ? "$-$" + words.substr(1)
                                                                  : escapeLatex(words));
        }
        body += line(cells);
    }
    body += "\\bottomrule\n";
    const std::string caption = "\\caption{" + escapeLatex(table.title.render(translate)) + '}';
    if (table.rows.size() > kLongTable) {
        return "% Needs "
               "\\usepackage{array,booktabs,longtable}\n{\\scriptsize\\setlength{\\tabcolsep}{2pt}\n\\begin{"
               "longtable}{" +
               alignment + "}\n" + caption + " \\\\\n" + head + "\\endhead\n" + body + "\\end{longtable}}\n";
    }
    return "% Needs \\usepackage{booktabs,graphicx}\n\\begin{table}\n\\centering\n" + caption +
           "\n\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n\\begin{tabular}{" +
           alignment + "}\n" + head + body + "\\end{tabular}}\n\\end{table}\n";
}

std::string tableHtml(const ResultTable& table, Text::Translator translate) {
    std::vector<std::string> alignments;
    for (std::size_t i = 0; i < table.columns.size(); ++i)
        alignments.emplace_back(table.holdsNumbers(i) ? " align=\"right\">" : " align=\"left\">");
    std::string html =
        "<h3>" + escapeHtml(table.title.render(translate)) + "</h3>\n<table cellspacing=\"0\"><thead>";
    std::string groups;
    for (const auto& [words, columns] : groupsOf(table, translate))
        groups +=
            "<th class=\"group\" colspan=\"" + std::to_string(columns) + "\">" + escapeHtml(words) + "</th>";
    html += (groups.empty() ? "" : "<tr>" + groups + "</tr>") + "<tr>";
    for (std::size_t i = 0; i < table.columns.size(); ++i)
        html += "<th" + alignments[i] + escapeHtml(table.columns[i].heading.render(translate)) + "</th>";
    html += "</tr></thead>\n";
    for (const std::vector<ResultCell>& row : table.rows) {
        html += "<tr>";
        for (std::size_t i = 0; i < row.size(); ++i)
            html += "<td" + alignments[i] + escapeHtml(row[i].render(translate)) + "</td>";
        html += "</tr>\n";
    }
    return html + "</table>\n";
}

std::string tableText(const ResultTable& table) {
    std::vector<std::vector<std::string>> lines(1);
    for (const ResultTable::Column& column : table.columns)
        lines[0].push_back(Text::join({column.group, column.heading}, " ").render());
    for (const std::vector<ResultCell>& row : table.rows) {
        lines.emplace_back();
        for (const ResultCell& cell : row) lines.back().push_back(cell.render(nullptr));
    }
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        std::size_t width = 0;
        for (const auto& line : lines) width = std::max(width, widthOf(line[column]));
        const bool right = table.holdsNumbers(column);
        for (auto& line : lines)
            line[column].insert(right ? 0 : line[column].size(), width - widthOf(line[column]), ' ');
    }
    std::string text = table.title.render() + '\n';
    for (const auto& line : lines) text += joined(line, "  ") + '\n';
    return text;
}

}  // namespace millrace
