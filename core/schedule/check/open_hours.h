#pragma once

#include <map>
#include <span>

#include "core/shop/plan_clock.h"
#include "core/shop/shop.h"

namespace millrace {

/// The checker's own reading of calendars and downtime, in time units.
class OpenHours {
public:
    /// The names of the calendars of a crew's resources.
    using Calendars = std::span<const std::string_view>;

    explicit OpenHours(const Shop& shop) : shop_(shop), clock_(shop) {}

    /// For how long the machine and all of the crew are there between the two times.
    double between(const Machine& machine, Calendars crew, double begin, double end) const;

private:
    using Shifts = std::vector<std::pair<double, double>>;

    double inShifts(std::string_view name, Calendars further, double begin, double end) const;
    const Shifts& shiftsOn(const Calendar& calendar, LocalDate day) const;

    const Shop& shop_;
    PlanClock clock_;
    mutable std::map<std::pair<const Calendar*, LocalDate>, Shifts> shifts_;
};

}  // namespace millrace
