#include "core/io/import/cell_reader.h"

#include <cmath>

#include "core/base/strings.h"
#include "core/io/import/choice_keys.h"
#include "core/io/import/contents.h"
#include "core/io/import/units.h"

namespace millrace {
namespace {

constexpr std::size_t kMostProblems = 1000;

bool holdsNames(const Table& table, Role role) {
    using enum Role;
    if (role == From || role == To) return table.kind != TableKind::Downtime;
    return role == Ignored || role == Job || role == Family || role == Stage || role == Machine ||
           role == OnlyOn || role == InitialFamily || role == Calendar || role == Value || role == Pauses ||
           role == Product || role == Attribute || role == Detail || role == After || role == Before ||
           role == Resource || role == Priority;
}

std::string quoted(const Cell& cell) {
    return abridged(cell.display(), 60);
}

}  // namespace

const Cell& CellReader::Spot::cell() const {
    static const Cell kBlank;
    return column ? table.grid.at(row, *column) : kBlank;
}

CellReader::CellReader(const std::vector<Table>& tables, const ImportOptions& options, Problems& problems,
                       std::vector<Question>& questions)
    : options_(options), problems_(problems), questions_(questions), tables_(tables) {
    for (const Table& table : tables) learnFrom(table);
}

void CellReader::learnFrom(const Table& table) {
    Habits& habits = habits_[table.sheet->file];
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        if (holdsNames(table, table.columns[column].role)) continue;
        for (const std::size_t row : table.rows) {
            const Cell& cell = table.grid.at(row, column);
            if (cell.kind != Cell::Kind::Text || cell.text.find_first_of(".,/-") == std::string::npos)
                continue;
            const Amount amount = readAmount(cell.text);
            if (const auto mark = amount.number.tells()) habits.decimals.insert(*mark);
            if (const auto order = amount.number.any() ? std::nullopt : readDate(cell.text).tells())
                habits.dates.insert(*order);
        }
    }
}

void CellReader::report(const char* code, const Spot& spot, Text what, Severity severity) {
    problems_.push_back({code,
                         spot.table.where(spot.row, spot.column.value_or(0)),
                         std::move(what),
                         severity,
                         {},
                         spot.table.sheet->file});
    if (problems_.size() >= kMostProblems)
        throw InputError("too-many-problems", {}, Text::tr("There are too many problems to go on."));
}

void CellReader::report(const char* code, const Table& table, Text what, Severity severity) {
    problems_.push_back({code, table.where(), std::move(what), severity, {}, table.sheet->file});
}

void CellReader::addQuestion(Problem problem, std::vector<Question::Answer> answers) {
    if (problem.severity == Severity::Warning && options_.accepted.contains(problem.code)) return;
    std::vector<Text> advice;
    advice.reserve(answers.size());
    for (const auto& [label, choices] : answers)
        advice.push_back(Text::tr("%1 [%2]").arg(label).arg(commandLineOf(choices)));
    questions_.push_back({problems_.size(), problem.what, std::move(answers)});
    std::vector<Text> parts{problem.what};
    if (problem.severity == Severity::Warning) {
        parts.push_back(Text::tr("Assumed: %1.").arg(advice.front()));
        advice.erase(advice.begin());
    }
    if (!advice.empty())
        parts.push_back((parts.size() > 1 ? Text::tr("Otherwise: %1.") : Text::tr("Answer: %1."))
                            .arg(Text::join(advice, "; ")));
    problem.what = Text::join(parts, " ");
    problems_.push_back(std::move(problem));
}

void CellReader::ask(const std::string& code, const Table* table, Text what,
                     std::vector<Question::Answer> answers, Severity severity) {
    addQuestion({code,
                 table != nullptr ? table->where() : Text(),
                 std::move(what),
                 severity,
                 {},
                 table != nullptr ? table->sheet->file : ""},
                std::move(answers));
}

void CellReader::ask(const std::string& code, const Spot& spot, Text what,
                     std::vector<Question::Answer> answers, Severity severity) {
    addQuestion({code,
                 spot.table.where(spot.row, spot.column.value_or(0)),
                 std::move(what),
                 severity,
                 {},
                 spot.table.sheet->file},
                std::move(answers));
}

TimeMeasure CellReader::measureAt(const Spot& spot) {
    const std::vector<Table::Column>& columns = spot.table.columns;
    const Heading& heading = columns[*spot.column].heading;
    const std::string_view suffix = suffixOf(spot.cell().text);
    std::optional<TimeMeasure> own = suffix.empty() ? std::nullopt : readUnit(suffix);
    // The nearest column of units at the right, or else the last one.
    std::optional<std::size_t> units;
    for (std::size_t c = 0;
         c < columns.size() && spot.table.kind != TableKind::SetupMatrix && units <= spot.column; ++c) {
        if (columns[c].role == Role::Unit) units = c;
    }
    if (!own && units && !heading.secondsPerUnit && isTimeRole(columns[*spot.column].role))
        own = readUnit(spot.table.grid.at(spot.row, *units).text);
    TimeMeasure found = own.value_or(TimeMeasure{heading.secondsPerUnit, heading.measure});
    if (found.measure == Heading::Measure::Job && heading.measure == Heading::Measure::Piece)
        found.measure = heading.measure;
    if (isWorkRole(columns[*spot.column].role)) return found;
    return {found.seconds};  // a setup is paid once, whatever the row's unit says of pieces
}

bool CellReader::isError(const Spot& spot) {
    const Cell& cell = spot.cell();
    if (cell.kind != Cell::Kind::Error) return false;
    report("cell-error", spot,
           cell.text == "=" ? Text::tr("The formula was saved without its value. Open the workbook in a "
                                       "spreadsheet program and save it again.")
                            : Text::tr("The cell holds the error %1.").arg(quoted(cell)));
    return true;
}

std::string CellReader::name(const Spot& spot) {
    return spot.blank() || isError(spot) ? std::string() : nameInCell(spot.cell().display());
}

std::optional<double> CellReader::choose(const Spot& spot, const Readings<DecimalMark, double>& readings) {
    const std::string text = quoted(spot.cell());
    if (!readings.any()) {
        const Text what = Text::tr("“%1” under “%2” is not a number.")
                              .arg(text)
                              .arg(abridged(spot.table.columns[*spot.column].label));
        if (spot.table.columns[*spot.column].role == Role::StageTime &&
            once("words " + spot.table.name + std::to_string(*spot.column))) {
            ask("not-a-number", spot, Text::tr("%1 Correct it, unless the column holds no times.").arg(what),
                {roleAnswer(tables_, spot.table, *spot.column, Role::Ignored)}, Severity::Error);
        } else {
            report("not-a-number", spot, what);
        }
        return std::nullopt;
    }
    std::optional<DecimalMark> mark = options_.decimalMark;
    if (mark && !readings.under(*mark))
        report("not-a-number", spot,
               Text::tr("“%1” is not a number with the decimal mark that was chosen.").arg(text));
    if (!mark && !readings.ambiguous()) return readings.values[0] ? readings.values[0] : readings.values[1];

    const std::set<DecimalMark>& seen = habits_[spot.table.sheet->file].decimals;
    if (!mark && seen.size() == 1) mark = *seen.begin();
    // Where commas separate the cells, a point is the decimal mark.
    if (!mark && seen.empty() && spot.table.sheet->delimiter == ',' && text.find(',') == std::string::npos)
        mark = DecimalMark::Point;
    if (!mark && once("ambiguous-number")) {
        ask("ambiguous-number", spot,
            Text::tr("“%1” may be %2 or %3. Which decimal mark does the file use?")
                .arg(text)
                .arg(*readings.values[0])
                .arg(*readings.values[1]),
            {{Text::tr("A point"), {{"decimal", "point"}}}, {Text::tr("A comma"), {{"decimal", "comma"}}}},
            Severity::Error);
    }
    if (mark && readings.ambiguous() && once("decimals"))
        notes_.push_back(Text::tr("“%1” is read as %2, and other numbers likewise (--decimal).")
                             .arg(text)
                             .arg(*readings.under(*mark)));
    return mark ? readings.under(*mark) : std::nullopt;
}

std::optional<double> CellReader::amount(const Spot& spot, std::optional<double>& unit, bool mayBeNegative) {
    if (spot.blank() || isError(spot)) return std::nullopt;
    const Cell& cell = spot.cell();
    std::optional<double> value = cell.number;
    if (cell.kind == Cell::Kind::Duration) {
        unit = 1;
    } else if (cell.kind != Cell::Kind::Number) {
        Amount written = readAmount(cell.text);
        const Role role = spot.table.columns[*spot.column].role;
        const std::string_view suffix = suffixOf(cell.text);
        if (written.percent && role != Role::Speed && role != Role::SetupSpeed) written = {};
        if (!written.number.any() &&
            (isWorkRole(role) ? readUnit(suffix).has_value() : role == Role::Quantity && meansPieces(suffix)))
            written = {
                readNumber(trimmed(std::string_view(cell.text).substr(0, cell.text.size() - suffix.size())))};
        value = choose(spot, written.number);
        if (value && written.percent) *value /= 100;
        if (written.secondsPerUnit && (!unit || suffix.find('/') == std::string_view::npos))
            unit = written.secondsPerUnit;
    }
    if (value.value_or(0) >= 0 || mayBeNegative) return value;
    report("negative", spot, Text::tr("%1 is negative.").arg(quoted(cell)));
    return std::nullopt;
}

std::optional<bool> CellReader::yesOrNo(const Spot& spot) {
    if (spot.blank()) return std::nullopt;
    const std::optional<bool> answer = readYesOrNo(spot.cell().display());
    if (!answer)
        report("not-yes-or-no", spot,
               Text::tr("“%1” is neither yes nor no.").arg(abridged(spot.cell().display())));
    return answer;
}

std::optional<double> CellReader::number(const Spot& spot) {
    std::optional<double> unit;
    const auto value = amount(spot, unit, false);
    if (!value || !unit) return value;
    report("not-a-number", spot,
           Text::tr("“%1” is a time, but a plain number is needed.").arg(quoted(spot.cell())));
    return std::nullopt;
}

std::optional<double> CellReader::toDuration(const Spot& spot, bool mayBeNegative) {
    if (!spot.column) return std::nullopt;
    if (spot.blank()) return std::nullopt;
    auto [unit, measure] = measureAt(spot);
    auto value = amount(spot, unit, mayBeNegative);
    if (value > 0.0 && measure == Heading::Measure::Rate) value = 1 / *value;
    if (!value || unit.value_or(secondsPerUnit_) == secondsPerUnit_) return value;
    if (unit == 86400 && once("days")) notes_.push_back(Text::tr("A day is read as 24 hours."));
    const double converted = *value * *unit / secondsPerUnit_;
    const double tidy = std::round(converted * 1e6) / 1e6;  // 1.1 h is 66 min, not 66.00000000000001
    return std::abs(converted - tidy) <= 1e-14 * std::abs(converted) ? tidy : converted;
}

std::optional<double> CellReader::duration(const Spot& spot) {
    return toDuration(spot, false);
}

std::optional<WrittenDate> CellReader::date(const Spot& spot) {
    if (spot.blank() || isError(spot)) return std::nullopt;
    const Cell& cell = spot.cell();
    const bool stored = cell.kind == Cell::Kind::Date || cell.kind == Cell::Kind::DateTime;
    if (const auto serial = spot.table.columns[*spot.column].serialDates && holdsAmount(cell)
                                ? dateOfSerial(valueOf(cell))
                                : std::nullopt)
        return serial;
    if (stored && parseLocalTime(cell.display()))
        return WrittenDate{cell.time(), cell.kind == Cell::Kind::DateTime};

    const auto readings = readDate(cell.text);
    std::optional<DateOrder> order = options_.dateOrder;
    if (!readings.any() || (order && !readings.under(*order))) {
        report(
            "not-a-date", spot,
            Text::tr(
                "“%1” is not a date. Write it as 2027-03-04 or 2027-03-04 14:30, in the shop's local time.")
                .arg(quoted(cell)));
        return std::nullopt;
    }
    if (!readings.ambiguous()) return readings.values[0] ? readings.values[0] : readings.values[1];
    const std::set<DateOrder>& seen = habits_[spot.table.sheet->file].dates;
    if (!order && seen.size() == 1) order = *seen.begin();
    const auto day = [&](DateOrder which) { return formatDate(dateOf(readings.under(which)->time)); };
    if (!order && once("ambiguous-date")) {
        ask("ambiguous-date", spot,
            Text::tr("“%1” may be %2 or %3. What comes first?")
                .arg(quoted(cell))
                .arg(day(DateOrder::DayFirst))
                .arg(day(DateOrder::MonthFirst)),
            {{Text::tr("The day"), {{"dates", "dmy"}}}, {Text::tr("The month"), {{"dates", "mdy"}}}},
            Severity::Error);
    }
    if (order && once("dates"))
        notes_.push_back(Text::tr("“%1” is read as %2, and other dates likewise (--dates).")
                             .arg(quoted(cell))
                             .arg(day(*order)));
    return order ? readings.under(*order) : std::nullopt;
}

std::optional<Moment> CellReader::moment(const Spot& spot, TimeOfDay usualTime) {
    const Role role = spot.column ? spot.table.columns[*spot.column].role : Role::Ignored;
    if (holdsAmount(spot.cell()) && !spot.table.columns[*spot.column].serialDates) {
        const auto elapsed = toDuration(spot, role != Role::Release && role != Role::AvailableFrom);
        const double plain = parseNumber(spot.cell().display()).value_or(0);
        const bool serial = (plain > 43000 && plain < 55000) || (plain > 20200000 && plain < 20600000);
        if (serial && !spot.table.columns[*spot.column].heading.secondsPerUnit && once("serial")) {
            report("number-or-date", spot,
                   Text::tr("%1 is read as time units from the start. If it is a date, format it as one.")
                       .arg(plain),
                   Severity::Warning);
        }
        if (spot.cell().display().find(':') != std::string::npos && once("clock"))
            notes_.push_back(
                Text::tr("“%1” is read as hours and minutes after the plan's start, not as a time of day.")
                    .arg(quoted(spot.cell())));
        return elapsed ? std::optional<Moment>(*elapsed) : std::nullopt;
    }
    const auto written = date(spot);
    if (!written) return std::nullopt;
    sawDueWithoutTime_ = sawDueWithoutTime_ || (role == Role::Due && !written->hasTime);
    return written->hasTime ? written->time : written->time + usualTime;
}

std::optional<TimeOfDay> CellReader::timeOfDay(const Spot& spot) {
    if (spot.blank() || isError(spot)) return std::nullopt;
    std::optional<int> seconds = readTimeOfDay(spot.cell().display());
    // 6 is an hour. 480 is a time only under a heading that counts in minutes.
    if (const auto number = parseNumber(spot.cell().display());
        number &&
        (*number == std::floor(*number) || spot.table.columns[*spot.column].heading.secondsPerUnit)) {
        const double time = *number * spot.table.columns[*spot.column].heading.secondsPerUnit.value_or(3600);
        if (time >= 0 && time <= 86400) seconds = static_cast<int>(time);
    }
    if (seconds && *seconds % 60 == 0) return TimeOfDay(*seconds / 60);
    report("not-a-time", spot, Text::tr("“%1” is not a time of day such as 06:00.").arg(quoted(spot.cell())));
    return std::nullopt;
}

}  // namespace millrace
