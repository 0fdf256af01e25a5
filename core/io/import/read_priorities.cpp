#include <algorithm>

#include "core/io/import/choice_keys.h"
#include "core/io/import/contents.h"
#include "core/io/import/draft.h"
#include "core/io/import/spelling.h"
#include "core/shop/facts.h"

namespace millrace {
namespace {

std::optional<double> weightOfWord(const std::string& text) {
    if (text.find_first_of("0123456789") != std::string::npos) return std::nullopt;
    if (mentions(text, "urgent rush critical highest very express asap eilig dringend kritisch sehr urgente "
                       "critica muy 紧急") &&
        !mentions(text, "low niedrig baja not nicht no"))
        return 8;
    if (mentions(text, "high hoch alta alto 高")) return 4;
    if (mentions(text, "normal medium med standard regular mittel media medio 中")) return 2;
    return mentions(text, "low lowest niedrig gering baja bajo 低") ? std::optional(1.0) : std::nullopt;
}

/// 1 for 1, P1 and A.
std::optional<double> rankOf(const Cell& cell) {
    const std::string text = cell.display();
    if (holdsAmount(cell)) return valueOf(cell);
    if (text.size() == 1 && text[0] >= 'A' && text[0] <= 'E') return text[0] - 'A' + 1;
    const std::size_t digit = text.find_first_of("0123456789");
    return digit == std::string::npos ? std::nullopt : std::optional<double>(text[digit] - '0');
}

}  // namespace

void readPriorities(Draft& draft) {
    if (draft.priorities.empty()) return;
    const Draft::Spot& first = draft.priorities.front().second;
    const Table& table = first.table;
    const Table::Column& column = table.columns[*first.column];
    // Weights count only for lateness, and a column of weights says more.
    if (!hasDueDates(draft.shop) || (table.column(Role::Weight) && !column.chosen)) return;
    double lowest = 0;
    bool known = true;
    for (const auto& [job, spot] : draft.priorities) {
        const auto rank = weightOfWord(spot.cell().text) ? std::optional(0.0) : rankOf(spot.cell());
        known = known && rank;
        lowest = std::max(lowest, rank.value_or(0));
    }
    const auto answer = [&](Text label, Role role) {
        return Question::Answer{std::move(label),
                                roleAnswer(draft.tables, table, *first.column, role).choices};
    };
    const Question::Answer unused = answer(Text::tr("It plays no part in the plan"), Role::Detail);
    const std::string values = sampleOf(table, *first.column);
    if (!known)
        return draft.cells.ask("priority", &table,
                               Text::tr("The order of the priorities %1 is not known. Give the orders a "
                                        "column Weight if they matter.")
                                   .arg(values),
                               {unused});
    for (const auto& [job, spot] : draft.priorities)
        draft.shop.jobs[job].weight =
            weightOfWord(spot.cell().text).value_or(lowest + 1 - rankOf(spot.cell()).value_or(0));
    draft.notes.push_back(Text::tr("Priorities become weights, so that an hour late counts more for an "
                                   "urgent order. “%1” has the weight %2.")
                              .arg(first.cell().display())
                              .arg(draft.shop.jobs[draft.priorities.front().first].weight));
    if (column.chosen || !contentsOf(table, *first.column).numeric() ||
        namesIn(table, *first.column).size() < 2)
        return;
    draft.cells.ask("priority", &table,
                    Text::tr("The %1 holds %2. Which orders are the most urgent?")
                        .arg(table.describeColumn(*first.column))
                        .arg(values),
                    {answer(Text::tr("Those with the lowest number"), Role::Priority),
                     answer(Text::tr("Those with the highest number"), Role::Weight), unused});
}

}  // namespace millrace
