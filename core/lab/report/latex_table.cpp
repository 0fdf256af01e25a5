#include "core/lab/report/latex_table.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/lab/report/table_formats.h"

namespace millrace {
namespace {

/// More rows than this do not fit a page.
constexpr std::size_t kLongTable = 35;
/// Such a table cannot be scaled to the page, so it wraps text that is longer than this.
constexpr std::size_t kLongText = 24;

/// More columns than this would be scaled to tiny type on an upright page.
constexpr std::size_t kWideTable = 10;
/// A heading longer than this is broken, or it would make its column far wider than the numbers.
constexpr std::size_t kLongHeading = 9;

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

std::string stacked(const std::string& heading) {
    if (heading.size() <= kLongHeading) return escapeLatex(heading);
    std::vector<std::string> lines;
    const char gap = heading.find(':') != std::string::npos ? ':' : ' ';
    for (const std::string_view word : split(heading, gap)) {
        if (gap == ' ' && !lines.empty() && lines.back().size() + word.size() < kLongHeading) {
            lines.back() += ' ' + std::string(word);
        } else {
            lines.emplace_back(word);
        }
    }
    std::ranges::transform(lines, lines.begin(), escapeLatex);
    return lines.size() == 1 ? lines.front()
                             : "\\begin{tabular}[b]{@{}c@{}}" + joined(lines, "\\\\") + "\\end{tabular}";
}

std::string line(const std::vector<std::string>& cells) {
    return joined(cells, " & ") + " \\\\\n";
}

std::string headOf(const ResultTable& table, Text::Translator translate) {
    std::vector<std::string> groups;
    for (const auto& [words, columns] : table.groups(translate))
        groups.push_back("\\multicolumn{" + std::to_string(columns) + "}{c}{" + stacked(words) + '}');
    std::vector<std::string> headings;
    for (const ResultTable::Column& column : table.columns)
        headings.push_back(stacked(column.heading.render(translate)));
    return "\\toprule\n" + (groups.empty() ? "" : line(groups)) + line(headings) + "\\midrule\n";
}

std::string bodyOf(const ResultTable& table, Text::Translator translate, bool spaced) {
    std::string body;
    for (const std::vector<ResultCell>& row : table.rows) {
        std::vector<std::string> cells;
        for (const ResultCell& cell : row) {
            const std::string words = cell.render(translate);
            cells.push_back(cell.number && words.starts_with('-') ? "$-$" + words.substr(1)
                                                                  : escapeLatex(words));
        }
        body += line(cells) + (spaced ? "\\addlinespace[2pt]\n" : "");
    }
    return body + "\\bottomrule\n";
}

bool wraps(const ResultTable& table, std::size_t column) {
    return table.rows.size() > kLongTable && std::ranges::any_of(table.rows, [column](const auto& row) {
               return row[column].text.render().size() > kLongText;
           });
}

}  // namespace

std::string tableLatex(const ResultTable& table, Text::Translator translate) {
    std::vector<bool> wrapped(table.columns.size());
    for (std::size_t i = 0; i < wrapped.size(); ++i) wrapped[i] = wraps(table, i);
    const auto wrapping = static_cast<int>(std::count(wrapped.begin(), wrapped.end(), true));
    const std::string paragraph =
        ">{\\raggedright\\arraybackslash}p{" + roundedNumber(0.48 / std::max(1, wrapping)) + "\\linewidth}";
    std::string alignment;
    for (std::size_t i = 0; i < table.columns.size(); ++i)
        alignment += table.holdsNumbers(i) ? "r" : wrapped[i] ? paragraph : "l";
    const std::string head = headOf(table, translate);
    const std::string body = bodyOf(table, translate, wrapping > 0);
    const std::string caption = "\\caption{" + escapeLatex(table.title.render(translate)) + '}';
    const bool sideways = wrapping > 0 || table.columns.size() > kWideTable;
    if (table.rows.size() > kLongTable) {
        const std::string pages = "{\\scriptsize\\setlength{\\tabcolsep}{4pt}\n\\begin{longtable}{" +
                                  alignment + "}\n" + caption + " \\\\\n" + head + "\\endhead\n" + body +
                                  "\\end{longtable}}\n";
        return sideways ? "% Needs \\usepackage{array,booktabs,longtable,pdflscape}\n\\begin{landscape}\n" +
                              pages + "\\end{landscape}\n"
                        : "% Needs \\usepackage{booktabs,longtable}\n" + pages;
    }
    const std::string kind = sideways ? "sidewaystable" : "table";
    return std::string("% Needs \\usepackage{booktabs,graphicx") + (sideways ? ",rotating" : "") +
           "}\n\\begin{" + kind + "}\n\\centering\n" + caption +
           "\n\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n\\begin{tabular}{" +
           alignment + "}\n" + head + body + "\\end{tabular}}\n\\end{" + kind + "}\n";
}

}  // namespace millrace
