#include "core/schedule/coupled/breach.h"

#include "core/shop/couplings.h"
#include "core/shop/limits.h"

namespace millrace {

Problem describe(const Instance& instance, const Breach& breach) {
    const auto [job, stage] = breach.operation;
    const std::string& name = instance.job(job).name;
    const std::string& other = instance.job(breach.other.value_or(job)).name;
    const std::string& stageName = instance.stage(stage).name;
    Place place{.job = job.index(), .stage = stage.index()};
    Text what;
    if (breach.rule == kMaxWait) {
        const StageId before = instance.couplings()->of(breach.operation).before.value_or(stage);
        place = {.field = Field::MaxWait, .job = job.index(), .stage = before.index()};
        what = Text::tr("“%1” would wait for “%2” longer than its longest wait after “%3” allows.")
                   .arg(name)
                   .arg(stageName)
                   .arg(instance.stage(before).name);
    } else if (breach.rule == kBuffer) {
        what =
            Text::tr(
                "“%1” would never get its machine at “%2”, because “%3” finds no place in the next buffer.")
                .arg(name)
                .arg(stageName)
                .arg(other);
    } else if (breach.rule == kOpenTime) {
        what = Text::tr("Within %1 years, no machine of “%2” is open for long enough together with all that "
                        "“%3” needs.")
                   .arg(limits::kCalendarYears)
                   .arg(stageName)
                   .arg(name);
    } else if (other == name) {
        what = Text::tr("“%1” would have to pass “%2” before its earlier stages.").arg(name).arg(stageName);
    } else {
        what = (breach.rule == kAfter ? Text::tr("“%1” must come after “%2”.")
                                      : Text::tr("“%1” is pinned after “%2”."))
                   .arg(name)
                   .arg(other);
    }
    return {std::string(breach.rule.name), describe(instance.shop(), place), std::move(what), Severity::Error,
            place};
}

}  // namespace millrace
