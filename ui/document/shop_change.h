#pragma once

#include <algorithm>
#include <vector>

#include "core/shop/shop.h"

namespace millrace {

/// The stretch in which two lists differ. toggle() turns either list into the other.
template <class Item>
class Splice {
public:
    Splice() = default;
    /// Holds what `before` has there, so the first toggle() turns `after` into it.
    Splice(const std::vector<Item>& before, const std::vector<Item>& after) {
        const auto [oldBegin, newBegin] = std::ranges::mismatch(before, after);
        const auto [oldEnd, newEnd] = std::mismatch(before.rbegin(), std::make_reverse_iterator(oldBegin),
                                                    after.rbegin(), std::make_reverse_iterator(newBegin));
        at_ = oldBegin - before.begin();
        length_ = newEnd.base() - newBegin;
        other_.assign(oldBegin, oldEnd.base());
    }

    void toggle(std::vector<Item>& items) {
        const auto begin = items.begin() + at_;
        std::vector<Item> taken(std::make_move_iterator(begin), std::make_move_iterator(begin + length_));
        items.insert(items.erase(begin, begin + length_), std::make_move_iterator(other_.begin()),
                     std::make_move_iterator(other_.end()));
        length_ = std::ssize(other_);
        other_ = std::move(taken);
    }

private:
    std::ptrdiff_t at_ = 0;
    std::ptrdiff_t length_ = 0;
    std::vector<Item> other_;
};

/// The difference between two shops. Any edit can be undone through it, and a changed cell costs a row, not a
/// shop.
class ShopChange {
public:
    ShopChange(const Shop& before, const Shop& after);

    /// Turns `after` into `before`, and the next time back.
    void toggle(Shop& shop);

private:
    /// The long lists are held as differences. All else is held whole, so that no field can be forgotten.
    struct StageChange {
        std::size_t index;
        Stage rest;
        Splice<std::vector<double>> matrix;
    };

    Shop rest_;
    Splice<Job> jobs_;
    Splice<Stage> stageList_;
    std::vector<StageChange> stages_;
};

}  // namespace millrace
