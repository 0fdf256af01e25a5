#pragma once

#include <memory>
#include <string>

#include "core/shop/shop.h"

namespace millrace {

/// Whether the name is one of the IANA database, such as Europe/Berlin.
bool isTimeZone(const std::string& name);

LocalTime wallClockNow(const std::string& zone);

/// Converts between the wall clock and time elapsed since the plan's start, across clock changes.
class PlanClock {
public:
    /// An unknown zone counts as UTC and a missing start as 1970; validation reports both.
    explicit PlanClock(const ShopBasics& shop);

    bool hasDates() const { return hasDates_; }

    /// In time units. A time that the clocks skip means the moment of the change; one they repeat, the first.
    double elapsed(const Moment& moment) const;

    /// Until this minute on the computer's clock.
    double elapsedByNow() const;

    /// To the nearest second.
    LocalTime localTime(double elapsed) const;
    /// As plans show it: to the nearest minute, unless the shop counts in seconds.
    LocalTime shownTime(double elapsed) const;
    /// " CEST" or " CET" for a time that the clocks repeat, and otherwise nothing.
    std::string zoneMark(double elapsed) const;

private:
    struct Zone;
    std::chrono::sys_seconds shownInstant(double elapsed) const;
    std::shared_ptr<const Zone> zone_;
    bool hasDates_;
    double secondsPerUnit_;
    std::chrono::sys_seconds start_;
};

}  // namespace millrace
