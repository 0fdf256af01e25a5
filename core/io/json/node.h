#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <optional>
#include <string>
#include <vector>

#include "core/base/strings.h"
#include "core/io/json/syntax.h"
#include "core/shop/local_time.h"
#include "core/shop/problem.h"

namespace millrace::json {

/// A value being read, which may be absent. Asking it for the wrong type records a problem with its path and
/// gives a stand-in, so that one pass reports everything. A node must not outlive its parent.
class Node {
public:
    Node(const Value& root, Problems& problems) : value_(&root), problems_(&problems) {}

    /// Null counts as absent.
    explicit operator bool() const;
    bool isNumber() const;
    /// Whether the key is there, with null as its value.
    bool isNull() const;
    bool isObject() const;

    Node operator[](std::string_view key) const;
    Node required(std::string_view key) const;
    /// Whether it is an object. Warns of each other key.
    bool expectObject(std::initializer_list<std::string_view> keys) const;
    /// Throws unless this is that format, in a version up to `newest`.
    void expectFormat(std::string_view format, int newest) const;

    std::size_t size() const;
    void forEach(const std::function<void(const Node&)>& visit) const;
    void forEachMember(const std::function<void(const std::string&, const Node&)>& visit) const;

    template <class Read>
    auto list(Read read) const {
        std::vector<std::invoke_result_t<Read, const Node&>> items;
        forEach([&](const Node& item) { items.push_back(std::invoke(read, item)); });
        return items;
    }

    double number() const { return numberOr(0); }
    double numberOr(double fallback) const;
    std::optional<double> optionalNumber() const;
    std::uint64_t countOr(std::uint64_t fallback) const;
    /// False if it is absent.
    bool flag() const;
    std::string text() const;
    /// A number, such as a width, becomes its digits.
    std::string textOrNumber() const;
    Moment moment() const;

    /// Text in some notation, of which `example` is one.
    template <class Parsed>
    Parsed parsed(std::optional<Parsed> (*parse)(std::string_view), Text example) const {
        const auto result = parse(textOrNothing());
        if (!result) mismatch(std::move(example));
        return result.value_or(Parsed());
    }

    template <class Words, class Enum>
    Enum keywordOr(const Words& words, Enum fallback) const {
        const auto found = words.find(textOrNothing());
        if (*this && !found) mismatch(Text::tr("one of %1").arg(joined(words.all())));
        return found.value_or(fallback);
    }

    void mismatch(Text expected) const;
    void report(const char* code, Text what, Severity severity = Severity::Error) const;

private:
    Node(const Node& parent, const Value* value, std::string_view key, std::size_t index);

    /// A null in a list is there, and of the wrong type.
    bool given() const;
    std::string textOrNothing() const;
    std::string path() const;

    const Value* value_;
    Problems* problems_;
    const Node* parent_ = nullptr;
    std::string_view key_;
    std::size_t index_ = 0;
};

}  // namespace millrace::json
