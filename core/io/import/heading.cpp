#include <algorithm>

#include "core/base/strings.h"
#include "core/io/import/phrases.h"
#include "core/io/import/vocabulary.h"

namespace millrace {
namespace {

std::string_view withoutSeparators(std::string_view text) {
    return trimmed(text.substr(0, text.find_last_not_of(" ,_") + 1));
}

}  // namespace

bool Heading::takeUnit(std::string_view unit) {
    const std::optional<TimeMeasure> found = readUnit(unit);
    if (!found) return false;
    secondsPerUnit = found->seconds;
    measure = found->measure;
    return true;
}

std::string_view Heading::takeClosingUnit(std::string_view text, bool& measuresNoTime) {
    for (const auto& [open, close] : {std::pair<std::string_view, std::string_view>{"(", ")"},
                                      {"[", "]"},
                                      {"（", "）"},
                                      {"_", ""},
                                      {" in ", ""},
                                      {" en ", ""},
                                      {" ", ""}}) {
        const std::size_t at = text.rfind(open);
        if (at == std::string_view::npos || at == 0 || !text.ends_with(close)) continue;
        const std::string_view inside =
            text.substr(at + open.size(), text.size() - at - open.size() - close.size());
        const std::string unit = folded(inside);
        // "Line (D)" and "Line_S" are names.
        const bool bare = open == " " && text[at - 1] != ',';
        const bool partOfName =
            inside == "D" || (close.empty() && inside.size() == 1 && inside != "h" && inside != "s") ||
            (bare &&
             !among("sec secs seconds min mins minutes minuten minutos hr hrs hours std stunden horas",
                    unit));
        // In rate_kg_hr the last two words are one unit.
        const std::size_t before = open == "_" ? text.rfind('_', at - 1) : std::string_view::npos;
        if (before != std::string_view::npos && before > 0 && secondsOfUnit(inside) &&
            mentions(text.substr(0, before), "rate speed output throughput capacity") &&
            takeUnit(std::string(text.substr(before + 1, at - before - 1)) + '/' + std::string(inside)))
            return text.substr(0, before);
        if (!partOfName && (takeUnit(inside) || (!close.empty() && among("hmm hhmm hhmmss", unit))))
            return withoutSeparators(text.substr(0, at));
        if (close.empty()) continue;
        measuresNoTime = isOtherUnit(inside);
        role = roleOfPhrase(text.substr(0, at));  // "Speed (x)", "Due (date)"
        break;
    }
    return text;
}

std::string_view Heading::takeRatio(std::string_view text) {
    const std::vector<Word> words = wordsOf(text);
    const auto per = std::ranges::find(words, "per", &Word::text);
    if (per == words.end() || per == words.begin()) return text;
    const std::size_t begin = per[-1].at;
    if (readUnit(text.substr(begin))) {
        takeUnit(text.substr(begin));
        if (begin > 0) return withoutSeparators(text.substr(0, begin));
        role = Role::Time;
    } else if (const auto alone = readUnit("s " + std::string(text.substr(per->at)));
               alone && alone->measure == Measure::Piece && alone->seconds == 1) {
        measure = Measure::Piece;  // "Time per piece"
        return withoutSeparators(text.substr(0, per->at));
    }
    return text;
}

Heading::Heading(std::string_view text) {
    text = trimmed(text);
    for (const std::string_view prefix : {kAttributeHeading, kDetailHeading}) {
        if (!text.starts_with(prefix)) continue;
        name = nameInCell(text.substr(prefix.size()));
        role = prefix == kAttributeHeading ? Role::Attribute : Role::Detail;
        return;
    }
    bool measuresNoTime = false;
    const bool bracketed = text.ends_with(')') || text.ends_with(']') || text.ends_with("）");
    if (!isLiteral(text) && bracketed) text = takeClosingUnit(text, measuresNoTime);
    if (!isLiteral(text) && !text.ends_with(')') && !text.ends_with(']')) text = takeRatio(text);
    if (!isLiteral(text) && !bracketed && !secondsPerUnit && roleOfWord(folded(text)) != Role::Day)
        text = takeClosingUnit(text, measuresNoTime);
    name = nameInCell(text);
    if (isLiteral(text)) {
        role.reset();
        return;
    }
    const std::string word = folded(text);
    if (!role) role = text == "#" || word.starts_with("unnamed") ? Role::Ignored : roleOfPhrase(text);
    if (measuresNoTime && (!role || role == Role::Weight)) role = Role::Ignored;
    if (role != Role::Time) return;
    if (measure == Measure::Job &&
        (mentions(text, "cycle takt unit") ||
         among("stuckzeit stueckzeit cycletime taktzeit zykluszeit tiempodeciclo timeperpiece", word)))
        measure = Measure::Piece;
    if (const auto words = wordsOf(text); !secondsPerUnit && !words.empty())
        secondsPerUnit = secondsOfUnit(words.back().text);
}

}  // namespace millrace
