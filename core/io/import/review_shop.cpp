#include <algorithm>
#include <cmath>

#include "core/base/strings.h"
#include "core/io/import/choice_keys.h"
#include "core/io/import/flow.h"
#include "core/io/import/review.h"
#include "core/io/import/spelling.h"
#include "core/shop/plan_clock.h"

namespace millrace {
namespace {

void warnOfNearlyEqualNames(Draft& draft) {
    const auto check = [&](const std::vector<std::string>& names) {
        std::unordered_map<std::string, std::string_view> seen;
        for (const std::string& name : names) {
            const std::string_view other = seen.emplace(spellingOf(name), name).first->second;
            if (other == name || other.empty()) continue;
            draft.cells.ask(
                "similar-names", nullptr,
                Text::tr("“%1” and “%2” differ only in spelling. If they are the same, correct the file.")
                    .arg(other)
                    .arg(name),
                {CellReader::accepting("similar-names", Text::tr("Keep them apart"))});
            return;
        }
    };
    std::vector<std::string> families;
    for (const Job& job : draft.shop.jobs) families.push_back(job.family);
    check(families);
    check(namesOf(draft.shop.jobs));
    for (const Stage& stage : draft.shop.stages) check(namesOf(stage.machines));
}

void askAboutSpeeds(Draft& draft) {
    for (std::size_t k = 0; k < draft.shop.stages.size() && !draft.options.speedDividesSetups; ++k) {
        const Stage& stage = draft.shop.stages[k];
        const auto divides = [](const Machine& machine) {
            return machine.speed != 1 && !machine.setupSpeed && machine.setups.empty();
        };
        const auto machine = std::ranges::find_if(stage.machines, divides);
        const auto isFolded = [&](const auto& entry) {
            return entry.second == k && draft.shop.jobs[entry.first].operations[k].setup == 0 &&
                   draft.shop.jobs[entry.first].operations[k].work > 0;
        };
        if (machine == stage.machines.end() || (stage.setups.empty() && stage.changeovers.rules.empty() &&
                                                std::ranges::none_of(draft.fixedSetups, isFolded)))
            continue;
        return draft.cells.ask(
            "speed-divides-setups", nullptr,
            Text::tr(
                "“%1” has the speed %2. Does a speed divide the setups too, so that a setup of 10 takes %3?")
                .arg(machine->name)
                .arg(machine->speed)
                .arg(Text::number(roundedNumber(10 / machine->speed))),
            {{Text::tr("Yes, it divides the setups too"), {{"speed-divides-setups", "yes"}}},
             {Text::tr("No, setups take the time that is written"), {{"speed-divides-setups", "no"}}}});
    }
}

/// Press 1 to Press 49 are hardly stages in a row. Machine 1 to Machine 20 are, in a textbook's flow shop.
void askAboutRowOfMachines(Draft& draft) {
    const bool stated = std::ranges::any_of(draft.tables, [](const Table& table) {
        return table.column(Role::Step) || (table.kind == TableKind::Machines && table.column(Role::Stage));
    });
    if (draft.options.alikeNames || stated) return;
    std::map<std::string, std::vector<std::string>> groups;
    for (const Stage& stage : draft.shop.stages) {
        if (stage.machines.size() == 1 && stemOf(stage.name) != stage.name)
            groups[stemOf(stage.name)].push_back(stage.name);
    }
    for (const auto& [stem, names] : groups) {
        const std::string word = folded(stem);
        const auto role = roleOfWord(word);
        const bool counted = word.size() <= 2 || role == Role::Stage || role == Role::Step ||
                             role == Role::Machine || role == Role::Time;
        const std::size_t usual = counted ? 25 : 3;
        if (names.size() <= usual || word == "s") continue;
        return draft.askAboutAlike(
            nullptr,
            Text::tr("%1 stages are called “%2” to “%3”. Does each job pass all of them, or only one?")
                .arg(names.size())
                .arg(names.front())
                .arg(names.back()),
            AlikeNames::Stages);
    }
}

double busiestHours(const Shop& shop) {
    double hours = 0;
    for (const StageLoad& load : flowOf(shop))
        hours = std::max(hours, load.hours / static_cast<double>(std::max<std::size_t>(1, load.machines)));
    return hours;
}

void askAboutStart(Draft& draft) {
    using std::chrono::days;
    std::vector<LocalTime> dues;
    for (const Job& job : draft.shop.jobs) {
        if (job.due && std::holds_alternative<LocalTime>(*job.due))
            dues.push_back(std::get<LocalTime>(*job.due));
    }
    if (dues.empty() || draft.options.start) return;
    std::ranges::sort(dues);
    const LocalTime start = *draft.shop.start;
    if (start - dues[dues.size() / 2] < days(60) && dues.front() - start < days(5 * 365)) return;
    const LocalDate earlier =
        dateOf(dues.front()) - days(std::llround(std::min(busiestHours(draft.shop) / 48, 365.0)) + 1);
    std::vector answers{CellReader::accepting("start-far-from-due-dates", Text::tr("Yes"))};
    if (parseDate(formatDate(earlier)))
        answers.push_back(
            {Text::tr("No, start on %1").arg(formatDate(earlier)), {{"start", formatLocalTime(earlier)}}});
    draft.cells.ask("start-far-from-due-dates", nullptr,
                    Text::tr("The plan starts on %1, but the orders are due from %2 to %3. Is that right?")
                        .arg(formatDate(dateOf(start)))
                        .arg(formatDate(dateOf(dues.front())))
                        .arg(formatDate(dateOf(dues.back()))),
                    std::move(answers));
}

void askAboutScale(Draft& draft) {
    const double years = busiestHours(draft.shop) / (24 * 365);
    if (years < 2) return;
    std::vector answers{CellReader::accepting("very-long-plan", Text::tr("Yes"))};
    if (draft.shop.timeUnit != TimeUnit::Seconds && !draft.options.timeUnit)
        answers.push_back({Text::tr("No, times without a unit are seconds"), {{"time-unit", "s"}}});
    draft.cells.ask(
        "very-long-plan", nullptr,
        Text::tr(
            "The busiest stage has work for %1 years, day and night. Are the units and the quantities right?")
            .arg(std::round(years)),
        std::move(answers));
}

/// Due dates in days beside times in minutes leave no job a chance.
void askAboutDueUnit(Draft& draft) {
    const Shop& shop = draft.shop;
    std::size_t hopeless = 0;
    for (const Job& job : shop.jobs) {
        const double* due = job.due ? std::get_if<double>(&*job.due) : nullptr;
        double work = 0;
        for (std::size_t k = 0; k < shop.stages.size() && due != nullptr; ++k) work += meanTime(shop, job, k);
        if (due != nullptr && *due > work / 2) return;
        hopeless += due != nullptr && *due > 0 ? 1 : 0;
    }
    for (const Table& table : draft.tables) {
        const auto due = table.column(Role::Due);
        if (hopeless < 3 || !due || table.columns[*due].heading.secondsPerUnit) continue;
        const std::string key = columnKey(draft.tables, table, *due) + '=';
        return draft.cells.ask(
            "due-unit", &table,
            Text::tr("No job could be done by its due time, even alone. What is the unit of %1?")
                .arg(table.describeColumn(*due)),
            {{Text::tr("That of the times"), {{"unit", key + kTimeUnits[shop.timeUnit]}}},
             {Text::tr("Hours"), {{"unit", key + "h"}}},
             {Text::tr("Days"), {{"unit", key + "d"}}}});
    }
}

void warnOfUnusedCrews(Draft& draft) {
    if (draft.shop.resources.empty() || !draft.namedCrews.empty() ||
        !draft.tablesOf(TableKind::Needs).empty())
        return;
    draft.cells.ask("unused-crews", nullptr,
                    Text::tr("No table says where the crews and tools are needed. Give the operations or the "
                             "machines a column Operator or Tool."),
                    {CellReader::accepting("unused-crews", Text::tr("They are no limit"))});
}

void warnOfUnusedCalendars(Draft& draft) {
    const auto follows = [](const auto& user) { return !user.calendar.empty(); };
    const auto hasShifts = [&](const Stage& stage) { return std::ranges::any_of(stage.machines, follows); };
    if (draft.shop.calendars.empty() || std::ranges::any_of(draft.shop.stages, hasShifts) ||
        std::ranges::any_of(draft.shop.resources, follows))
        return;
    draft.cells.ask("unused-shifts", nullptr,
                    Text::tr("No machine follows the shifts. Give the machines a column Calendar."),
                    {CellReader::accepting("unused-shifts", Text::tr("The machines are always open"))});
}

}  // namespace

void reviewShop(Draft& draft) {
    warnOfNearlyEqualNames(draft);
    if (draft.exported || draft.shop.stages.empty()) return;
    askAboutSpeeds(draft);
    askAboutRowOfMachines(draft);
    askAboutStart(draft);
    askAboutScale(draft);
    askAboutDueUnit(draft);
    warnOfUnusedCalendars(draft);
    warnOfUnusedCrews(draft);
}

}  // namespace millrace
