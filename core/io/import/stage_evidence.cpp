#include "core/io/import/stage_evidence.h"

#include <algorithm>
#include <cmath>

#include "core/base/strings.h"
#include "core/io/import/contents.h"
#include "core/io/import/notation.h"
#include "core/io/import/phrases.h"
#include "core/io/import/spelling.h"
#include "core/shop/limits.h"

namespace millrace {
namespace {

constexpr double kFarScale = 25;

constexpr std::string_view kOtherThings =
    "id no nr num rpm number code ref key index version revision rev zip phone count qty quantity pieces pcs "
    "units pallets cost costs price "
    "penalty penalties fee profit margin revenue value discount tax budget eur usd temp temperature pressure "
    "humidity voltage power energy "
    "kwh weight kg mass volume width height length depth thickness diameter size mm gauge percent pct ratio "
    "rate yield scrap speed rank "
    "score level class grade category priority year month week stock inventory helper customer recipe "
    "kosten preis strafe temperatur gewicht breite anzahl menge nummer coste costo precio multa temperatura "
    "peso ancho cantidad numero codigo";
constexpr std::string_view kOtherTimes = "lead life slack age tardiness lateness earliness delay wait "
                                         "waiting due start end finish completion makespan horizon remaining "
                                         "durchlaufzeit haltbarkeit lieferzeit wartezeit retraso espera";

void weigh(StageEvidence& evidence, int score, Text reason) {
    evidence.score += score;
    evidence.reasons.push_back(std::move(reason));
}

/// German joins its words.
bool endsInOtherThing(std::string_view word) {
    return std::ranges::any_of(split("kosten preis nummer temperatur gewicht menge anzahl breite", ' '),
                               [&](std::string_view end) { return word.ends_with(end); });
}

void weighHeading(StageEvidence& evidence, const Table::Column& column) {
    const std::string& name = column.heading.name;
    const std::vector<Word> words = wordsOf(name);
    if (words.empty() || column.label.starts_with("‹")) return;
    if (kindOfLabel(name) == Role::Stage || column.heading.role == Role::Time)
        return weigh(evidence, 2, Text::tr("its heading names a kind of work"));
    // In English the last word says what a thing is: "Weight check" is a check, and "Cut width" a width.
    if (kindOfLabel(words.back().text) == Role::Stage ||
        among("check hold review press control inspection setting", words.back().text)) {
        if (words.size() > 1 && !mentions(name, kOtherTimes))
            return weigh(evidence, 1, Text::tr("its heading names a kind of work"));
    }
    if (words.size() == 3 && words[1].text == "to") return;  // "Cut to size"
    // "Finish" alone is a trade, and "Finish time" is not.
    const bool otherTime = mentions(name, kOtherTimes) && folded(name) != "finish" &&
                           (words.size() == 1 || mentions(name, "time life wait waiting days date max min"));
    if (otherTime) {
        weigh(evidence, -5, Text::tr("its heading names a time other than work"));
    } else if (!column.heading.secondsPerUnit &&
               (mentions(name, kOtherThings) || endsInOtherThing(words.back().text))) {
        weigh(evidence, mentions(name, "time") ? 0 : -3,
              Text::tr("its heading names something other than a time"));
    }
}

bool showsTimeUnit(const Cell& cell) {
    return cell.kind == Cell::Kind::Duration || readAmount(cell.text).secondsPerUnit ||
           readUnit(suffixOf(cell.text));
}

std::vector<double> numbersIn(const Table& table, std::size_t column) {
    std::vector<double> numbers;
    for (const std::size_t row : table.rows) {
        if (const double value = valueOf(table.grid.at(row, column)); value != 0) numbers.push_back(value);
    }
    std::ranges::sort(numbers);
    return numbers;
}

double middleOf(const std::vector<double>& sorted) {
    return sorted.empty() ? 0 : sorted[sorted.size() / 2];
}

void weighValues(StageEvidence& evidence, const Table& table, std::size_t column,
                 const std::vector<double>& numbers) {
    if (numbers.empty()) return;
    const auto showsOtherUnit = [](const Cell& cell) {
        return isOtherUnit(suffixOf(cell.text)) ||
               isOtherUnit(cell.text.substr(0, cell.text.find_first_of("0123456789")));
    };
    const bool whole =
        std::ranges::all_of(numbers, [](double number) { return number == std::floor(number); });
    const bool close = numbers.front() >= 1000 && numbers.back() < 1.05 * numbers.front() &&
                       numbers.front() < numbers.back();
    if (holdsMostly(table, column, showsOtherUnit, 0.5)) {
        weigh(evidence, -4, Text::tr("its cells show a unit that is not a time"));
    } else if ((numbers.size() >= 5 && countsUp(table, column)) || (whole && close)) {
        weigh(evidence, -2, Text::tr("its values look like serial numbers"));
    } else if (numbers.size() >= 6 && numbers.front() == numbers.back() && numbers.front() == 1) {
        weigh(evidence, -1, Text::tr("it holds nothing but 1 and 0"));
    } else if (numbers.size() >= 3 && numbers.front() == numbers.back() && numbers.front() >= 1000) {
        weigh(evidence, -1, Text::tr("it holds the same large number for every job"));
    }
}

}  // namespace

std::vector<StageEvidence> weighAsStages(const Table& table, const std::vector<std::size_t>& columns,
                                         const KnownNames& known) {
    std::vector<StageEvidence> all(columns.size());
    std::vector<double> typical;
    std::vector<bool> hasUnit;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const std::vector<double> numbers = numbersIn(table, columns[i]);
        typical.push_back(middleOf(numbers));
        hasUnit.push_back(table.columns[columns[i]].heading.secondsPerUnit ||
                          holdsMostly(table, columns[i], showsTimeUnit, 0.5));
        if (hasUnit[i]) weigh(all[i], 2, Text::tr("it has a unit of time"));
        if (table.hasHeadings) weighHeading(all[i], table.columns[columns[i]]);
        if (!hasUnit[i]) weighValues(all[i], table, columns[i], numbers);
        if (known.timesElsewhere)
            weigh(all[i], -3, Text::tr("the times and the stages come from another table"));
    }
    std::vector<std::size_t> plausible;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (all[i].score >= 0 && plausible.size() <= limits::kStages) plausible.push_back(i);
    }
    for (const std::size_t i : plausible) {
        std::vector<double> others;
        bool othersHaveUnits = plausible.size() > 1;
        for (const std::size_t other : plausible) {
            if (other != i && !hasUnit[other] && typical[other] > 0) others.push_back(typical[other]);
            othersHaveUnits = othersHaveUnits && (other == i || hasUnit[other]);
        }
        if (all[i].score > 0) continue;
        const double ratio = others.empty() ? 1 : typical[i] / *std::ranges::max_element(others);
        if (ratio >= kFarScale)
            weigh(all[i], ratio >= 8 * kFarScale ? -2 : -1,
                  Text::tr("its numbers are %1 times those of the other stages").arg(std::round(ratio)));
        if (othersHaveUnits)
            weigh(all[i], table.kind == TableKind::Products ? -2 : -1,
                  Text::tr("it has no unit, unlike the other stages"));
        if (all[i].reasons.empty())
            weigh(all[i], 0, Text::tr("nothing in its heading or its numbers speaks against a time"));
    }
    return all;
}

}  // namespace millrace
