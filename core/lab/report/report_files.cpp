#include "core/lab/report/report_files.h"

#include "core/io/file.h"
#include "core/lab/report/latex_table.h"
#include "core/lab/report/table_formats.h"

namespace millrace {
namespace {

constexpr const char* kStyle =
    "body{font:15px/1.5 Inter,system-ui,sans-serif;color:#1c2430;background:#fff;max-width:64em;margin:2em "
    "auto;padding:0 1em}"
    "h2{margin-top:1.8em;border-bottom:1px solid #d7dde5}h3{font-size:1em;margin:1.4em 0 .4em}"
    "table{display:block;overflow-x:auto;font-size:14px;font-variant-numeric:tabular-nums}td,th{padding:3px "
    "10px}"
    "th{border-bottom:1px solid #9aa3b0}th.group{border-bottom:0}tbody tr:nth-child(even){background:#f3f5f8}"
    "img{max-width:100%;margin:1em 0}";

}  // namespace

std::string reportHtml(const Report& report, const FigurePainter& paint, Text::Translator translate) {
    const auto words = [translate](const Text& text) { return escapeHtml(text.render(translate)); };
    std::string html = "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><meta name=\"viewport\" "
                       "content=\"width=device-width\">\n<title>" +
                       words(report.title) + "</title>\n<style>" + kStyle + "</style></head>\n<body><h1>" +
                       words(report.title) + "</h1>\n";
    for (const ReportSection& section : report.sections) {
        html += "<h2>" + words(section.title) + "</h2>\n";
        for (const Text& paragraph : section.paragraphs) html += "<p>" + words(paragraph) + "</p>\n";
        for (const ResultTable& table : section.tables)
            html += table.rows.empty() ? "" : tableHtml(table, translate);
        for (const Figure& figure : section.figures) {
            html +=
                paint ? "<img alt=\"" + words(Text::join({figure.title, figure.caption}, ". ")) +
                            "\" src=\"" + paint(figure) + "\">\n"
                      : "<p>" +
                            words(Text::tr("To draw the figure “%1”, run millrace-cli report on this folder.")
                                      .arg(figure.title)) +
                            "</p>\n";
        }
    }
    return html + "</body></html>\n";
}

void writeReportFiles(const std::filesystem::path& folder, const Report& report, const FigurePainter& paint,
                      Text::Translator translate) {
    makeFolder(folder);
    for (const ReportSection& section : report.sections) {
        for (const ResultTable& table : section.tables) {
            writeFile(folder / (table.id + ".csv"), tableCsv(table));
            writeFile(folder / (table.id + ".tex"), tableLatex(table, translate));
        }
        for (const Figure& figure : section.figures) {
            if (const std::string csv = figureCsv(figure); !csv.empty())
                writeFile(folder / (figure.id + ".csv"), csv);
        }
    }
    writeFile(folder / "report.html", reportHtml(report, paint, translate));
}

}  // namespace millrace
