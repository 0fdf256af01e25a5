#include "core/shop/validation.h"

#include <algorithm>
#include <cmath>

#include "core/base/strings.h"
#include "core/shop/aim_list.h"
#include "core/shop/limits.h"
#include "core/shop/longest_shifts.h"
#include "core/shop/name_index.h"
#include "core/shop/plan_clock.h"
#include "core/shop/shop_size.h"

namespace millrace {
namespace {

bool isAmount(double value) {
    return value >= 0 && value <= limits::kTime;
}

class Validator {
public:
    explicit Validator(const Shop& shop) : shop_(shop), clock_(shop), calendars_(shop.calendars) {
        for (const Stage& stage : shop.stages) {
            machines_.emplace_back(stage.machines);
            families_.emplace_back(stage.setups.families);
        }
    }

    Problems run() && {
        checkBasics();
        for (std::size_t c = 0; c < shop_.calendars.size(); ++c) checkCalendar(c);
        const NameIndex stages(shop_.stages);
        for (std::size_t k = 0; k < shop_.stages.size(); ++k) {
            checkName(shop_.stages[k].name, k, stages, {.field = Field::Name, .stage = k});
            checkStage(k);
        }
        const NameIndex jobs(shop_.jobs);
        for (std::size_t j = 0; j < shop_.jobs.size(); ++j) {
            checkName(shop_.jobs[j].name, j, jobs, {.field = Field::Name, .job = j});
            checkJob(j);
        }
        return std::move(problems_);
    }

private:
    void report(const char* code, const Place& place, Text what, Severity severity = Severity::Error) {
        problems_.push_back({code, describe(shop_, place), std::move(what), severity, place});
    }

    void checkName(const std::string& name, std::size_t position, const NameIndex& names,
                   const Place& place) {
        if (trimmed(name).empty()) {
            report("empty-name", place, Text::tr("The name is empty."));
        } else if (name.size() > limits::kNameBytes) {
            report("long-name", place, Text::tr("The name is longer than %1 bytes.").arg(limits::kNameBytes));
        } else if (names.at(name) != position) {
            report("duplicate-name", place,
                   Text::tr("The name “%1” is used twice: by number %2 and number %3.")
                       .arg(name)
                       .arg(names.at(name) + 1)
                       .arg(position + 1));
        }
    }

    void checkAmount(double value, const Place& place) {
        if (value < 0) {
            report("negative", place, Text::tr("%1 is negative.").arg(value));
        } else if (!isAmount(value)) {
            report("too-large", place,
                   Text::tr("%1 is too large; the limit is %2.").arg(value).arg(limits::kTime));
        }
    }

    /// Due times and downtime may lie before the start.
    void checkMoment(const Moment& moment, const Place& place, bool mayBePast) {
        if (const auto* number = std::get_if<double>(&moment)) {
            checkAmount(mayBePast ? std::abs(*number) : *number, place);
        } else if (!shop_.start) {
            report("needs-start", place, Text::tr("A date needs the shop's start date, which is not set."));
        }
    }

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
            const bool used = std::ranges::any_of(shop_.stages, [&](const Stage& stage) {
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
        for (std::size_t i = 0; i < stage.machines.size(); ++i) checkMachine(k, i);
        const Setups& setups = stage.setups;
        for (std::size_t f = 0; f < setups.families.size(); ++f) {
            checkName(setups.families[f], f, families_[k], {.field = Field::Families, .stage = k});
            checkAmount(setups.initial[f], {.field = Field::InitialSetup, .stage = k, .column = f});
            for (std::size_t to = 0; to < setups.families.size(); ++to) {
                if (isAmount(setups.matrix[f][to])) continue;
                checkAmount(setups.matrix[f][to],
                            {.field = Field::Setup, .stage = k, .row = f, .column = to});
            }
        }
    }

    void checkMachine(std::size_t k, std::size_t i) {
        const Machine& machine = shop_.stages[k].machines[i];
        const Place place{.stage = k, .machine = i};
        checkName(machine.name, i, machines_[k], place.at(Field::Name));
        if (!(machine.speed >= limits::kSlowestSpeed && machine.speed <= limits::kFastestSpeed)) {
            report("bad-speed", place.at(Field::Speed),
                   Text::tr("The speed is %1, but must be between %2 and %3.")
                       .arg(machine.speed)
                       .arg(limits::kSlowestSpeed)
                       .arg(limits::kFastestSpeed));
        }
        if (!machine.initialFamily.empty())
            checkFamily(machine.initialFamily, k, place.at(Field::InitialFamily));
        checkMoment(machine.availableFrom, place.at(Field::AvailableFrom), false);
        if (!machine.calendar.empty() && !calendars_.contains(machine.calendar)) {
            report("unknown-calendar", place.at(Field::Calendar),
                   Text::tr("There is no calendar “%1”.").arg(machine.calendar));
        } else if (!machine.calendar.empty() && !shop_.start) {
            report("needs-start", place.at(Field::Calendar),
                   Text::tr("A calendar needs the shop's start date, which is not set."));
        }
        for (std::size_t n = 0; n < machine.downtime.size(); ++n) {
            checkDowntime(machine.downtime[n],
                          {.field = Field::Downtime, .stage = k, .machine = i, .item = n});
        }
    }

    void checkDowntime(const Downtime& stop, const Place& place) {
        const std::size_t before = problems_.size();
        checkMoment(stop.begin, place, true);
        if (problems_.size() == before) checkMoment(stop.end, place, true);
        if (problems_.size() == before && clock_.elapsed(stop.end) < clock_.elapsed(stop.begin)) {
            report("downtime-backwards", place,
                   Text::tr("Downtime number %1 ends before it begins.").arg(*place.item + 1));
        }
    }

    void checkFamily(const std::string& family, std::size_t k, const Place& place) {
        if (!shop_.stages[k].setups.empty() && !families_[k].contains(family)) {
            report("unknown-family", place,
                   Text::tr("The setups of stage “%1” do not list the family “%2”.")
                       .arg(shop_.stages[k].name)
                       .arg(family));
        }
    }

    void checkJob(std::size_t j) {
        const Job& job = shop_.jobs[j];
        const Place place{.job = j};
        checkMoment(job.release, place.at(Field::Release), false);
        if (job.due) checkMoment(*job.due, place.at(Field::Due), true);
        checkAmount(job.weight, place.at(Field::Weight));
        for (std::size_t k = 0; k < job.operations.size(); ++k) checkOperation(j, k);
        if (!job.operations.empty() && std::ranges::all_of(job.operations, &Operation::skipped)) {
            report("no-work", place.at(Field::Operations), Text::tr("The job skips every stage."),
                   Severity::Warning);
        }
    }

    void checkFitsAShift(const Operation& operation, const Place& place) {
        std::optional<Text> fault;
        for (const Machine& machine : shop_.stages[*place.stage].machines) {
            const std::optional<double> time = processingTime(operation, machine);
            if (!time) continue;
            if (longestShifts_.fit(machine, *time)) return;
            fault = Text::tr("The operation may not pause, but no shift is long enough for it. On “%1” it "
                             "takes %2, and the longest shift lasts %3.")
                        .arg(machine.name)
                        .arg(Text::number(roundedNumber(*time)))
                        .arg(Text::number(roundedNumber(longestShifts_.of(machine))));
        }
        if (fault) report("no-shift-long-enough", place.at(Field::Pauses), *fault);
    }

    void checkOperation(std::size_t j, std::size_t k) {
        const Operation& operation = shop_.jobs[j].operations[k];
        const Place place{.job = j, .stage = k};
        const std::size_t before = problems_.size();
        const auto checkKnown = [&](const std::string& machine, Field field) {
            if (machines_[k].contains(machine)) return;
            report("unknown-machine", place.at(field),
                   Text::tr("The stage has no machine “%1”.").arg(machine));
        };
        checkAmount(operation.work, place.at(Field::Work));
        for (const std::string& machine : operation.machines) checkKnown(machine, Field::AllowedMachines);
        for (const auto& [machine, time] : operation.times) {
            checkKnown(machine, Field::Times);
            checkAmount(time, place.at(Field::Times));
            if (time == 0)
                report(
                    "zero-time", place.at(Field::Times),
                    Text::tr("The time on “%1” is 0. Give a time, or leave the machine out.").arg(machine));
        }
        const auto& machines = shop_.stages[k].machines;
        const auto canRun = [&](const Machine& machine) {
            return processingTime(operation, machine).has_value();
        };
        if (!operation.skipped() && problems_.size() == before && !machines.empty() &&
            std::ranges::none_of(machines, canRun)) {
            report("no-machine-can-run", place.at(Field::AllowedMachines),
                   Text::tr("None of the allowed machines has a time for this operation."));
        }
        if (problems_.size() == before && !mayPause(shop_.stages[k], operation))
            checkFitsAShift(operation, place);
        checkAmount(operation.lag, place.at(Field::Lag));
        if (operation.skipped()) return;
        const Job& job = shop_.jobs[j];
        if (job.family.empty() && operation.family.empty() && !shop_.stages[k].setups.empty() &&
            !families_[k].contains(job.name)) {
            report("unknown-family", place.at(Field::Family),
                   Text::tr("The job has no family, and the stage's setups do not list its name either."));
        } else {
            checkFamily(familyAt(job, k), k, place.at(Field::Family));
        }
    }

    const Shop& shop_;
    PlanClock clock_;
    NameIndex calendars_;
    std::vector<NameIndex> machines_;
    std::vector<NameIndex> families_;
    LongestShifts longestShifts_{shop_};
    Problems problems_;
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
