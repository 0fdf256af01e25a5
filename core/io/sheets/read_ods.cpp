#include <array>
#include <set>
#include <utility>

#include "core/base/strings.h"
#include "core/io/sheets/iso_times.h"
#include "core/io/sheets/number_format.h"
#include "core/io/sheets/workbooks.h"
#include "core/io/sheets/zipped_xml.h"
#include "core/shop/limits.h"

namespace millrace {
namespace {

class Content : public XmlHandler {
public:
    SheetCollector out;

    void open(std::string_view element, const Attributes& attributes) override {
        if (skipping_ > 0 || isAside(element)) {
            ++skipping_;
        } else if (element == "table-cell" || element == "covered-table-cell") {
            beginCell(attributes);
        } else if (element == "p" || element == "h") {
            if (!shown_.empty()) shown_ += '\n';
            inParagraph_ = hasParagraph_ = true;
        } else if (element == "s" || element == "tab" || element == "line-break") {
            text(element == "s"     ? std::string(std::min(attributes.count("c", 1), limits::kCellBytes), ' ')
                 : element == "tab" ? "\t"
                                    : "\n");
        } else if (element == "table-row") {
            rowRepeats_ = attributes.count("number-rows-repeated", 1);
            column_ = 0;
            cells_.clear();
        } else if (element == "table") {
            out.beginSheet(std::string(attributes["name"]),
                           hiddenStyles_.contains(std::string(attributes["style-name"])));
            row_ = column_ = 0;
        } else if (element == "table-column" && !out.sheets.empty()) {
            const std::size_t first = column_;
            column_ += std::max<std::size_t>(1, attributes.count("number-columns-repeated", 1));
            if (attributes["visibility"] == "collapse" && first < limits::kSheetColumns)
                out.sheets.back().hiddenColumns.emplace_back(first, column_ - 1);
        } else if (element == "style") {
            style_ = attributes["name"];
        } else if (element == "table-properties" && attributes["display"] == "false") {
            hiddenStyles_.insert(style_);
        }
    }

    void close(std::string_view element) override {
        if (skipping_ > 0) {
            --skipping_;
        } else if (element == "p" || element == "h") {
            inParagraph_ = false;
        } else if (element == "table-cell" || element == "covered-table-cell") {
            if (Cell cell = finishCell(); !cell.empty())
                cells_.push_back({column_, cellRepeats_, std::move(cell)});
            inCell_ = false;
            if (cells_.size() > limits::kSheetColumns) putRows();  // which refuses
            column_ += cellRepeats_;
        } else if (element == "table-row") {
            putRows();
            row_ += rowRepeats_;
        } else if (element == "table") {
            for (const auto& [first, last, column] : std::exchange(merges_, {}))
                out.fillDown(first, last, column);
        }
    }

    void text(std::string_view piece) override {
        if (inParagraph_ && skipping_ == 0) shown_ += piece;
        if (shown_.size() > limits::kCellBytes) refuseDamaged("a cell is too long");
    }

private:
    struct Run {
        std::size_t column;
        std::size_t repeats;
        Cell cell;
    };

    /// Comments, shapes of any kind and readings of Japanese names have text of their own.
    bool isAside(std::string_view element) const {
        const auto isOneOf = [&](std::initializer_list<std::string_view> names) {
            return std::ranges::count(names, element) > 0;
        };
        if (inParagraph_) return isOneOf({"p", "h", "annotation", "note", "frame", "ruby-text", "desc"});
        return inCell_ ? !isOneOf({"p", "h", "list", "list-item"})
                       : isOneOf({"shapes", "dde-links", "tracked-changes"});
    }

    void beginCell(const Attributes& attributes) {
        cellRepeats_ = std::max<std::size_t>(1, attributes.count("number-columns-repeated", 1));
        type_ = attributes.has("value-type", "error") ? "error" : attributes["value-type"];
        value_ = attributes[type_ == "date"     ? "date-value"
                            : type_ == "time"   ? "time-value"
                            : type_ == "string" ? "string-value"
                                                : "value"];
        formula_ = !attributes["formula"].empty();
        const std::size_t rows = attributes.count("number-rows-spanned", 1);
        if (rows > 1 && !out.sheets.empty()) merges_.push_back({row_, row_ + rows - 1, column_});
        shown_.clear();
        hasParagraph_ = false;
        inCell_ = true;
    }

    Cell finishCell() const {
        const Cell unreadable{Cell::Kind::Error, 0, shown_.empty() ? "=" : shown_};
        if (type_ == "float" || type_ == "percentage" || type_ == "currency") {
            const auto number = parseNumber(value_);
            const bool padded = shown_.starts_with('0') &&
                                shown_.find_first_not_of("0123456789") == std::string::npos &&
                                parseNumber(shown_) == number;
            const bool worded = shown_.find_first_not_of("0123456789.,+-' E") != std::string::npos &&
                                !shown_.starts_with('#');
            return number ? (padded || worded ? numberShownAs(*number, shown_) : Cell::ofNumber(*number))
                          : unreadable;
        }
        if (type_ == "time") {
            const auto seconds = parseIsoDuration(value_);
            return seconds ? NumberFormat{Cell::Kind::Duration}.apply(*seconds / 86400, false) : unreadable;
        }
        if (type_ == "date") {
            const Cell cell = isoCell(value_).value_or(unreadable);
            if (cell.kind != Cell::Kind::Date && cell.kind != Cell::Kind::DateTime) return cell;
            const LocalTime time = cell.time();
            return time == dateOf(time) && shown_.find(':') == std::string::npos ? Cell::ofDate(dateOf(time))
                                                                                 : Cell::ofTime(time);
        }
        if (type_ == "error" || (type_.empty() && formula_ && !hasParagraph_)) return unreadable;
        return Cell::ofText(type_ == "string" && !value_.empty() ? value_ : shown_);
    }

    void putRows() {
        if (out.sheets.empty()) refuseDamaged("a row has no sheet");
        for (std::size_t down = 0; down < std::max<std::size_t>(rowRepeats_, 1) && !cells_.empty(); ++down) {
            for (const auto& [column, repeats, cell] : cells_) {
                for (std::size_t across = 0; across < repeats; ++across)
                    out.put(row_ + down, column + across, cell);
            }
        }
    }

    std::set<std::string> hiddenStyles_;
    std::string style_;
    int skipping_ = 0;
    std::size_t row_ = 0;
    std::size_t rowRepeats_ = 1;
    std::size_t column_ = 0;
    std::size_t cellRepeats_ = 1;
    std::vector<Run> cells_;
    std::vector<std::array<std::size_t, 3>> merges_;  ///< First row, last row and column.
    std::string type_;
    std::string value_;
    std::string shown_;
    bool formula_ = false;
    bool inCell_ = false;
    bool inParagraph_ = false;
    bool hasParagraph_ = false;
};

}  // namespace

std::vector<Sheet> readOds(ZippedXml& archive) {
    Content content;
    archive.parse("content.xml", content);
    return std::move(content.out.sheets);
}

}  // namespace millrace
