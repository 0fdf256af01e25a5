#include <algorithm>

#include "core/base/strings.h"
#include "core/io/import/choice_keys.h"
#include "core/io/import/draft.h"
#include "core/shop/aim_list.h"
#include "core/shop/plan_clock.h"

namespace millrace {
namespace {

bool holdsWork(const Table::Column& column) {
    return column.role == Role::StageTime || column.role == Role::Time;
}

template <class Words, class Enum>
void readKeyword(Draft& draft, const Draft::Spot& spot, const Words& words, Enum& target) {
    const auto found = std::ranges::find(words.words, folded(spot.cell().text), folded);
    if (found != words.words.end()) {
        target = static_cast<Enum>(found - words.words.begin());
    } else {
        draft.cells.report(
            "unknown-word", spot,
            Text::tr("“%1” is not one of %2.").arg(abridged(spot.cell().display())).arg(joined(words.all())));
    }
}

void readAimsSetting(Draft& draft, const Draft::Spot& spot) {
    if (const auto aims = parseAims(spot.cell().text)) return setAims(draft.shop, *aims);
    draft.cells.report("unknown-word", spot,
                       Text::tr("“%1” is not %2.").arg(abridged(spot.cell().display())).arg(expectedAims()));
}

/// The finest that any heading of a time names. Days, as for drying, say nothing of the other columns.
std::optional<TimeUnit> unitOfHeadings(const Draft& draft) {
    std::optional<double> finest;
    for (const Table& table : draft.tables) {
        for (const Table::Column& column : table.columns) {
            const double unit = column.heading.secondsPerUnit.value_or(86400);
            if (unit < 86400 && holdsWork(column)) finest = std::min(unit, finest.value_or(unit));
        }
    }
    return finest ? std::optional(*finest < 60     ? TimeUnit::Seconds
                                  : *finest < 3600 ? TimeUnit::Minutes
                                                   : TimeUnit::Hours)
                  : std::nullopt;
}

void noteMissingUnits(Draft& draft) {
    for (const Table& table : draft.tables) {
        std::vector<std::size_t> without;
        std::vector<std::string> labels;
        for (std::size_t c = 0; c < table.columns.size(); ++c) {
            const Table::Column& column = table.columns[c];
            if (!holdsWork(column) || column.heading.secondsPerUnit) continue;
            without.push_back(c);
            labels.push_back(column.label);
        }
        if (without.empty() || std::ssize(without) == std::ranges::count_if(table.columns, holdsWork) ||
            draft.options.timeUnit)
            continue;
        std::vector<Question::Answer> answers;
        for (const TimeUnit unit :
             {draft.shop.timeUnit, TimeUnit::Seconds, TimeUnit::Minutes, TimeUnit::Hours}) {
            if (unit == draft.shop.timeUnit && !answers.empty()) continue;
            answers.push_back({Text::verbatim(kTimeUnits[unit])});
            for (const std::size_t c : without)
                answers.back().choices.push_back(
                    {"unit", columnKey(draft.tables, table, c) + '=' + kTimeUnits[unit]});
        }
        draft.cells.ask("missing-unit", &table,
                        Text::tr("Unlike the others, these name no unit: %1. Which is it?")
                            .arg(abridged(joined(labels), 200)),
                        std::move(answers));
    }
}

}  // namespace

void readSettings(Draft& draft) {
    Shop& shop = draft.shop;
    shop.timeUnit = unitOfHeadings(draft).value_or(draft.options.usualTimeUnit);
    shop.timeZone.clear();
    for (const Table& table : draft.tablesOf(TableKind::Settings)) {
        if (!draft.hasColumns(table, {Role::Setting, Role::Value})) continue;
        for (const std::size_t row : table.rows) {
            const Draft::Spot key{table, row, table.column(Role::Setting)};
            const Draft::Spot value{table, row, table.column(Role::Value)};
            const std::string setting = folded(key.cell().text);
            if (value.blank()) continue;
            if (setting == "name") {
                shop.name = draft.cells.name(value);
            } else if (setting == "timeunit") {
                readKeyword(draft, value, kTimeUnits, shop.timeUnit);
            } else if (setting == "setuptiming") {
                readKeyword(draft, value, kSetupTimings, shop.setupTiming);
            } else if (setting == "objective") {
                draft.namesAims = true;
                if (shop.aims.empty()) readKeyword(draft, value, kObjectives, shop.objective);
            } else if (setting == "aims") {
                draft.namesAims = true;
                readAimsSetting(draft, value);
            } else if (setting == "start") {
                if (const auto start = draft.cells.date(value)) shop.start = start->time;
            } else if (setting == "timezone") {
                shop.timeZone = draft.cells.name(value);
            } else {
                draft.cells.report("unknown-key", key,
                                   Text::tr("The setting “%1” is unknown and is left out.")
                                       .arg(abridged(key.cell().display())),
                                   Severity::Warning);
            }
        }
    }
    shop.timeUnit = draft.options.timeUnit.value_or(shop.timeUnit);
    shop.timeZone = draft.options.timeZone.value_or(shop.timeZone);
    if (draft.options.start) shop.start = draft.options.start;
    draft.cells.setTimeUnit(shop.timeUnit);
    noteMissingUnits(draft);
}

void chooseAims(Draft& draft) {
    if (!draft.namesAims && hasDueDates(draft.shop)) setAims(draft.shop, draft.options.usualAims);
}

void chooseStart(Draft& draft) {
    Shop& shop = draft.shop;
    bool hasDates = false;
    std::optional<LocalTime> firstRelease;
    const auto see = [&](const Moment& moment) {
        hasDates = hasDates || std::holds_alternative<LocalTime>(moment);
    };
    for (const Job& job : shop.jobs) {
        see(job.release);
        see(job.due.value_or(0.0));
        if (const auto* release = std::get_if<LocalTime>(&job.release))
            firstRelease = std::min(*release, firstRelease.value_or(*release));
    }
    for (const Stage& stage : shop.stages) {
        for (const Machine& machine : stage.machines) {
            hasDates = hasDates || !machine.calendar.empty();
            see(machine.availableFrom);
            for (const Downtime& stop : machine.downtime) {
                see(stop.begin);
                see(stop.end);
            }
        }
    }
    if (shop.timeZone.empty())
        shop.timeZone = hasDates || shop.start ? draft.options.usualTimeZone : ShopBasics().timeZone;
    if (!hasDates || shop.start) return;
    shop.start = firstRelease.value_or(dateOf(wallClockNow(shop.timeZone)));
    const Text assumed =
        firstRelease
            ? Text::tr("The plan starts at the first release, %1, in the zone %2 (--start, --time-zone).")
            : Text::tr("The plan starts today, %1, in the zone %2 (--start, --time-zone).");
    draft.notes.push_back(Text(assumed).arg(formatLocalTime(*shop.start, ' ')).arg(shop.timeZone));
}

}  // namespace millrace
