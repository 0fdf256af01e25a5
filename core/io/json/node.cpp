#include "core/io/json/node.h"

#include <algorithm>
#include <cmath>

#include <nlohmann/json.hpp>

namespace millrace::json {
namespace {

constexpr std::size_t kMostProblems = 1000;

Text describe(const Value& value) {
    if (value.is_object()) return Text::tr("an object");
    if (value.is_array()) return Text::tr("a list of %1").arg(value.size());
    return Text::verbatim(abridged(value.dump()));
}

}  // namespace

Node::Node(const Node& parent, const Value* value, std::string_view key, std::size_t index)
    : value_(value), problems_(parent.problems_), parent_(&parent), key_(key), index_(index) {}

Node::operator bool() const {
    return value_ != nullptr && !value_->is_null();
}
bool Node::given() const {
    return *this || (value_ != nullptr && (parent_ == nullptr || parent_->value_->is_array()));
}
bool Node::isNull() const {
    return value_ != nullptr && value_->is_null();
}

bool Node::isNumber() const {
    return *this && value_->is_number();
}
bool Node::isObject() const {
    return *this && value_->is_object();
}

Node Node::operator[](std::string_view key) const {
    if (!isObject()) return {*this, nullptr, key, 0};
    const auto found = value_->find(key);
    return {*this, found == value_->end() ? nullptr : &*found, key, 0};
}

Node Node::required(std::string_view key) const {
    const Node child = (*this)[key];
    if (!child && isObject()) report("missing-key", Text::tr("The key “%1” is missing.").arg(key));
    return child;
}

bool Node::expectObject(std::initializer_list<std::string_view> keys) const {
    forEachMember([&](const std::string& key, const Node&) {
        if (std::ranges::find(keys, key) != keys.end()) return;
        report("unknown-key", Text::tr("The key “%1” is unknown and is left out.").arg(abridged(key)),
               Severity::Warning);
    });
    return isObject();
}

void Node::expectFormat(std::string_view format, int newest) const {
    if (!isObject()) mismatch(Text::tr("an object"));
    const Node name = required("format");
    if (name && name.textOrNothing() != format) name.mismatch(Text::tr("“%1”").arg(format));
    throwOnErrors(*problems_);
    const Node version = required("version");
    const std::uint64_t number = version.countOr(1);
    if (number == 0) version.mismatch(Text::verbatim("1"));
    if (number > static_cast<std::uint64_t>(newest)) {
        version.report(
            "newer-version",
            Text::tr(
                "The file has version %1, which is newer than this Millrace reads (%2). Update Millrace.")
                .arg(number)
                .arg(newest));
    }
    throwOnErrors(*problems_);
}

std::size_t Node::size() const {
    return *this && value_->is_array() ? value_->size() : 0;
}

void Node::forEach(const std::function<void(const Node&)>& visit) const {
    if (given() && !value_->is_array()) mismatch(Text::tr("a list"));
    for (std::size_t i = 0, count = size(); i < count; ++i) visit(Node(*this, &(*value_)[i], {}, i));
}

void Node::forEachMember(const std::function<void(const std::string&, const Node&)>& visit) const {
    if (isObject()) {
        for (auto member = value_->begin(); member != value_->end(); ++member)
            visit(member.key(), Node(*this, &*member, member.key(), 0));
    } else if (given()) {
        mismatch(Text::tr("an object"));
    }
}

double Node::numberOr(double fallback) const {
    return optionalNumber().value_or(fallback);
}

std::optional<double> Node::optionalNumber() const {
    if (isNumber()) return value_->get<double>();
    if (given()) mismatch(Text::tr("a number"));
    return std::nullopt;
}

bool Node::flag() const {
    if (*this && value_->is_boolean()) return value_->get<bool>();
    if (given()) mismatch(Text::tr("true or false"));
    return false;
}

std::uint64_t Node::countOr(std::uint64_t fallback) const {
    if (!given()) return fallback;
    if (value_->is_number_unsigned()) return value_->get<std::uint64_t>();
    const double value = isNumber() ? number() : -1;
    if (value >= 0 && value < 1e18 && value == std::floor(value)) return static_cast<std::uint64_t>(value);
    mismatch(Text::tr("a whole number"));
    return fallback;
}

std::string Node::textOrNothing() const {
    return *this && value_->is_string() ? value_->get<std::string>() : std::string();
}

std::string Node::text() const {
    if (given() && !value_->is_string()) mismatch(Text::tr("text in quotes"));
    return textOrNothing();
}

std::string Node::textOrNumber() const {
    return !isNumber() ? text() : value_->is_number_integer() ? value_->dump() : exactNumber(number());
}

Moment Node::moment() const {
    if (!given() || isNumber()) return number();
    return parsed(parseLocalTime, Text::tr("a number, or a date and time such as 2027-01-11T06:00"));
}

void Node::mismatch(Text expected) const {
    if (value_ != nullptr)
        report("wrong-type",
               Text::tr("Expected %1, but found %2.").arg(std::move(expected)).arg(describe(*value_)));
}

std::string Node::path() const {
    if (parent_ == nullptr) return {};
    const std::string before = parent_->path();
    if (parent_->size() > 0 && key_.empty()) return before + '[' + std::to_string(index_) + ']';
    return before + (before.empty() ? "" : ".") + abridged(key_);
}

void Node::report(const char* code, Text what, Severity severity) const {
    if (problems_->size() >= kMostProblems && severity == Severity::Warning) return;
    std::string where = path();
    // A name is easier to find in a long list than a position.
    for (const Node* node = this; node != nullptr && node->parent_ != nullptr; node = node->parent_) {
        const std::string name = (*node)["name"].textOrNothing();
        if (name.empty()) continue;
        where += " (" + abridged(name) + ')';
        break;
    }
    problems_->push_back({code, Text::verbatim(where), std::move(what), severity});
    if (problems_->size() > kMostProblems) throw InputError(*problems_);
}

}  // namespace millrace::json
