#include "core/shop/validation.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/base/strings.h"
#include "core/shop/aim_list.h"
#include "core/shop/findings.h"
#include "core/shop/limits.h"
#include "core/shop/name_index.h"
#include "core/shop/plan_clock.h"
#include "core/shop/shop_size.h"

namespace millrace {
namespace {

class Validator : Findings {
public:
    explicit Validator(const Shop& shop)
        : Findings(shop), shop_(shop), clock_(shop), calendars_(shop.calendars) {}

    Problems run() && {
        checkBasics();
        for (std::size_t c = 0; c < shop_.calendars.size(); ++c) checkCalendar(c);
        const NameIndex stages(shop_.stages);
        for (std::size_t k = 0; k < shop_.stages.size(); ++k) {
            checkName(shop_.stages[k].name, k, stages, {.field = Field::Name, .stage = k});
            checkStage(k);
        }
        validateOrders(shop_, *this);
        if (usesCouplings(shop_)) validateCouplings(shop_, *this);
        return std::move(problems);
    }

private:
    void checkBasics() {
        if (!isTimeZone(shop_.timeZone)) {
            report(
                "unknown-zone", {Field::TimeZone},
                Text::tr("“%1” is not a time zone. Use a name such as Europe/Berlin.").arg(shop_.timeZone));
        }
        if (shop_.stages.empty()) report("no-stages", {}, Text::tr("The shop has no stages."));
        if (shop_.jobs.empty()) report("no-jobs", {}, Text::tr("The shop has no jobs."));
        if (repeatsAnAim(shop_.aims))
            report("repeated-aim", {Field::Objective}, Text::tr("An aim stands more than once."));
        if (aimsAtDueDates(shop_) && !hasDueDates(shop_)) {
            report("no-due-dates", {Field::Objective},
                   shop_.aims.empty() ? Text::tr("No job has a due time, so only the makespan counts.")
                                      : Text::tr("No job has a due time, so only the other aims count."),
                   Severity::Warning);
        }
    }

    void checkCalendar(std::size_t c) {
        const Calendar& calendar = shop_.calendars[c];
        checkName(calendar.name, c, calendars_, {.field = Field::Name, .calendar = c});
        struct Span {
            TimeOfDay begin;
            std::size_t day;
            Shift shift;
        };
        std::vector<Span> spans;
        for (std::size_t day = 0; day < calendar.week.size(); ++day) {
            for (const Shift& shift : calendar.week[day])
                spans.push_back({std::chrono::days(day) + shift.begin, day, shift});
        }
        if (spans.empty()) {
            const bool used =
                std::ranges::count(shop_.resources, calendar.name, &Resource::calendar) > 0 ||
                std::ranges::any_of(shop_.stages, [&](const Stage& stage) {
                    return std::ranges::count(stage.machines, calendar.name, &Machine::calendar) > 0;
                });
            report("never-open", {.field = Field::Shifts, .calendar = c},
                   Text::tr("The calendar has no shifts, so its machines never open."),
                   used ? Severity::Error : Severity::Warning);
        }
        std::ranges::stable_sort(spans, {}, &Span::begin);
        const auto words = [](const Span& span) {
            return kWeekdays[span.day] + ' ' + formatTimeOfDay(span.shift.begin) + "–" +
                   formatTimeOfDay(span.shift.end);
        };
        for (std::size_t i = 0; i < spans.size(); ++i) {
            const Span& next = spans[(i + 1) % spans.size()];
            const TimeOfDay nextBegin = next.begin + std::chrono::days(i + 1 == spans.size() ? 7 : 0);
            if (spans[i].begin + spans[i].shift.length() > nextBegin) {
                report("shifts-overlap", {.field = Field::Shifts, .calendar = c, .row = next.day},
                       Text::tr("The shifts %1 and %2 overlap.").arg(words(spans[i])).arg(words(next)));
            }
        }
    }

    void checkStage(std::size_t k) {
        const Stage& stage = shop_.stages[k];
        if (stage.machines.empty())
            report("no-machines", {.field = Field::Machines, .stage = k},
                   Text::tr("The stage has no machines."));
        const NameIndex machines(stage.machines);
        for (std::size_t i = 0; i < stage.machines.size(); ++i) {
            checkName(stage.machines[i].name, i, machines, {.field = Field::Name, .stage = k, .machine = i});
            checkMachine(k, i);
        }
        checkTable(stage.setups, {.stage = k});
        checkChangeovers(k);
        checkAmount(stage.transferLot, {.field = Field::TransferLot, .stage = k});
    }

    void checkTable(const Setups& setups, const Place& owner) {
        const NameIndex families(setups.families);
        const auto cell = [&](Field field, std::optional<std::size_t> row, std::size_t column) {
            return Place{
                .field = field, .stage = owner.stage, .machine = owner.machine, .row = row, .column = column};
        };
        for (std::size_t f = 0; f < setups.families.size(); ++f) {
            checkName(setups.families[f], f, families, owner.at(Field::Families));
            checkAmount(setups.initial[f], cell(Field::InitialSetup, std::nullopt, f));
            for (std::size_t to = 0; to < setups.families.size(); ++to) {
                if (!isAmount(setups.matrix[f][to]))
                    checkAmount(setups.matrix[f][to], cell(Field::Setup, f, to));
            }
        }
    }

    void checkChangeovers(std::size_t k) {
        const std::vector<ChangeoverRule>& rules = shop_.stages[k].changeovers.rules;
        std::set<std::string_view> named;
        for (std::size_t n = 0; n < rules.size(); ++n) {
            const ChangeoverRule& rule = rules[n];
            const Place place{.field = Field::Changeovers, .stage = k, .item = n};
            checkAmount(rule.work, place);
            if (rule.from && rule.from == rule.to)
                report("rule-never-fits", place,
                       Text::tr("The rule never applies, since “%1” to “%1” is no change.")
                           .arg(abridged(*rule.from)),
                       Severity::Warning);
            if (!named.insert(rule.attribute).second) continue;
            if (named.size() > limits::kChangeoverAttributes)
                return report("limit", place,
                              Text::tr("The rules of one stage may name %1 attributes at most.")
                                  .arg(limits::kChangeoverAttributes));
            // Only a warning, since the next order list may have the attribute again.
            const auto has = [&](const auto& item) { return item.attributes.contains(rule.attribute); };
            if (trimmed(rule.attribute).empty()) {
                report("empty-name", place, Text::tr("The rule names no attribute."));
            } else if (std::ranges::none_of(shop_.jobs, has) && std::ranges::none_of(shop_.products, has)) {
                report("unknown-attribute", place,
                       Text::tr("No job has the attribute “%1”, so the rule never applies.")
                           .arg(abridged(rule.attribute)),
                       Severity::Warning);
            }
        }
    }

    void checkSpeed(double speed, const Place& place) {
        if (speed >= limits::kSlowestSpeed && speed <= limits::kFastestSpeed) return;
        report("bad-speed", place,
               Text::tr("The speed is %1, but must be between %2 and %3.")
                   .arg(speed)
                   .arg(limits::kSlowestSpeed)
                   .arg(limits::kFastestSpeed));
    }

    void checkMachine(std::size_t k, std::size_t i) {
        const Stage& stage = shop_.stages[k];
        const Machine& machine = stage.machines[i];
        const Place place{.stage = k, .machine = i};
        checkSpeed(machine.speed, place.at(Field::Speed));
        checkSpeed(machine.setupSpeed.value_or(1), place.at(Field::SetupSpeed));
        checkTable(machine.setups, place);
        checkTexts(machine.initialAttributes, place.at(Field::Attributes));
        const Setups& setups = setupsOf(stage, machine);
        if (!machine.initialFamily.empty() && !setups.empty() &&
            std::ranges::count(setups.families, machine.initialFamily) == 0)
            report("unknown-family", place.at(Field::InitialFamily),
                   unlistedFamily(stage, machine, machine.initialFamily));
        checkMoment(machine.availableFrom, place.at(Field::AvailableFrom), false);
        checkCalendarOf(machine.calendar, place);
        for (std::size_t n = 0; n < machine.downtime.size(); ++n) {
            checkDowntime(machine.downtime[n],
                          {.field = Field::Downtime, .stage = k, .machine = i, .item = n});
        }
    }

    void checkDowntime(const Downtime& stop, const Place& place) {
        const std::size_t before = problems.size();
        checkMoment(stop.begin, place, true);
        if (problems.size() == before) checkMoment(stop.end, place, true);
        if (problems.size() == before && clock_.elapsed(stop.end) < clock_.elapsed(stop.begin)) {
            report("downtime-backwards", place,
                   Text::tr("Downtime number %1 ends before it begins.").arg(*place.item + 1));
        }
    }

    const Shop& shop_;
    PlanClock clock_;
    NameIndex calendars_;
};

}  // namespace

Problems validate(const Shop& shop) {
    Problems problems = validateShape(shop);
    if (hasErrors(problems)) return problems;
    problems = Validator(shop).run();
    if (!hasErrors(problems) && serialLength(shop) > limits::kTime) {
        problems.push_back({"too-long",
                            {},
                            Text::tr("All work end to end takes more than %1 time units. Use a larger unit.")
                                .arg(limits::kTime)});
    }
    return problems;
}

}  // namespace millrace
