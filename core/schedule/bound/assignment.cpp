#include "core/schedule/bound/assignment.h"

#include <algorithm>
#include <cassert>
#include <limits>

namespace millrace {

/// The Hungarian method by shortest augmenting paths.
std::vector<double> columnPrices(const std::vector<double>& costs, std::size_t size) {
    const std::size_t none = size;
    std::vector<double> price(size);
    std::vector<std::size_t> rowOf(size, none);
    std::vector<std::size_t> cameFrom(size);
    std::vector<double> distance;
    std::vector<char> settled;
    for (std::size_t start = 0; start < size; ++start) {
        distance.assign(size, kInfinity);
        settled.assign(size, 0);
        std::size_t column = none;
        for (std::size_t row = start; row != none; row = rowOf[column]) {
            const double* cost = &costs[row * size];
            const double base = column == none ? 0 : distance[column] - (cost[column] - price[column]);
            std::size_t nearest = none;
            double least = kInfinity;
            for (std::size_t next = 0; next < size; ++next) {
                if (settled[next] != 0) continue;
                if (const double way = base + cost[next] - price[next]; way < distance[next]) {
                    distance[next] = way;
                    cameFrom[next] = column;
                }
                // Among the many ties of whole numbers, a free column ends the search at once.
                if (distance[next] < least || (distance[next] == least && rowOf[next] == none)) {
                    least = distance[next];
                    nearest = next;
                }
            }
            if (least == kInfinity) return {};
            settled[column = nearest] = 1;
        }
        for (std::size_t other = 0; other < size; ++other)
            price[other] += settled[other] != 0 ? distance[other] - distance[column] : 0;
        for (; column != none; column = cameFrom[column])
            rowOf[column] = cameFrom[column] == none ? start : rowOf[cameFrom[column]];
    }
    return price;
}

long double leastAssignment(const std::vector<double>& costs, std::size_t size) {
    assert(costs.size() == size * size);
    // Any prices give a bound this way, so rounding in the search for them cannot make it too high.
    const std::vector<double> price = columnPrices(costs, size);
    long double total = 0;
    for (std::size_t row = 0; row < price.size(); ++row) {
        long double least = kInfinity;
        for (std::size_t column = 0; column < size; ++column)
            least = std::min(least, static_cast<long double>(costs[row * size + column]) - price[column]);
        total += least + price[row];
    }
    return total;
}

}  // namespace millrace
