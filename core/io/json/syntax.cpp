#include "core/io/json/syntax.h"

#include <array>
#include <cmath>

#include <nlohmann/json.hpp>

#include "core/base/strings.h"
#include "core/io/encoding.h"
#include "core/shop/limits.h"
#include "core/shop/shop_size.h"

namespace millrace::json {
namespace {

constexpr std::size_t kDeepest = 32;
/// Each is above what a shop with its plans needs in a file of the largest size.
constexpr std::size_t kMostValues = 9000000;
constexpr std::size_t kMostKeys = 5000000;
constexpr std::size_t kMostContainers = 1200000;
constexpr std::size_t kLongestList = 2 * limits::kJobs * limits::kStages;
constexpr std::size_t kLargestObject = 10000;

[[noreturn]] void refuseSize(Text where) {
    throw InputError("limit", std::move(where),
                     Text::tr("The file holds more values than the largest shop that Millrace can open."));
}

/// Counting punctuation is far quicker than parsing up to the limit.
void checkPunctuation(std::string_view text) {
    std::array<std::size_t, 256> counts{};
    for (const unsigned char c : text) ++counts[c];
    if (counts[','] > kMostValues || counts[':'] > kMostKeys || counts['{'] + counts['['] > kMostContainers)
        refuseSize({});
}

/// Builds the value as the library's own parser does, but gives up early on a hostile file.
class Builder : public nlohmann::json_sax<Value> {
public:
    explicit Builder(std::string_view text) : text_(text) {}

    Value take() { return std::move(root_); }

    bool null() override { return add(nullptr); }
    bool boolean(bool value) override { return add(value); }
    bool number_integer(number_integer_t value) override { return add(value); }
    bool number_unsigned(number_unsigned_t value) override { return add(value); }
    bool number_float(number_float_t value, const string_t&) override { return add(value); }
    bool string(string_t& value) override { return add(std::move(value)); }
    bool binary(binary_t&) override { return false; }
    bool start_object(std::size_t) override { return open(Value::object()); }
    bool start_array(std::size_t) override { return open(Value::array()); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override {
        Level& level = levels_.back();
        const bool repeated = level.value->contains(name);
        level.key = std::move(name);
        if (repeated) throw InputError("repeated-key", where(), Text::tr("The key stands twice."));
        if (level.value->size() > kLargestObject) refuseSize(where());
        return true;
    }

    bool parse_error(std::size_t position, const std::string&, const Value::exception& error) override {
        if (position > text_.size()) {
            throw InputError("json-syntax", lineAt(text_, text_.size()),
                             Text::tr("The file ends in the middle; it may have been cut short."));
        }
        std::string_view cause = error.what();
        const std::size_t dash = cause.find(" - ");
        cause.remove_prefix(dash != std::string_view::npos ? dash + 3 : cause.find(' ') + 1);
        const std::size_t at = position > 0 ? position - 1 : 0;
        const std::size_t lineStart = at > 0 ? text_.rfind('\n', at - 1) + 1 : 0;
        throw InputError("json-syntax",
                         Text::join({lineAt(text_, at), Text::tr("column %1").arg(at - lineStart + 1)}),
                         Text::tr("This is not valid JSON: %1.")
                             .arg(abridged(cause.substr(0, cause.find("; last read")), 200)));
    }

private:
    struct Level {
        Value* value;
        std::string key;
    };

    Text where() const {
        std::string path;
        for (const auto& [value, key] : levels_) {
            path += value->is_array() ? '[' + std::to_string(value->size() - 1) + ']'
                                      : (path.empty() ? "" : ".") + key;
        }
        return Text::verbatim(abridged(path));
    }

    bool add(Value value) {
        if (levels_.empty()) {
            last_ = &(root_ = std::move(value));
        } else if (Value& parent = *levels_.back().value; parent.is_array()) {
            last_ = &parent.emplace_back(std::move(value));
            if (parent.size() > kLongestList) refuseSize(where());
            if (parent.size() > limits::kJobs && levels_.size() == 2 && levels_.front().key == "jobs") {
                throw InputError("limit", {},
                                 Text::tr("There are more jobs than the limit of %1.").arg(limits::kJobs));
            }
        } else {
            last_ = &(parent[levels_.back().key] = std::move(value));
        }
        return true;
    }

    bool open(Value value) {
        add(std::move(value));
        if (levels_.size() == kDeepest)
            throw InputError("limit", where(),
                             Text::tr("The nesting is deeper than %1 levels.").arg(kDeepest));
        levels_.push_back({last_});
        return true;
    }

    bool close() {
        levels_.pop_back();
        return true;
    }

    std::string_view text_;
    Value root_;
    Value* last_ = nullptr;
    std::vector<Level> levels_;
};

void printInto(std::string& out, const Written& value, std::size_t depth, bool oneLine) {
    if (!value.is_structured()) {
        out += value.is_number_integer() && !value.is_number_unsigned()
                   ? std::to_string(value.get<std::int64_t>())
                   : value.dump(-1, ' ', false, Written::error_handler_t::replace);
        return;
    }
    oneLine = oneLine || (depth > 0 && std::ranges::none_of(value, &Written::is_structured));
    out += value.is_array() ? '[' : '{';
    for (auto item = value.begin(); item != value.end(); ++item) {
        if (item != value.begin()) out += oneLine ? ", " : ",";
        if (!oneLine) out += '\n' + std::string(2 * depth + 2, ' ');
        if (value.is_object())
            out += Written(item.key()).dump(-1, ' ', false, Written::error_handler_t::replace) + ": ";
        printInto(out, *item, depth + 1, oneLine || (value.is_array() && !item->contains("machines")));
    }
    if (!oneLine) out += '\n' + std::string(2 * depth, ' ');
    out += value.is_array() ? ']' : '}';
}

}  // namespace

Value parse(std::string_view text) {
    checkPunctuation(text);
    Builder builder(text);
    Value::sax_parse(text, &builder);
    return builder.take();
}

Written number(double value) {
    return value == std::floor(value) && std::abs(value) < 1e15 ? Written(static_cast<std::int64_t>(value))
                                                                : Written(value);
}

std::string print(const Written& value) {
    std::string out;
    printInto(out, value, 0, false);
    return out + '\n';
}

}  // namespace millrace::json
