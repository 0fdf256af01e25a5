#include <algorithm>
#include <array>
#include <charconv>
#include <clocale>
#include <cstdlib>
#include <filesystem>
#include <map>
#include <memory>
#include <set>

#include <unistd.h>
#include <xlsxwriter.h>

#include "core/base/strings.h"
#include "core/base/unicode.h"
#include "core/io/archive.h"
#include "core/io/file.h"
#include "core/io/sheets/workbooks.h"
#include "core/io/sheets/zipped_xml.h"

namespace millrace {
namespace {

[[noreturn]] void fail(std::string_view cause) {
    throw InputError("cannot-write", {}, Text::tr("The workbook cannot be made: %1").arg(cause));
}

void check(lxw_error error) {
    if (error != LXW_NO_ERROR) fail(lxw_strerror(error));
}

/// The library prints numbers with printf, which writes a decimal comma in many locales and so corrupts the
/// file.
class DecimalPoints {
public:
    DecimalPoints() : plain_(newlocale(LC_ALL_MASK, "C", nullptr)), before_(uselocale(plain_)) {}
    DecimalPoints(const DecimalPoints&) = delete;
    ~DecimalPoints() {
        uselocale(before_);
        freelocale(plain_);
    }

private:
    locale_t plain_;
    locale_t before_;
};

/// This version of the library writes only to files.
struct ScratchFile {
    std::string path;

    ScratchFile() {
        std::error_code ignored;
        path = std::filesystem::temp_directory_path(ignored) / "millrace-XXXXXX";
        const int descriptor = mkstemp(path.data());
        if (descriptor < 0) fail(std::generic_category().message(errno));
        close(descriptor);
    }
    ScratchFile(const ScratchFile&) = delete;
    ~ScratchFile() { unlink(path.c_str()); }
};

/// The library keeps 16 digits, and some doubles need 17.
bool survives(double number) {
    std::array<char, 40> digits{};
    char* end = std::to_chars(digits.begin(), digits.end(), number, std::chars_format::general, 16).ptr;
    return parseNumber({digits.data(), end}) == number;
}

/// Uses Excel's escapes for the characters that XML forbids, and for an underscore that would look like one.
std::string escaped(std::string_view text) {
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (static_cast<unsigned char>(text[i]) < 0x20 && text[i] != '\n' && text[i] != '\t') {
            result += std::string("_x00") + "01"[text[i] / 16] + "0123456789ABCDEF"[text[i] % 16] + '_';
        } else if (text.substr(i, 3) == "\xef\xbf\xbe" || text.substr(i, 3) == "\xef\xbf\xbf") {
            i += 2;
            result += text[i] == '\xbe' ? "_xFFFE_" : "_xFFFF_";
        } else {
            result += text.substr(i, 2) == "_x" && i + 6 < text.size() && text[i + 6] == '_'
                          ? "_x005F_"
                          : text.substr(i, 1);
        }
    }
    // The library would take this for its own rich text, and write it as markup.
    return result.starts_with("<r>") ? "_x003C_" + result.substr(1) : result;
}

std::size_t widthOf(const Cell& cell) {
    if (cell.kind != Cell::Kind::Text) return cell.kind == Cell::Kind::Number ? 8 : cell.empty() ? 0 : 17;
    std::size_t width = 0;
    for (const unsigned char byte : cell.text) width += byte >= 0xe3 ? 2 : (byte & 0xc0) != 0x80 ? 1 : 0;
    return width;
}

bool holdsNumbers(const Sheet& sheet, std::size_t column) {
    return std::ranges::any_of(sheet.rows, [column](const Sheet::Row& row) {
        return column < row.cells.size() && !row.cells[column].empty() &&
               row.cells[column].kind != Cell::Kind::Text;
    });
}

class Writer {
public:
    explicit Writer(const std::string& path) : book_(workbook_new(path.c_str()), lxw_workbook_free) {
        if (!book_) fail("out of memory");
        for (lxw_format** style : {&text_, &header_, &numberHeader_}) {
            format_set_num_format(*style = workbook_add_format(book_.get()), "@");
            format_set_align(*style, style == &numberHeader_ ? LXW_ALIGN_RIGHT : LXW_ALIGN_LEFT);
            format_set_indent(*style, style == &numberHeader_ ? 0 : 1);  // away from a number to its left
        }
        for (lxw_format* style : {header_, numberHeader_}) {
            format_set_bold(style);
            format_set_bg_color(style, 0xe9eef5);
            format_set_bottom(style, LXW_BORDER_THIN);
        }
        format_set_text_wrap(text_);
        format_set_bold(title_ = workbook_add_format(book_.get()));
        format_set_font_size(title_, 14);
    }

    void add(const Sheet& sheet) {
        lxw_worksheet* out = workbook_add_worksheet(book_.get(), uniqueName(sheet.name).c_str());
        if (out == nullptr) fail(sheet.name);
        const lxw_row_t headings = sheet.titled ? 1 : 0;
        std::vector<std::size_t> widths;
        for (const auto& [index, cells] : sheet.rows) {
            widths.resize(std::max(widths.size(), cells.size()), 6);
            for (std::size_t column = 0; column < cells.size(); ++column) {
                put(out, static_cast<lxw_row_t>(index), static_cast<lxw_col_t>(column), cells[column],
                    sheet.exactNumbers,
                    index < headings              ? title_
                    : index > headings            ? text_
                    : holdsNumbers(sheet, column) ? numberHeader_
                                                  : header_);
                if (index < headings) continue;
                widths[column] = std::max(widths[column], std::min<std::size_t>(widthOf(cells[column]), 70));
            }
        }
        for (std::size_t i = 0; i < widths.size(); ++i) {
            const auto column = static_cast<lxw_col_t>(i);
            // A column of names is text throughout, so that a 007 typed into it stays 007.
            const bool names = i == 0 && !sheet.titled && sheet.rows.size() > 1 &&
                               sheet.rows[1].cells.at(0).kind == Cell::Kind::Text;
            check(worksheet_set_column(out, column, column, static_cast<double>(widths[i]) + 4,
                                       names ? text_ : nullptr));
        }
        worksheet_freeze_panes(out, headings + 1, 0);
        check(worksheet_repeat_rows(out, 0, headings));
        worksheet_set_landscape(out);
        worksheet_gridlines(out, LXW_SHOW_ALL_GRIDLINES);
        if (widths.size() < 16) worksheet_fit_to_pages(out, 1, 0);
        check(worksheet_set_header(out, "&L&A&R&P / &N"));
    }

    void close() { check(workbook_close(book_.release())); }

private:
    lxw_format* format(const char* code) {
        lxw_format*& known = formats_[code];
        if (known == nullptr) format_set_num_format(known = workbook_add_format(book_.get()), code);
        return known;
    }

    void put(lxw_worksheet* out, lxw_row_t row, lxw_col_t column, const Cell& cell, bool exact,
             lxw_format* asText) {
        const auto days = [&](double from, const char* code) {
            check(worksheet_write_number(out, row, column, from + cell.number / 86400, format(code)));
        };
        if (cell.empty()) return;
        if (cell.kind == Cell::Kind::Date) return days(25569, "yyyy-mm-dd");
        if (cell.kind == Cell::Kind::DateTime)
            return days(25569, cell.time().time_since_epoch().count() % 60 == 0 ? "yyyy-mm-dd hh:mm"
                                                                                : "yyyy-mm-dd hh:mm:ss");
        if (cell.kind == Cell::Kind::Duration) return days(0, "[hh]:mm");
        if (cell.kind == Cell::Kind::Number && (!exact || survives(cell.number)))
            return check(worksheet_write_number(out, row, column, cell.number, nullptr));
        check(worksheet_write_string(out, row, column, escaped(cell.display()).c_str(), asText));
    }

    std::string uniqueName(const std::string& wanted) {
        std::string name = printable(wanted);
        std::ranges::replace_if(
            name, [](char c) { return std::string_view("[]:*?/\\'").find(c) != std::string_view::npos; },
            ' ');
        name = trimmed(abridged(trimmed(name), 26));
        std::string unique = name;
        for (int n = 2; unique.empty() || !names_.insert(caseless(unique)).second; ++n)
            unique = name + ' ' + std::to_string(n);
        return unique;
    }

    std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> book_;
    lxw_format* text_;
    lxw_format* header_;
    lxw_format* numberHeader_;
    lxw_format* title_;
    std::map<std::string, lxw_format*> formats_;
    std::set<std::string> names_{"history"};  // which Excel keeps for itself
};

/// The library puts each part together in a temporary file, and takes no notice if that disk is full.
void checkWhole(const std::string& workbook, std::size_t sheets) {
    const auto expectEnd = [&](const std::string& part, const char* end) {
        if (!trimmed(unpackPart(workbook, "xl/" + part + ".xml", std::string::npos)).ends_with(end))
            fail(std::filesystem::temp_directory_path().string() + ": " +
                 std::generic_category().message(ENOSPC));
    };
    for (std::size_t sheet = 1; sheet <= sheets; ++sheet)
        expectEnd("worksheets/sheet" + std::to_string(sheet), "</worksheet>");
    if (ZippedXml(workbook).has("xl/sharedStrings.xml")) expectEnd("sharedStrings", "</sst>");
}

}  // namespace

std::string writeXlsx(const std::vector<Sheet>& sheets) {
    const DecimalPoints points;
    const ScratchFile scratch;
    Writer writer(scratch.path);
    for (const Sheet& sheet : sheets) writer.add(sheet);
    writer.close();
    std::string workbook = readFile(scratch.path);
    checkWhole(workbook, sheets.size());
    return workbook;
}

}  // namespace millrace
