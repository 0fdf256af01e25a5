#include <nlohmann/json.hpp>

#include "core/io/json/plan_json.h"
#include "core/io/json/shop_format.h"
#include "core/io/shop_file.h"
#include "core/shop/limits.h"

namespace millrace {
namespace {

using json::number;
using json::Written;

template <class Items, class Write>
Written list(const Items& items, Write write) {
    Written out = Written::array();
    for (const auto& item : items) out.push_back(write(item));
    return out;
}

Written writeMoment(const Moment& moment) {
    const auto* time = std::get_if<LocalTime>(&moment);
    return time != nullptr ? Written(formatLocalTime(*time)) : number(std::get<double>(moment));
}

Written writeCalendar(const Calendar& calendar) {
    Written out{{"week", Written::object()}};
    for (std::size_t day = 0; day < calendar.week.size(); ++day) {
        if (calendar.week[day].empty()) continue;
        out["week"][kWeekdays[day]] = list(calendar.week[day], [](const Shift& shift) {
            return Written::array({formatTimeOfDay(shift.begin), formatTimeOfDay(shift.end)});
        });
    }
    if (!calendar.holidays.empty()) out["holidays"] = list(calendar.holidays, formatDate);
    return out;
}

Written writeMachine(const Machine& machine) {
    Written out{{"name", machine.name}};
    if (machine.speed != 1) out["speed"] = number(machine.speed);
    if (!machine.initialFamily.empty()) out["initial_family"] = machine.initialFamily;
    if (machine.availableFrom != Moment()) out["available_from"] = writeMoment(machine.availableFrom);
    if (!machine.calendar.empty()) out["calendar"] = machine.calendar;
    for (const Downtime& stop : machine.downtime)
        out["downtime"].push_back(Written::array({writeMoment(stop.begin), writeMoment(stop.end)}));
    return out;
}

Written writeStage(const Stage& stage) {
    Written out{{"name", stage.name}, {"machines", list(stage.machines, writeMachine)}};
    if (!stage.pauses) out["pauses"] = false;
    if (stage.setups.empty()) return out;
    Written& setups = out["setups"];
    setups["families"] = stage.setups.families;
    setups["initial"] = list(stage.setups.initial, number);
    setups["matrix"] = list(stage.setups.matrix, [](const auto& row) { return list(row, number); });
    return out;
}

Written writeOperation(const Operation& operation) {
    if (operation == Operation{operation.work})
        return operation.work == 0 ? Written() : number(operation.work);
    Written out = Written::object();
    if (operation.work != 0) out["work"] = number(operation.work);
    for (const auto& [machine, time] : operation.times) out["times"][machine] = number(time);
    if (!operation.machines.empty()) out["machines"] = operation.machines;
    if (!operation.family.empty()) out["family"] = operation.family;
    if (operation.lag != 0) out["lag"] = number(operation.lag);
    if (operation.pauses) out["pauses"] = *operation.pauses;
    if (operation.begun) out["begun"] = true;
    return out;
}

Written writeJob(const Job& job) {
    Written out{{"name", job.name}};
    if (!job.family.empty()) out["family"] = job.family;
    if (job.release != Moment()) out["release"] = writeMoment(job.release);
    if (job.due) out["due"] = writeMoment(*job.due);
    if (job.weight != 1) out["weight"] = number(job.weight);
    if (job.byHand) out["by_hand"] = true;
    out["operations"] = list(job.operations, writeOperation);
    return out;
}

}  // namespace

std::string writeShopJson(const ShopFile& file) {
    const Shop& shop = file.shop;
    // An older Millrace must refuse a shop with a newer rule, rather than plan it without the rule.
    Written out{{"format", json::kShopFormat}, {"version", setsPauses(shop) || !shop.aims.empty() ? 2 : 1}};
    if (!shop.name.empty()) out["name"] = shop.name;
    out["time_unit"] = kTimeUnits[shop.timeUnit];
    out["setup_timing"] = kSetupTimings[shop.setupTiming];
    if (shop.aims.empty()) out["objective"] = kObjectives[shop.objective];
    for (const Aim aim : shop.aims) out["aims"].push_back(kAims[aim]);
    if (shop.start) out["start"] = formatLocalTime(*shop.start);
    if (shop.start || shop.timeZone != ShopBasics().timeZone) out["time_zone"] = shop.timeZone;
    for (const Calendar& calendar : shop.calendars) out["calendars"][calendar.name] = writeCalendar(calendar);
    out["stages"] = list(shop.stages, writeStage);
    out["jobs"] = list(shop.jobs, writeJob);
    if (!shop.finishedJobs.empty()) out["finished_jobs"] = shop.finishedJobs;
    if (file.settings) out["solver"] = json::write(*file.settings);
    if (file.plan) out["plan"] = json::write(*file.plan);
    for (const KeptPlan& kept : file.keptPlans) out["kept_plans"].push_back(json::write(kept));
    return json::print(out);
}

std::string writeReadableShopJson(const ShopFile& file) {
    std::string text = writeShopJson(file);
    if (text.size() > limits::kFileBytes)
        throw InputError(
            "limit", {},
            Text::tr("The file would be larger than the limit of %1 MB, and could not be opened again.")
                .arg(limits::kFileBytes >> 20));
    try {
        Problems warnings;
        readShopJson(text, warnings);
    } catch (const InputError& error) {
        throw InputError(
            error.problems().front().code, {},
            Text::tr("The file could not be opened again. %1").arg(error.problems().front().text()));
    }
    return text;
}

}  // namespace millrace
