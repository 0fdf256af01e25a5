#include "core/shop/tick_scale.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/shop/limits.h"
#include "core/shop/plan_clock.h"
#include "core/shop/shop_size.h"

namespace millrace {
namespace {

/// Up to here the product of two doubles still rounds to the right whole number.
constexpr double kMostTicks = 0x1p50;
constexpr double kLargestDenominator = 1e6;

bool isWhole(double value) {
    return std::abs(value - std::round(value)) <= 1e-15 * value;
}

/// The least q that makes value * q whole, by continued fractions; 0 if there is no small one.
double denominatorOf(double value) {
    double previous = 0;
    double current = 1;
    for (long double rest = value; !isWhole(value * current);) {
        rest = 1 / (rest - std::floor(rest));
        previous = std::exchange(current, static_cast<double>(std::floor(rest)) * current + previous);
        if (!(current <= kLargestDenominator)) return 0;
    }
    return current;
}

/// The least number whose product with every value added is whole; 0 once there is none.
class CommonDenominator {
public:
    void add(double value) {
        if (least_ != 0 && !isWhole(std::abs(value))) include(denominatorOf(std::abs(value)));
    }

    void include(double denominator) {
        if (least_ == 0 || denominator == 0 || denominator > kMostTicks) {
            least_ = 0;
            return;
        }
        const auto shared =
            std::gcd(static_cast<std::int64_t>(least_), static_cast<std::int64_t>(denominator));
        least_ *= denominator / static_cast<double>(shared);
        if (least_ > kMostTicks) least_ = 0;
    }

    double value() const { return least_; }

private:
    double least_ = 1;
};

void addTable(const Setups& setups, CommonDenominator& entries) {
    for (const double setup : setups.initial) entries.add(setup);
    for (const auto& row : setups.matrix) {
        for (const double setup : row) entries.add(setup);
    }
}

void addOperation(const Job& job, std::size_t k, CommonDenominator& work, CommonDenominator& times) {
    const Operation& operation = job.operations[k];
    work.add(operation.work);
    work.add(operation.pieceWork * job.quantity);
    times.add(operation.lag);
    times.add(operation.setup);
    if (operation.maxWait < kAnyWait) times.add(operation.maxWait.value_or(0));
    for (const auto& [machine, time] : operation.times) times.add(time);
    for (const auto& [machine, time] : operation.pieceTimes) times.add(time * job.quantity);
    for (const auto& [machine, time] : operation.setupTimes) times.add(time);
}

/// A lot is a share of the operation that hands it on, and of the next.
void addLots(const Shop& shop, const Job& job, CommonDenominator& times) {
    double incoming = 1;
    for (std::size_t k = 0; k < shop.stages.size(); ++k) {
        if (job.operations[k].skipped()) continue;
        const double outgoing = transferShare(shop.stages[k], job.operations[k], job.quantity);
        for (const double share : {std::exchange(incoming, outgoing), outgoing}) {
            if (share == 1) continue;
            for (const Machine& machine : shop.stages[k].machines)
                times.add(share * processingTime(job.operations[k], machine, job.quantity).value_or(0));
        }
    }
}

double exactTicksPerUnit(const Shop& shop, const std::vector<double>& moreTimes) {
    const PlanClock clock(shop);
    CommonDenominator times;
    for (const double time : moreTimes) times.add(time);
    bool hasShifts = !std::ranges::all_of(shop.resources, &std::string::empty, &Resource::calendar);
    for (const Job& job : shop.jobs) {
        times.add(clock.elapsed(job.release));
        if (job.due) times.add(clock.elapsed(*job.due));
        addLots(shop, job, times);
    }
    for (std::size_t k = 0; k < shop.stages.size(); ++k) {
        const Stage& stage = shop.stages[k];
        CommonDenominator work;
        for (const Job& job : shop.jobs) addOperation(job, k, work, times);
        addTable(stage.setups, work);
        if (stage.maxWait != kAnyWait) times.add(stage.maxWait);
        for (const ChangeoverRule& rule : stage.changeovers.rules) work.add(rule.work);
        for (const Machine& machine : stage.machines) {
            times.include(work.value() * denominatorOf(1 / machine.speed));
            if (machine.setupSpeed) times.include(work.value() * denominatorOf(1 / *machine.setupSpeed));
            addTable(machine.setups, times);
            times.add(clock.elapsed(machine.availableFrom));
            for (const Downtime& stop : machine.downtime) {
                times.add(clock.elapsed(stop.begin));
                times.add(clock.elapsed(stop.end));
            }
            hasShifts = hasShifts || !machine.calendar.empty();
        }
    }
    if (hasShifts && shop.start) {
        times.add(60.0 / secondsPer(shop.timeUnit));  // shifts change on whole minutes
        times.add(clock.elapsed(LocalTime(dateOf(*shop.start))));
    }
    return times.value();
}

}  // namespace

Ticks TickScale::ticks(double time) const {
    const auto most = static_cast<double>(kNever.count);
    return {std::llround(std::clamp(time * ticksPerUnit, -most, most))};
}

TickScale chooseTickScale(const Shop& shop) {
    return chooseTickScale(shop, {});
}

TickScale chooseTickScale(const Shop& shop, const std::vector<double>& moreTimes) {
    double span = std::max(1.0, serialLength(shop)) + (moreTimes.empty() ? 0 : std::ranges::max(moreTimes));
    if (!shop.calendars.empty()) span += limits::kCalendarYears * 366.0 * 86400 / secondsPer(shop.timeUnit);
    const PlanClock clock(shop);
    for (const Job& job : shop.jobs) span = std::max(span, job.due ? std::abs(clock.elapsed(*job.due)) : 0);

    const double finest = kMostTicks / span;
    if (const double exact = exactTicksPerUnit(shop, moreTimes); exact != 0 && exact <= finest)
        return {exact, true};

    // Many small factors keep the usual speeds and decimals exact beside the odd ones.
    double rounded = 1;
    for (const int factor : {3600, 10, 7, 10, 3, 11, 13, 10}) {
        if (rounded * factor <= finest) rounded *= factor;
    }
    while (rounded * 2 <= std::min(finest, 1e12)) rounded *= 2;
    return {rounded, false};
}

}  // namespace millrace
