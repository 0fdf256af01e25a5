#include "core/shop/findings.h"

#include <cmath>

#include "core/base/strings.h"
#include "core/shop/limits.h"

namespace millrace {

bool Findings::isAmount(double value) {
    return value >= 0 && value <= limits::kTime;
}

void Findings::report(const char* code, const Place& place, Text what, Severity severity) {
    problems.push_back({code, describe(shop_, place), std::move(what), severity, place});
}

void Findings::checkName(const std::string& name, std::size_t position, const NameIndex& names,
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

void Findings::checkAmount(double value, const Place& place) {
    if (value < 0) {
        report("negative", place, Text::tr("%1 is negative.").arg(value));
    } else if (!isAmount(value)) {
        report("too-large", place,
               Text::tr("%1 is too large; the limit is %2.").arg(value).arg(limits::kTime));
    }
}

void Findings::checkMoment(const Moment& moment, const Place& place, bool mayBePast) {
    if (const auto* number = std::get_if<double>(&moment)) {
        checkAmount(mayBePast ? std::abs(*number) : *number, place);
    } else if (!shop_.start) {
        report("needs-start", place, Text::tr("A date needs the shop's start date, which is not set."));
    }
}

void Findings::checkTexts(const Texts& texts, const Place& place) {
    for (const auto& [name, value] : texts) {
        if (trimmed(name).empty()) report("empty-name", place, Text::tr("The name is empty."));
        if (std::max(name.size(), value.size()) > limits::kNameBytes)
            report("long-name", place,
                   Text::tr("“%1” is longer than %2 bytes.").arg(abridged(name)).arg(limits::kNameBytes));
    }
}

void Findings::checkCalendarOf(const std::string& calendar, const Place& place) {
    if (calendar.empty()) return;
    if (std::ranges::count(shop_.calendars, calendar, &Calendar::name) == 0) {
        report("unknown-calendar", place.at(Field::Calendar),
               Text::tr("There is no calendar “%1”.").arg(calendar));
    } else if (!shop_.start) {
        report("needs-start", place.at(Field::Calendar),
               Text::tr("A calendar needs the shop's start date, which is not set."));
    }
}

Text unlistedFamily(const Stage& stage, const Machine& machine, const std::string& family) {
    return machine.setups.empty()
               ? Text::tr("The setups of stage “%1” do not list the family “%2”.").arg(stage.name).arg(family)
               : Text::tr("The setups of machine “%1” do not list the family “%2”.")
                     .arg(machine.name)
                     .arg(family);
}

}  // namespace millrace
