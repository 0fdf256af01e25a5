#include "core/schedule/checker.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/base/strings.h"
#include "core/schedule/timetable_checker.h"
#include "core/shop/limits.h"
#include "core/shop/name_index.h"
#include "core/shop/plan_clock.h"
#include "core/shop/validation.h"

namespace millrace {
namespace {

constexpr double kTolerance = 1e-3;
using Entry = Timetable::Entry;
using Shifts = std::vector<std::pair<double, double>>;

Text shown(double time) {
    return Text::number(roundedNumber(time, 4));
}

class Checker {
public:
    Checker(const Shop& shop, const Timetable& timetable)
        : shop_(shop),
          timetable_(timetable),
          clock_(shop),
          completions_(shop.jobs.size()),
          entries_(shop.stages.size(), std::vector<const Entry*>(shop.jobs.size())) {
        for (const Job& job : shop.jobs) supplies_.push_back({clock_.elapsed(job.release)});
    }

    Problems run() && {
        matchEntries();
        for (std::size_t k = 0; k < shop_.stages.size(); ++k) checkStage(k);
        checkTotals();
        return std::move(problems_);
    }

private:
    /// How a job comes to its next operation.
    struct Supply {
        double complete;   ///< When all of the job is there.
        double share = 1;  ///< The size of its transfer lots.
        const Entry* entry = nullptr;
        const Machine* machine = nullptr;
        double lag = 0;
    };

    void report(const char* code, const Place& place, Text what) {
        problems_.push_back({code, describe(shop_, place), std::move(what), Severity::Error, place});
    }

    void matchEntries() {
        const NameIndex jobs(shop_.jobs);
        const NameIndex stages(shop_.stages);
        const double latest = 2 * limits::kTime;
        for (const Entry& entry : timetable_.operations) {
            const Place place{.job = jobs.find(entry.job), .stage = stages.find(entry.stage)};
            if (!place.job) {
                report("unknown-job", place, Text::tr("The shop has no job “%1”.").arg(entry.job));
            } else if (!place.stage) {
                report("unknown-stage", place, Text::tr("The shop has no stage “%1”.").arg(entry.stage));
            } else if (shop_.jobs[*place.job].operations[*place.stage].skipped()) {
                report("surplus-operation", place,
                       Text::tr("The job skips this stage, but is scheduled there."));
            } else if (entries_[*place.stage][*place.job] != nullptr) {
                report("repeated-operation", place, Text::tr("The operation is scheduled twice."));
            } else if (!(entry.setupStart >= -kTolerance && entry.setupStart <= entry.start + kTolerance &&
                         entry.start <= entry.end + kTolerance && entry.end <= latest)) {
                report("impossible-times", place,
                       Text::tr("Setup start %1, start %2 and end %3 are not times in rising order from 0.")
                           .arg(entry.setupStart)
                           .arg(entry.start)
                           .arg(entry.end));
            } else {
                entries_[*place.stage][*place.job] = &entry;
            }
        }
    }

    void checkStage(std::size_t k) {
        const Stage& stage = shop_.stages[k];
        const NameIndex machines(stage.machines);
        const NameIndex families(stage.setups.families);
        std::vector<std::vector<std::size_t>> jobsOn(stage.machines.size());
        for (std::size_t j = 0; j < shop_.jobs.size(); ++j) {
            const Entry* entry = entries_[k][j];
            const Place place{.job = j, .stage = k};
            if (entry == nullptr) {
                if (!shop_.jobs[j].operations[k].skipped())
                    report("missing-operation", place, Text::tr("The operation is not scheduled."));
            } else if (const auto machine = machines.find(entry->machine)) {
                jobsOn[*machine].push_back(j);
            } else {
                report("unknown-machine", place,
                       Text::tr("The stage has no machine “%1”.").arg(entry->machine));
            }
        }
        for (std::size_t i = 0; i < jobsOn.size(); ++i) {
            std::ranges::sort(jobsOn[i], {}, [&](std::size_t j) {
                return std::pair(entries_[k][j]->start, entries_[k][j]->end);
            });
            const Machine& machine = stage.machines[i];
            const NameIndex ownFamilies(machine.setups.families);
            const NameIndex& listed = machine.setups.empty() ? families : ownFamilies;
            const Setups& table = machine.setups.empty() ? stage.setups : machine.setups;
            const double speed = machine.setupSpeed.value_or(machine.speed);
            const Entry* previous = nullptr;
            std::optional<std::size_t> from = listed.find(machine.initialFamily);
            const Texts* attributes = &machine.initialAttributes;
            for (const std::size_t j : jobsOn[i]) {
                const Job& job = shop_.jobs[j];
                const auto to = listed.find(familyOf(job, k));
                const double entry = !to ? 0 : from ? table.matrix[*from][*to] : table.initial[*to];
                const double changeover = changeoverWork(stage.changeovers, *attributes, job.attributes);
                checkOperation({.job = j, .stage = k, .machine = i}, previous,
                               (machine.setups.empty() ? entry / speed : entry) + changeover / speed);
                previous = entries_[k][j];
                from = to;
                attributes = &job.attributes;
            }
        }
    }

    static double changeoverWork(const Changeovers& changeovers, const Texts& before, const Texts& after) {
        double work = 0;
        for (const auto& attribute : after) {
            const auto old = before.find(attribute.first);
            if (old == before.end() || old->second == attribute.second) continue;
            const auto rule = std::ranges::find_if(changeovers.rules, [&](const ChangeoverRule& each) {
                return each.attribute == attribute.first && (!each.from || each.from == old->second) &&
                       (!each.to || each.to == attribute.second);
            });
            if (rule == changeovers.rules.end()) continue;
            work = changeovers.combine == Changeovers::Combine::Max ? std::max(work, rule->work)
                                                                    : work + rule->work;
        }
        return work;
    }

    static double timeOn(const Machine& machine, const MachineTimes& times) {
        return times.contains(machine.name) ? times.at(machine.name) : 0;
    }

    static std::string_view familyOf(const Job& job, std::size_t k) {
        for (const std::string* name : {&job.operations[k].family, &job.family}) {
            if (!name->empty()) return *name;
        }
        return job.name;
    }

    void checkOperation(const Place& place, const Entry* previous, double sharedSetup) {
        const std::size_t j = *place.job;
        const Entry& entry = *entries_[*place.stage][j];
        const Operation& operation = shop_.jobs[j].operations[*place.stage];
        const Machine& machine = shop_.stages[*place.stage].machines[*place.machine];

        if (previous != nullptr && entry.setupStart < previous->end - kTolerance) {
            report("overlap", place,
                   Text::tr("It begins at %1, but the machine runs “%2” until %3.")
                       .arg(shown(entry.setupStart))
                       .arg(previous->job)
                       .arg(shown(previous->end)));
        }
        checkArrival(place);
        expect("wrong-setup", place, Text::tr("The setup gets %1 of the machine's open time, but takes %2."),
               openTime(machine, entry.setupStart, entry.start),
               sharedSetup +
                   (operation.setupTimes.empty() ? operation.setup : timeOn(machine, operation.setupTimes)));

        const double pieces = shop_.jobs[j].quantity;
        const double work = operation.work + pieces * operation.pieceWork;
        const bool timed =
            operation.times.contains(machine.name) || operation.pieceTimes.contains(machine.name);
        const bool listed =
            operation.machines.empty() || std::ranges::count(operation.machines, machine.name) > 0;
        if (listed && (timed || work > 0)) {
            expect("wrong-duration", place,
                   Text::tr("The processing gets %1 of the machine's open time, but takes %2."),
                   openTime(machine, entry.start, entry.end),
                   timed ? timeOn(machine, operation.times) + pieces * timeOn(machine, operation.pieceTimes)
                         : work / machine.speed);
        } else {
            report("machine-not-allowed", place, Text::tr("The machine cannot run this operation."));
        }
        if (!operation.pauses.value_or(shop_.stages[*place.stage].pauses)) {
            expect("paused", place,
                   Text::tr("The processing may not pause, but the machine is open for only %1 of its %2."),
                   openTime(machine, entry.start, entry.end), entry.end - entry.start);
        }
        completions_[j] = entry.end;
        const double lot = operation.transferLot.value_or(shop_.stages[*place.stage].transferLot);
        supplies_[j] = {entry.end + operation.lag, lot > 0 ? std::min(1.0, lot / pieces) : 1, &entry,
                        &machine, operation.lag};
    }

    void checkArrival(const Place& place) {
        const Entry& entry = *entries_[*place.stage][*place.job];
        const Supply& supply = supplies_[*place.job];
        const double needsJob =
            shop_.setupTiming == SetupTiming::Anticipatory ? entry.start : entry.setupStart;
        if (needsJob >= supply.complete - kTolerance) return;
        if (supply.share == 1)
            return report("before-arrival", place,
                          Text::tr("It begins at %1, before the job arrives at %2.")
                              .arg(shown(needsJob))
                              .arg(shown(supply.complete)));

        const auto madeBy = [&](double time) { return openTime(*supply.machine, supply.entry->start, time); };
        if (madeBy(needsJob - supply.lag + kTolerance) <
            supply.share * madeBy(supply.entry->end) - kTolerance)
            report("before-arrival", place,
                   Text::tr("It begins at %1, before the first transfer lot arrives.").arg(shown(needsJob)));
        const Machine& machine = shop_.stages[*place.stage].machines[*place.machine];
        const auto leftAfter = [&](double time) {
            return openTime(machine, std::max(time, entry.start), entry.end);
        };
        if (leftAfter(supply.complete) < supply.share * leftAfter(entry.start) - kTolerance) {
            report("runs-out-of-pieces", place,
                   Text::tr("It ends at %1, too soon after the last transfer lot arrives at %2.")
                       .arg(shown(entry.end))
                       .arg(shown(supply.complete)));
        }
    }

    double openTime(const Machine& machine, double begin, double end) const {
        begin = std::max(begin, clock_.elapsed(machine.availableFrom));
        if (machine.downtime.empty()) return shiftTime(machine, begin, end);
        std::vector<std::pair<double, double>> stops;
        for (const Downtime& stop : machine.downtime)
            stops.emplace_back(clock_.elapsed(stop.begin), clock_.elapsed(stop.end));
        std::ranges::sort(stops);
        double open = 0;
        for (const auto& [down, up] : stops) {
            open += shiftTime(machine, begin, std::min(end, down));
            begin = std::max(begin, up);
        }
        return open + shiftTime(machine, begin, end);
    }

    double shiftTime(const Machine& machine, double begin, double end) const {
        if (end <= begin) return 0;
        if (machine.calendar.empty()) return end - begin;
        const Calendar& calendar = *std::ranges::find(shop_.calendars, machine.calendar, &Calendar::name);
        const double dayLength = 86400.0 / secondsPer(shop_.timeUnit);
        const double lastDay = limits::kCalendarYears * 367.0;
        const auto dayOf = [&](double time) {
            return dateOf(clock_.localTime(std::min(time, lastDay * dayLength)));
        };
        double open = 0;
        for (LocalDate day = dayOf(begin) - std::chrono::days(2), last = dayOf(end); day <= last; ++day) {
            for (const auto& [opens, closes] : shiftsOn(calendar, day))
                open += std::max(0.0, std::min(end, closes) - std::max(begin, opens));
        }
        return open;
    }

    /// Those that begin on the day. They are remembered, since each costs a look at the time zone.
    const Shifts& shiftsOn(const Calendar& calendar, LocalDate day) const {
        const auto [known, isNew] = shifts_.try_emplace({&calendar, day});
        if (!isNew || std::ranges::count(calendar.holidays, day) > 0) return known->second;
        for (const Shift& shift : calendar.week[weekdayOf(day)]) {
            const LocalDate endDay = day + std::chrono::days(shift.end <= shift.begin ? 1 : 0);
            known->second.emplace_back(clock_.elapsed(LocalTime(day + shift.begin)),
                                       clock_.elapsed(LocalTime(endDay + shift.end)));
        }
        return known->second;
    }

    void checkTotals() {
        double makespan = 0;
        double tardiness = 0;
        for (std::size_t j = 0; j < shop_.jobs.size(); ++j) {
            if (!completions_[j]) continue;
            const Job& job = shop_.jobs[j];
            makespan = std::max(makespan, *completions_[j]);
            if (job.due) tardiness += job.weight * std::max(0.0, *completions_[j] - clock_.elapsed(*job.due));
        }
        expect("wrong-makespan", {}, Text::tr("The makespan is given as %1, but is %2."), timetable_.makespan,
               makespan);
        expect("wrong-tardiness", {}, Text::tr("The weighted tardiness is given as %1, but is %2."),
               timetable_.weightedTardiness.value_or(tardiness), tardiness);
        if (timetable_.lowerBound.value_or(0) > makespan + kTolerance) {
            report("bound-above-makespan", {},
                   Text::tr("The lower bound %1 is above the makespan %2.")
                       .arg(shown(*timetable_.lowerBound))
                       .arg(shown(makespan)));
        }
    }

    void expect(const char* code, const Place& place, Text what, double found, double needed) {
        if (std::abs(found - needed) <= kTolerance + 1e-14 * std::abs(needed)) return;
        report(code, place, std::move(what).arg(shown(found)).arg(shown(needed)));
    }

    const Shop& shop_;
    const Timetable& timetable_;
    PlanClock clock_;
    std::vector<Supply> supplies_;  ///< [job]
    std::vector<std::optional<double>> completions_;
    std::vector<std::vector<const Entry*>> entries_;  ///< [stage][job]
    mutable std::map<std::pair<const Calendar*, LocalDate>, Shifts> shifts_;
    Problems problems_;
};

}  // namespace

Problems checkTimetable(const Shop& shop, const Timetable& timetable) {
    Problems errors = validate(shop);
    std::erase_if(errors, [](const Problem& problem) { return problem.severity != Severity::Error; });
    return errors.empty() ? checkTimetableOfValidShop(shop, timetable) : errors;
}

Problems checkTimetableOfValidShop(const Shop& shop, const Timetable& timetable) {
    return Checker(shop, timetable).run();
}

}  // namespace millrace
