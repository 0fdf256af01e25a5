#include "tests/fuzz/cell_mutator.h"

#include <algorithm>

#include "core/base/strings.h"

namespace millrace::test {
namespace {

constexpr std::string_view kCells =
    "|||-|0|1|2|3|7|0.5|2,5|1,250|1.250|1 250,5|-1|1e9|1e300|1e-300|007|80%|1:30|0:00:45|24:00|90 s|2 h|6-14|"
    "06:00|22:00|2027-03-28|2027-03-28 02:30|03/04/2027|31.12.27|4 Jan "
    "2027|9999-12-31|0001-01-01|Mon|Mon-Fri|"
    "Sat, Sun|Job|Order|Family|Release|Due|Weight|Quantity|Stage|Machine|Machines|Time|Time "
    "(h)|Step|Lag|Only on|"
    "Speed|Initial family|Available from|Calendar|From|To|Setup|Day|Holiday|Setting|Value|Name|Time unit|"
    "Setup timing|Objective|Start|Time zone|Europe/Berlin|anticipatory|Total|Notes|first job|To \\ From|Cut|"
    "Cut setup|Cut run|Cut (min/pc)|Cut (pcs/h)|(min)|All times in hours|Setups Cut|EAF-1|EAF-2|M1|M1, M2|J1|"
    "‹Due›|‹›|'=1|#N/A|a|A|x|y";

using Rows = std::vector<std::vector<std::string>>;

template <class Item>
void insertOrErase(std::vector<Item>& items, std::size_t at, bool erases, Item item) {
    if (at >= items.size()) return;
    const auto place = items.begin() + static_cast<std::ptrdiff_t>(at);
    erases ? items.erase(place) : items.insert(place, std::move(item));
}

void mutate(Rows& rows, Random& random) {
    static const std::vector<std::string_view> known = split(kCells, '|');
    const std::size_t row = random.below(rows.size());
    const std::size_t column = random.below(rows[row].size());
    const std::vector<std::string> other = rows[random.below(rows.size())];
    const std::string cell(random.chance(0.7) ? known[random.below(known.size())]
                                              : other[random.below(other.size())]);
    const bool erases = random.chance(0.5);
    switch (random.below(8)) {
        case 0: insertOrErase(rows, row, erases, other); break;
        case 1: insertOrErase(rows, row, false, {cell}); break;
        case 2: rows[row].push_back(cell); break;
        case 3:
            // Down to the end of its table.
            for (std::size_t i = row; i < rows.size() && rows[i].size() > 1; ++i)
                insertOrErase(rows[i], column, erases, i == row ? cell : rows[i].back());
            break;
        default: rows[row][column] = cell;
    }
}

}  // namespace

std::string withMutatedCells(std::string_view text, Random& random) {
    Rows rows;
    for (const std::string_view line : split(text, '\n')) {
        const auto cells = split(line, '\t');
        rows.emplace_back(cells.begin(), cells.end());
    }
    mutate(rows, random);
    std::vector<std::string> lines;
    for (const auto& cells : rows) lines.push_back(joined(cells, "\t"));
    return joined(lines, "\n");
}

}  // namespace millrace::test
