#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace millrace {

/// An index that cannot be mistaken for one of another kind.
template <class Kind>
class Id {
public:
    constexpr Id() = default;
    constexpr explicit Id(std::size_t index) : index_(static_cast<std::uint32_t>(index)) {}

    constexpr std::size_t index() const { return index_; }
    constexpr auto operator<=>(const Id&) const = default;

private:
    std::uint32_t index_ = 0;
};

/// Consecutive ids, for range-based loops.
template <class IdType>
class IdRange {
public:
    struct Iterator {
        std::size_t index;
        IdType operator*() const { return IdType(index); }
        void operator++() { ++index; }
        bool operator==(const Iterator&) const = default;
    };

    IdRange() = default;
    IdRange(std::size_t first, std::size_t count) : first_(first), count_(count) {}

    Iterator begin() const { return {first_}; }
    Iterator end() const { return {first_ + count_}; }
    std::size_t size() const { return count_; }
    IdType operator[](std::size_t offset) const { return IdType(first_ + offset); }
    std::size_t offsetOf(IdType id) const { return id.index() - first_; }

private:
    std::size_t first_ = 0;
    std::size_t count_ = 0;
};

/// A vector that only one kind of id can index.
template <class IdType, class Value>
class IdVector {
public:
    IdVector() = default;
    explicit IdVector(std::size_t size, const Value& value = Value()) : values_(size, value) {}

    Value& operator[](IdType id) { return values_[id.index()]; }
    const Value& operator[](IdType id) const { return values_[id.index()]; }
    void append(Value value) { values_.push_back(std::move(value)); }
    std::size_t size() const { return values_.size(); }
    auto begin() { return values_.begin(); }
    auto end() { return values_.end(); }
    auto begin() const { return values_.begin(); }
    auto end() const { return values_.end(); }
    bool operator==(const IdVector&) const = default;

private:
    std::vector<Value> values_;
};

}  // namespace millrace
