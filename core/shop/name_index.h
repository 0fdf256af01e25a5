#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace millrace {

/// Finds positions by name; of equal names, the first. The named things must outlive it.
class NameIndex {
public:
    template <class Named>
    explicit NameIndex(const std::vector<Named>& items) {
        positions_.reserve(items.size());
        for (std::size_t i = 0; i < items.size(); ++i) positions_.emplace(nameOf(items[i]), i);
    }

    std::optional<std::size_t> find(std::string_view name) const {
        const auto found = positions_.find(name);
        return found == positions_.end() ? std::nullopt : std::optional(found->second);
    }
    std::size_t at(std::string_view name) const { return positions_.at(name); }
    bool contains(std::string_view name) const { return positions_.contains(name); }

private:
    static std::string_view nameOf(const std::string& name) { return name; }
    static std::string_view nameOf(const auto& item) { return item.name; }

    std::unordered_map<std::string_view, std::size_t> positions_;
};

}  // namespace millrace
