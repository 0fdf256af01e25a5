#include <array>
#include <charconv>
#include <filesystem>
#include <map>
#include <utility>

#include "core/base/strings.h"
#include "core/base/unicode.h"
#include "core/io/sheets/iso_times.h"
#include "core/io/sheets/number_format.h"
#include "core/io/sheets/workbooks.h"
#include "core/io/sheets/zipped_xml.h"
#include "core/shop/limits.h"

namespace millrace {
namespace {

/// Excel writes a character that XML forbids as _x000D_, and the underscore of such a text as _x005F_.
std::string unescaped(std::string text) {
    constexpr std::size_t kLength = 7;
    const auto codeAt = [&](std::size_t at) -> std::optional<char32_t> {
        if (at + kLength > text.size() || text.compare(at, 2, "_x") != 0) return std::nullopt;
        unsigned code = 0;
        const char* end = std::from_chars(&text[at + 2], &text[at + 6], code, 16).ptr;
        return end == &text[at + 6] && *end == '_' ? std::optional<char32_t>(code) : std::nullopt;
    };
    if (text.find("_x") == std::string::npos) return text;
    std::string result;
    for (std::size_t at = 0; at < text.size();) {
        const char32_t code = codeAt(at).value_or(0xd800);
        const char32_t next = codeAt(at + kLength).value_or(0);
        if (code < 0xd800 || code > 0xdfff) {
            result += utf8(code);
            at += kLength;
        } else if (codeAt(at) && code < 0xdc00 && next >= 0xdc00 && next <= 0xdfff) {  // a surrogate pair
            result += utf8(0x10000 + ((code - 0xd800) << 10) + (next - 0xdc00));
            at += 2 * kLength;
        } else {
            result += text[at++];
        }
    }
    return result;
}

bool isTrue(std::string_view value) {
    return value == "1" || value == "true";
}

/// Of "AB12", from 1; 0 if the reference has none.
std::size_t columnOf(std::string_view reference) {
    std::size_t column = 0;
    for (const char c : reference.substr(0, 4))
        column = c >= 'A' && c <= 'Z' ? column * 26 + (c - 'A' + 1) : column;
    return column;
}

std::size_t rowOf(std::string_view reference) {
    std::size_t row = 0;
    for (const char c : reference.substr(0, 12)) row = c >= '0' && c <= '9' ? row * 10 + (c - '0') : row;
    return row;
}

/// What one part of the package refers to.
struct Relations : XmlHandler {
    struct Relation {
        std::string type;
        std::string part;
    };
    std::filesystem::path folder;
    std::map<std::string, Relation> byId;

    Relations(ZippedXml& archive, const std::filesystem::path& part) : folder(part.parent_path()) {
        const std::string list = (folder / "_rels" / part.filename()).string() + ".rels";
        if (archive.has(list)) archive.parse(list, *this);
    }

    void open(std::string_view element, const Attributes& attributes) final {
        if (byId.size() > 100 * limits::kSheets) refuseDamaged("_rels");
        if (element != "Relationship") return;
        std::string target(attributes["Target"]);
        std::ranges::replace(target, '\\', '/');
        const std::string_view type = attributes["Type"];
        byId[std::string(attributes["Id"])] = {std::string(type.substr(type.rfind('/') + 1)),
                                               (folder / target).lexically_normal().relative_path().string()};
    }
};

struct WorkbookPart : XmlHandler {
    struct Entry {
        std::string name;
        std::string relation;
        std::string number;
        bool hidden;
    };
    std::vector<Entry> sheets;
    bool from1904 = false;
    bool wantsCalculating = false;

    void open(std::string_view element, const Attributes& attributes) override {
        if (sheets.size() > 100 * limits::kSheets) refuseDamaged("workbook.xml");
        if (element == "sheet") {
            sheets.push_back({unescaped(std::string(attributes["name"])), std::string(attributes["id"]),
                              std::string(attributes["sheetId"]), attributes["state"].ends_with("idden")});
        } else if (element == "workbookPr") {
            from1904 = from1904 || isTrue(attributes["date1904"]);
        } else if (element == "calcPr") {
            wantsCalculating = isTrue(attributes["fullCalcOnLoad"]);
        }
    }
};

/// Programs that write formulas without calculating them store 0 for each.
struct Formulas {
    std::vector<std::array<std::size_t, 3>> zeros;  ///< Sheet, row and column.
    bool anyOtherValue = false;

    void markUncalculated(std::vector<Sheet>& sheets, bool certain) const {
        for (std::size_t i = 0; i < zeros.size() && !anyOtherValue; ++i) {
            const auto [sheet, row, column] = zeros[i];
            sheets[sheet].formulasGiveZero = !certain;
            if (certain)
                std::ranges::lower_bound(sheets[sheet].rows, row, {}, &Sheet::Row::index)->cells[column] = {
                    Cell::Kind::Error, 0, "="};
        }
    }
};

struct Styles : XmlHandler {
    std::map<std::size_t, NumberFormat> custom;
    std::vector<NumberFormat> formats;
    std::string list;

    void open(std::string_view element, const Attributes& attributes) override {
        if (element == "numFmts" || element == "cellXfs") list = element;
        const std::size_t id = attributes.count("numFmtId", 0);
        if (element == "numFmt" && list == "numFmts")
            custom[id] = NumberFormat::ofCode(attributes["formatCode"]);
        if (element == "xf" && list == "cellXfs")
            formats.push_back(custom.contains(id) ? custom[id] : NumberFormat::builtIn(id));
    }

    void close(std::string_view element) override {
        if (element == list) list.clear();
    }
};

/// Gathers the text of <v> and of <t> runs, without the phonetic readings that Japanese Excel adds.
class TextGatherer : public XmlHandler {
public:
    void open(std::string_view element, const Attributes&) override {
        phonetic_ = phonetic_ || element == "rPh";
        if (element == "is") gathered_.clear();  // a <v> beside it repeats the text
        inline_ = inline_ || element == "is";
        gathering_ = !phonetic_ && (element == "t" || (element == "v" && !inline_));
    }
    void close(std::string_view element) override {
        gathering_ = false;
        phonetic_ = phonetic_ && element != "rPh";
    }
    void text(std::string_view piece) override {
        if (gathering_) gathered_ += piece;
        if (gathered_.size() > limits::kCellBytes) refuseDamaged("a cell is too long");
    }

protected:
    std::string take() {
        inline_ = false;
        return unescaped(std::exchange(gathered_, {}));
    }

private:
    std::string gathered_;
    bool gathering_ = false;
    bool phonetic_ = false;
    bool inline_ = false;
};

struct SharedStrings : TextGatherer {
    std::vector<std::string> strings;

    void close(std::string_view element) override {
        TextGatherer::close(element);
        if (element == "si") strings.push_back(take());
        if (strings.size() > limits::kCells)
            throw InputError("limit", {}, Text::tr("The file has more than %1 cells.").arg(limits::kCells));
    }
};

class Worksheet : public TextGatherer {
public:
    Worksheet(const SharedStrings& shared, const Styles& styles, bool from1904, Formulas& formulas,
              SheetCollector& out)
        : shared_(shared), styles_(styles), from1904_(from1904), formulas_(formulas), out_(out) {}

    void open(std::string_view element, const Attributes& attributes) override {
        TextGatherer::open(element, attributes);
        if (element == "row") {
            row_ = attributes.count("r", row_ + 1);
            column_ = 0;
        } else if (element == "c") {
            const std::size_t named = columnOf(attributes["r"]);
            column_ = named > 0 ? named : column_ + 1;
            type_ = attributes["t"];
            style_ = attributes.count("s", 0);
            formula_ = false;
            take();
        } else if (element == "mergeCell") {
            const auto corners = split(attributes["ref"], ':');
            out_.fillDown(rowOf(corners.front()) - 1, rowOf(corners.back()) - 1,
                          columnOf(corners.front()) - 1);
        } else if (element == "f") {
            formula_ = true;
        } else if (element == "col" && isTrue(attributes["hidden"])) {
            auto& hidden = out_.sheets.back().hiddenColumns;
            if (hidden.size() < limits::kSheetColumns)
                hidden.emplace_back(attributes.count("min", 1) - 1, attributes.count("max", 1) - 1);
        }
    }

    void close(std::string_view element) override {
        TextGatherer::close(element);
        if (element != "c") return;
        if (row_ == 0 || column_ == 0) refuseDamaged("a cell has no place");
        const std::string value = take();
        Cell cell = makeCell(value);
        if (cell.empty()) return;
        out_.put(row_ - 1, column_ - 1, std::move(cell));
        if (formula_ && value == "0" && !formulas_.anyOtherValue)
            formulas_.zeros.push_back({out_.sheets.size() - 1, row_ - 1, column_ - 1});
        if (formula_ && value != "0" && !value.empty()) formulas_.anyOtherValue = true;
    }

private:
    static Cell strictTime(const std::string& value, const NumberFormat& format) {
        const Cell cell = isoCell(trimmed(value)).value_or(Cell::ofText(value));
        if (cell.kind != Cell::Kind::Date && cell.kind != Cell::Kind::DateTime) return cell;
        // A duration of a day or more is stored as a date early in 1900. Excel counts a 29 February in that
        // year.
        const double days = cell.number / 86400 + 25569;
        if (format.kind == Cell::Kind::Duration) return format.apply(days < 61 ? days - 1 : days, false);
        return format.kind == Cell::Kind::Number ? cell : format.apply(days, false);
    }

    Cell makeCell(const std::string& value) const {
        if (type_ == "str" || type_ == "inlineStr") return Cell::ofText(value);
        if (value.empty()) return formula_ ? Cell{Cell::Kind::Error, 0, "="} : Cell();
        if (type_ == "e") return {Cell::Kind::Error, 0, value};
        if (type_ == "b") return Cell::ofText(value == "0" ? "FALSE" : "TRUE");
        const NumberFormat& format = style_ < styles_.formats.size() ? styles_.formats[style_] : general_;
        if (type_ == "d") return strictTime(value, format);
        const auto number = parseNumber(trimmed(value));
        if (!number) return {Cell::Kind::Error, 0, value};
        if (type_ != "s") return format.apply(*number, from1904_);
        if (*number < 0 || *number >= static_cast<double>(shared_.strings.size()))
            refuseDamaged("a shared string is missing");
        return Cell::ofText(shared_.strings[static_cast<std::size_t>(*number)]);
    }

    const SharedStrings& shared_;
    const Styles& styles_;
    NumberFormat general_;
    bool from1904_;
    Formulas& formulas_;
    SheetCollector& out_;
    std::size_t row_ = 0;  ///< From 1, like the next.
    std::size_t column_ = 0;
    std::string type_;
    std::size_t style_ = 0;
    bool formula_ = false;
};

}  // namespace

std::string workbookPartOf(ZippedXml& archive) {
    for (const auto& [id, relation] : Relations(archive, "").byId) {
        if (relation.type == "officeDocument" && relation.part.ends_with(".xml") &&
            archive.has(relation.part))
            return relation.part;
    }
    return archive.has("xl/workbook.xml") ? "xl/workbook.xml" : "";
}

std::vector<Sheet> readXlsx(ZippedXml& archive, const std::string& workbookPart) {
    WorkbookPart workbook;
    archive.parse(workbookPart, workbook);
    const Relations relations(archive, workbookPart);
    SharedStrings shared;
    Styles styles;
    for (const auto& [id, relation] : relations.byId) {
        if (relation.type == "sharedStrings" && archive.has(relation.part))
            archive.parse(relation.part, shared);
        if (relation.type == "styles" && archive.has(relation.part)) archive.parse(relation.part, styles);
    }
    SheetCollector collector;
    Formulas formulas;
    for (const auto& [name, id, number, hidden] : workbook.sheets) {
        // A hidden sheet without an id is a module of macros. Another has its part under the usual name.
        if (id.empty() && hidden) continue;
        if (!id.empty() && !relations.byId.contains(id)) refuseDamaged(name);
        if (!id.empty() && relations.byId.at(id).type != "worksheet") continue;
        const std::string part = id.empty()
                                     ? (relations.folder / "worksheets/sheet").string() + number + ".xml"
                                     : relations.byId.at(id).part;
        if (id.empty() && !archive.has(part)) continue;
        collector.beginSheet(name, hidden);
        Worksheet worksheet(shared, styles, workbook.from1904, formulas, collector);
        archive.parse(part, worksheet);
    }
    if (workbook.sheets.empty()) refuseDamaged(workbookPart);
    formulas.markUncalculated(collector.sheets, workbook.wantsCalculating);
    return std::move(collector.sheets);
}

}  // namespace millrace
