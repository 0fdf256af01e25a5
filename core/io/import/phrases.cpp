#include "core/io/import/phrases.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/io/import/spelling.h"

namespace millrace {
namespace {

enum class Letter { Sign, Digit, Capital, Small };

Letter kindOfLetter(char c) {
    if (c >= '0' && c <= '9') return Letter::Digit;
    if (c >= 'A' && c <= 'Z') return Letter::Capital;
    return (c >= 'a' && c <= 'z') || (c & 0x80) != 0 ? Letter::Small : Letter::Sign;
}

bool continuesWord(Letter before, Letter next) {
    return before == next || (before == Letter::Capital && next == Letter::Small);
}

/// Words that add nothing to what a column is.
constexpr std::string_view kFillerWords =
    "the of de del la el for in en pct percent prozent kg pcs job order prod production manufacturing mfg "
    "std standard planned "
    "required requested "
    "estimated est "
    "nominal base ordered open net allowed level factor assigned shift operation op product item machine";
constexpr std::string_view kTimeWords =
    "time times duration minutes hours date zeit dauer datum tiempo fecha";
constexpr std::string_view kBeginnings = "from start begin von beginn anfang desde inicio";
constexpr std::string_view kEndings = "to end until bis nach ende hasta fin";

struct WordPair {
    Role role;
    std::string_view first;
    std::string_view second;
};

/// A heading with a word of each list, and otherwise only fillers, has that role.
constexpr WordPair kPairs[] = {
    {Role::MaxWait, "max maximum maximal maximale longest limit maxima maximo",
     "wait waiting hold holding queue delay lag wartezeit liegezeit espera"},
    {Role::Lag, "min minimum minimal minima", "wait waiting delay lag wartezeit liegezeit espera"},
    {Role::TransferLot, "transfer transport move sublot overlap transferencia",
     "lot batch size qty quantity menge lote"},
    {Role::Capacity, "batch load oven furnace charge chargen ofen carga lote horno",
     "capacity size max per jobs orders kapazitat capacidad tamano"},
    {Role::Buffer, "buffer puffer bufer queue wip storage",
     "size capacity places slots limit max platze capacidad"},
    {Role::MachineCount, "number no num nb count parallel anzahl numero",
     "machines stations workstations lines units places benches maschinen platze arbeitsplatze maquinas "
     "puestos"},
    {Role::Due, "need needed required requested promised delivery ship target", "date by datum fecha"},
    {Role::Release, "earliest material", "start ready available availability"},
    {Role::Weight, "tardiness lateness job priority", "weight"},
    {Role::Resource, "setup changeover rust", "crew team operator worker technician tool personal"},
    {Role::Family, "setup changeover", "family group type class key code"},
    {Role::OnlyOn, "allowed eligible compatible qualified possible alternative",
     "machines machine lines line"},
    {Role::Pauses, "can may allow allowed",
     "pause pauses interrupt interruption interrupted split preemption be"},
};

/// The role of what is left when those words are taken out. The last word stays, since it says what the
/// column is.
std::optional<Role> roleWithout(const std::vector<Word>& words, std::string_view fillers) {
    for (const bool keepsLast : {true, false}) {
        std::string rest;
        for (const Word& word : words) {
            if (!among(fillers, word.text) || (keepsLast && &word == &words.back())) rest += word.text;
        }
        if (const auto role = roleOfWord(rest)) return role;
    }
    return std::nullopt;
}

bool takesTimeWord(Role role) {
    return role == Role::Setup || role == Role::Lag || role == Role::Due || role == Role::Release ||
           role == Role::Break;
}

bool countsGoods(std::string_view word) {
    return meansPieces(word) || among("kg t ton tons tonne tonnes lb m l litre litres liter liters sheet "
                                      "sheets bottle bottles case cases box boxes",
                                      word);
}

}  // namespace

std::vector<Word> wordsOf(std::string_view label) {
    label = label.substr(0, 120);
    std::vector<Word> words;
    for (std::size_t at = 0; at < label.size();) {
        std::size_t end = at + 1;
        const Letter kind = kindOfLetter(label[at]);
        while (end < label.size() && kind != Letter::Sign &&
               continuesWord(kindOfLetter(label[end - 1]), kindOfLetter(label[end])))
            ++end;
        std::string word = label[at] == '/' ? "per" : folded(label.substr(at, end - at));
        if (!word.empty()) words.push_back({among("pro je por", word) ? "per" : std::move(word), at});
        at = end;
    }
    return words;
}

bool among(std::string_view words, std::string_view word) {
    for (std::size_t at = word.empty() ? std::string_view::npos : words.find(word);
         at != std::string_view::npos; at = words.find(word, at + 1)) {
        if ((at == 0 || words[at - 1] == ' ') &&
            (at + word.size() == words.size() || words[at + word.size()] == ' '))
            return true;
    }
    return false;
}

bool mentions(std::string_view label, std::string_view words) {
    return std::ranges::any_of(wordsOf(label), [&](const Word& word) { return among(words, word.text); });
}

std::optional<Role> roleOfPhrase(std::string_view label) {
    if (const auto role = roleOfWord(folded(label))) return role;
    const std::vector<Word> words = wordsOf(label);
    const auto has = [&](std::string_view list) {
        return std::ranges::any_of(words, [&](const Word& word) { return among(list, word.text); });
    };
    if (words.size() < 2 || has("cost costs price kosten coste costo total")) return std::nullopt;
    if (has("break lunch pause pausen pausa descanso") && (has(kBeginnings) || has(kEndings)))
        return has(kBeginnings) ? Role::BreakFrom : Role::BreakTo;
    for (const auto& [role, first, second] : kPairs) {
        const auto fits = [&, a = first, b = second](const Word& word) {
            return among(a, word.text) || among(b, word.text) || among(kFillerWords, word.text) ||
                   among(kTimeWords, word.text);
        };
        if (has(first) && has(second) && std::ranges::all_of(words, fits)) return role;
    }
    if (const auto role = roleWithout(words, kFillerWords); role && role != Role::Weight) return role;
    if (const auto role = roleWithout(words, std::string(kFillerWords) + ' ' + std::string(kTimeWords));
        role && takesTimeWord(*role))
        return role;
    for (const std::string& end : {words.front().text, words.back().text}) {
        if (among(kBeginnings, end) || among("prev previous old current preceding source origin", end))
            return Role::From;
        if (among(kEndings, end) || among("next new following destination", end)) return Role::To;
    }
    return std::nullopt;
}

std::optional<TimeMeasure> readUnit(std::string_view text) {
    using enum Heading::Measure;
    if (text.empty()) return std::nullopt;
    const std::vector<Word> words = wordsOf(text);
    const auto per = std::ranges::find(words, "per", &Word::text);
    if (per == words.end()) {
        if (among("pph uph", folded(text))) return TimeMeasure{3600, Rate};
        const auto seconds = secondsOfUnit(text);
        return seconds ? std::optional(TimeMeasure{seconds}) : std::nullopt;
    }
    if (per == words.begin() || per + 1 == words.end() || words.end() - per > 3) return std::nullopt;
    const std::string_view above = text.substr(0, per->at);
    const std::string& below = words.back().text;
    const std::optional<double> count = parseNumber(per[1].text);
    if (count ? *count <= 0 : per + 2 != words.end()) return std::nullopt;
    if (const auto seconds = secondsOfUnit(above)) {
        if (count || countsGoods(below)) return TimeMeasure{*seconds / count.value_or(1), Piece};
        return among("job order lot batch auftrag los charge pedido orden lote", below)
                   ? std::optional(TimeMeasure{seconds})
                   : std::nullopt;
    }
    const auto seconds = secondsOfUnit(below);
    const bool output = countsGoods(folded(above)) ||
                        among("qty quantity output rate capacity speed throughput menge", folded(above));
    return seconds && output ? std::optional(TimeMeasure{*seconds * count.value_or(1), Rate}) : std::nullopt;
}

bool isOtherUnit(std::string_view text) {
    return among("kg g t lb lbs mm cm m m2 m3 l ml pcs pc stk uds eur usd gbp kw kwh bar rpm",
                 folded(text)) ||
           among("€ $ £ ¥ % m² m³ °C °F", trimmed(text));
}

std::string_view suffixOf(std::string_view amount) {
    const std::size_t digit = std::min(amount.find_first_of("0123456789"), amount.size());
    return amount.substr(std::min(amount.find_first_not_of("0123456789.,' ", digit), amount.size()));
}

bool meansLine(std::string_view label) {
    return mentions(label, "line linie linea cell zelle celda");
}

std::string stemOf(const std::string& name) {
    const bool lettered = name.size() > 2 && kindOfLetter(name.back()) == Letter::Capital &&
                          kindOfLetter(name[name.size() - 2]) == Letter::Sign;
    const std::size_t end = lettered ? name.size() - 1 : name.find_last_not_of("0123456789") + 1;
    const std::size_t last = end == 0 ? std::string::npos : name.find_last_not_of("-_ .#", end - 1);
    return end == name.size() || last == std::string::npos ? name : name.substr(0, last + 1);
}

}  // namespace millrace
