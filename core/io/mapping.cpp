#include "core/io/mapping.h"

#include <algorithm>
#include <functional>

#include "core/base/strings.h"
#include "core/io/import/units.h"
#include "core/io/open.h"

namespace millrace {
namespace {

std::filesystem::path wholePath(const std::filesystem::path& path) {
    std::error_code ignored;
    return std::filesystem::absolute(path, ignored).lexically_normal();
}

struct GivenValue {
    const ReadingChoice& choice;

    [[noreturn]] void refuse(const std::string& value, const std::string& expected) const {
        throw InputError("bad-option", Text::verbatim("--" + choice.option),
                         Text::tr("“%1” is not %2.").arg(abridged(value)).arg(expected));
    }

    /// "NAME=VALUE" is split at the last "=".
    std::string subject(bool needed = true) const {
        const std::size_t sign = choice.value.rfind('=');
        if (sign == std::string::npos && needed) refuse(choice.value, "of the form NAME=VALUE");
        return choice.value.substr(0, sign == std::string::npos ? 0 : sign);
    }
    std::string assigned() const { return choice.value.substr(choice.value.rfind('=') + 1); }

    template <class Value>
    Value valid(const std::optional<Value>& value, const std::string& expected) const {
        if (!value) refuse(assigned(), expected);
        return *value;
    }
    auto keyword(const auto& words) const {
        return valid(words.find(assigned()), "one of " + joined(words.all()));
    }

    std::size_t count() const {
        const std::string digits = assigned();
        const bool whole = !digits.empty() && digits.size() < 10 &&
                           digits.find_first_not_of("0123456789") == std::string::npos;
        return valid(whole ? std::optional<std::size_t>(std::stoul(digits)) : std::nullopt,
                     "a whole number of 0 or more");
    }
};

struct Setter {
    ReadingOption option;
    std::function<void(OpenOptions&, const GivenValue&)> set;
};

constexpr Keywords<bool, 2> kOrientations{{"rows", "columns"}};
constexpr Keywords<bool, 2> kNoOrYes{{"no", "yes"}};
constexpr Keywords<std::size_t, 4> kDelimiterNames{{"comma", "semicolon", "tab", "bar"}};

using Given = const GivenValue&;

std::vector<Setter> settersOfTables() {
    return {{{"sheet", "NAME", "Read only the sheets named", true},
             [](OpenOptions& o, Given v) { o.import.sheets.push_back(v.choice.value); }},
            {{"table", "TABLE=KIND", "What a table holds: " + joined(kTableKinds.all()), true},
             [](OpenOptions& o, Given v) {
                 TableChoices& table = o.import.tables[v.subject()];
                 table.kind = v.keyword(kTableKinds);
             }},
            {{"orientation", "[TABLE=]rows|columns", "Whether each job is a row or a column", true},
             [](OpenOptions& o, Given v) {
                 o.import.tables[v.subject(false)].turned = v.keyword(kOrientations);
             }},
            {{"header-row", "[TABLE=]N", "The row with the headings; 0 for none", true},
             [](OpenOptions& o, Given v) { o.import.tables[v.subject(false)].headerRow = v.count(); }},
            {{"column", "[TABLE:]HEADING=ROLE", "By heading or letter: " + joined(kRoles.all()), true},
             [](OpenOptions& o, Given v) {
                 Role& role = o.import.tables[""].roles[v.subject()];
                 role = v.keyword(kRoles);
             }},
            {{"unit", "[TABLE:]HEADING=UNIT",
              "Such as h, min/pc or pcs/h; or per-piece, per-order or date. * is every time", true},
             [](OpenOptions& o, Given v) {
                 o.import.units[v.subject()] = v.assigned();
                 if (!isUnitChoice(v.assigned())) v.refuse(v.assigned(), "a unit such as h, min/pc or pcs/h");
             }},
            {{"setups-for", "TABLE=STAGE", "The stage of a table of setups; nothing for all", true},
             [](OpenOptions& o, Given v) { o.import.tables[v.subject()].stage = v.assigned(); }},
            {{"encoding", "NAME", "Of a text file that is not Unicode, as in windows-1250"},
             [](OpenOptions& o, Given v) { o.encoding = v.choice.value; }},
            {{"delimiter", "SIGN",
              "Between the cells of a text file: one character, or " + joined(kDelimiterNames.all())},
             [](OpenOptions& o, Given v) {
                 const std::string& sign = v.choice.value;
                 o.import.delimiter = sign.size() == 1 && sign != "\"" && sign != "\n"
                                          ? sign[0]
                                          : ",;\t|"[v.keyword(kDelimiterNames)];
             }},
            {{"decimal", "point|comma", "The decimal mark, where 1,250 leaves it open"},
             [](OpenOptions& o, Given v) { o.import.decimalMark = v.keyword(kDecimalMarks); }},
            {{"dates", "dmy|mdy", "Day or month first, where 03/04/2027 leaves it open"},
             [](OpenOptions& o, Given v) { o.import.dateOrder = v.keyword(kDateOrders); }}};
}

std::vector<Setter> settersOfShop() {
    return {{{"time-unit", "s|min|h", "Of the shop, and of times whose heading names none"},
             [](OpenOptions& o, Given v) { o.import.timeUnit = v.keyword(kTimeUnits); }},
            {{"per-piece", "", "Multiply the times by the Quantity column"},
             [](OpenOptions& o, Given) { o.import.perPiece = true; }},
            {{"start", "TIME", "The start of a plan made from tables"},
             [](OpenOptions& o, Given v) {
                 o.import.start =
                     v.valid(parseLocalTime(v.choice.value), "a date and time such as 2027-01-11T06:00");
             }},
            {{"time-zone", "ZONE", "Its time zone, as in Europe/Berlin"},
             [](OpenOptions& o, Given v) { o.import.timeZone = v.choice.value; }},
            {{"due-time", "HH:MM", "What a due date without a time means. Default: 00:00"},
             [](OpenOptions& o, Given v) {
                 o.import.dueTime = v.valid(parseTimeOfDay(v.choice.value), "a time of day such as 16:00");
             }},
            {{"alike", "machines|stages",
              "Whether Press 1 and Press 2 are a choice of machines, or stages in a row"},
             [](OpenOptions& o, Given v) { o.import.alikeNames = v.keyword(kAlikeNames); }},
            {{"returns", "split|own-stages", "What becomes of a route that goes back to a stage"},
             [](OpenOptions& o, Given v) { o.import.returns = v.keyword(kReturns); }},
            {{"speed-divides-setups", "yes|no", "Whether a machine's speed shortens its setups too"},
             [](OpenOptions& o, Given v) { o.import.speedDividesSetups = v.keyword(kNoOrYes); }},
            {{"crews-during", "setup|processing|both", "When a crew or tool that a column names is needed"},
             [](OpenOptions& o, Given v) { o.import.crewsDuring = v.keyword(kNeedPhases); }},
            {{"forbidden-setup", "TIME", "The setup that stands in for a changeover marked x"},
             [](OpenOptions& o, Given v) {
                 const auto time = parseNumber(v.choice.value);
                 o.import.forbiddenSetup =
                     v.valid(time >= 0.0 ? time : std::nullopt, "a number of 0 or more");
             }},
            {{"accept", "QUESTION", "What a warning assumes is right", true},
             [](OpenOptions& o, Given v) { o.import.accepted.insert(v.choice.value); }}};
}

const std::vector<Setter>& setters() {
    static const std::vector<Setter> all = [] {
        std::vector<Setter> both = settersOfTables();
        std::ranges::move(settersOfShop(), std::back_inserter(both));
        return both;
    }();
    return all;
}

}  // namespace

const std::vector<ReadingOption>& readingOptions() {
    static const std::vector<ReadingOption> options = [] {
        std::vector<ReadingOption> all;
        for (const Setter& setter : setters()) all.push_back(setter.option);
        return all;
    }();
    return options;
}

void applyChoice(OpenOptions& options, const ReadingChoice& choice) {
    const auto setter = std::ranges::find_if(
        setters(), [&](const Setter& other) { return other.option.name == choice.option; });
    if (setter == setters().end())
        throw InputError(
            "bad-option", {},
            Text::tr("There is no option “%1” for reading tables.").arg(abridged(choice.option)));
    setter->set(options, GivenValue{choice});
    addChoice(options.mapping, choice);
}

void addChoice(Mapping& mapping, const ReadingChoice& choice) {
    const auto subjectOf = [](const ReadingChoice& any) {
        const std::size_t sign = any.value.rfind('=');
        return any.option == "accept" || any.option == "sheet"
                   ? any.value
                   : any.value.substr(0, sign == std::string::npos ? 0 : sign);
    };
    std::erase_if(mapping, [&](const ReadingChoice& other) {
        return other.option == choice.option && subjectOf(other) == subjectOf(choice);
    });
    mapping.push_back(choice);
}

ImportSource::File sourceFile(const std::string& path, std::string_view bytes) {
    std::uint64_t hash = 0xcbf29ce484222325;  // FNV-1a, which is the same in every build
    for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
    return {wholePath(path).string(), std::to_string(hash)};
}

ImportSource storedBeside(ImportSource source, const std::filesystem::path& shopFile) {
    for (ImportSource::File& file : source.files)
        file.path = std::filesystem::path(file.path)
                        .lexically_proximate(wholePath(shopFile).parent_path())
                        .generic_string();
    return source;
}

ImportSource foundBeside(ImportSource source, const std::filesystem::path& shopFile) {
    for (ImportSource::File& file : source.files)
        file.path = (wholePath(shopFile).parent_path() / file.path).lexically_normal().string();
    return source;
}

}  // namespace millrace
