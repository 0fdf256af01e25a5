#include "core/shop/plan_clock.h"

#include <algorithm>
#include <cctype>
#include <cmath>

#include <cctz/time_zone.h>

namespace millrace {
namespace {

bool loadZone(const std::string& name, cctz::time_zone& zone) {
    // The library would also take a path to any file, or "localtime", which differs between computers.
    const auto allowed = [](unsigned char c) {
        return std::isalnum(c) != 0 || c == '/' || c == '_' || c == '-' || c == '+';
    };
    return !name.empty() && name[0] >= 'A' && name[0] <= 'Z' && std::ranges::all_of(name, allowed) &&
           cctz::load_time_zone(name, &zone);
}

}  // namespace

struct PlanClock::Zone {
    cctz::time_zone rules = cctz::utc_time_zone();

    explicit Zone(const std::string& name) { loadZone(name, rules); }

    std::chrono::sys_seconds absolute(LocalTime time) const {
        return cctz::convert(cctz::civil_second() + time.time_since_epoch().count(), rules);
    }
};

bool isTimeZone(const std::string& name) {
    cctz::time_zone zone;
    return loadZone(name, zone);
}

LocalTime wallClockNow(const std::string& zone) {
    cctz::time_zone rules = cctz::utc_time_zone();
    loadZone(zone, rules);
    return LocalTime(
        std::chrono::seconds(cctz::convert(std::chrono::system_clock::now(), rules) - cctz::civil_second()));
}

PlanClock::PlanClock(const ShopBasics& shop)
    : zone_(std::make_shared<Zone>(shop.timeZone)),
      hasDates_(shop.start.has_value()),
      secondsPerUnit_(secondsPer(shop.timeUnit)),
      start_(zone_->absolute(shop.start.value_or(LocalTime()))) {}

double PlanClock::elapsed(const Moment& moment) const {
    if (const auto* number = std::get_if<double>(&moment)) return *number;
    return static_cast<double>((zone_->absolute(std::get<LocalTime>(moment)) - start_).count()) /
           secondsPerUnit_;
}

double PlanClock::elapsedByNow() const {
    const std::chrono::sys_seconds now =
        std::chrono::floor<std::chrono::minutes>(std::chrono::system_clock::now());
    return static_cast<double>((now - start_).count()) / secondsPerUnit_;
}

LocalTime PlanClock::localTime(double elapsed) const {
    const auto moment = start_ + std::chrono::seconds(std::llround(elapsed * secondsPerUnit_));
    return LocalTime(std::chrono::seconds(cctz::convert(moment, zone_->rules) - cctz::civil_second()));
}

std::chrono::sys_seconds PlanClock::shownInstant(double elapsed) const {
    const auto moment = start_ + std::chrono::seconds(std::llround(elapsed * secondsPerUnit_));
    return secondsPerUnit_ == 1 ? moment
                                : std::chrono::floor<std::chrono::minutes>(moment + std::chrono::seconds(30));
}

LocalTime PlanClock::shownTime(double elapsed) const {
    return localTime(static_cast<double>((shownInstant(elapsed) - start_).count()) / secondsPerUnit_);
}

std::string PlanClock::zoneMark(double elapsed) const {
    const auto reading = zone_->rules.lookup(shownInstant(elapsed));
    return zone_->rules.lookup(reading.cs).kind == cctz::time_zone::civil_lookup::REPEATED
               ? ' ' + std::string(reading.abbr)
               : "";
}

}  // namespace millrace
