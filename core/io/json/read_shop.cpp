#include <nlohmann/json.hpp>

#include "core/io/json/plan_json.h"
#include "core/io/json/shop_format.h"
#include "core/io/shop_file.h"
#include "core/shop/aim_list.h"
#include "core/shop/shop_size.h"

namespace millrace {
namespace {

using json::Node;

template <class Pair, class Read>
Pair readPair(const Node& node, Read read) {
    if (node.size() == 2) {
        const auto ends = node.list(read);
        return {ends[0], ends[1]};
    }
    node.mismatch(Text::tr("a list of a beginning and an end"));
    return {};
}

Calendar readCalendar(const std::string& name, const Node& node) {
    node.expectObject({"week", "holidays"});
    const auto readTime = [](const Node& time) {
        return time.parsed(parseTimeOfDay, Text::tr("a time of day such as 06:00"));
    };
    Calendar calendar{name};
    const Node week = node.required("week");
    week.forEachMember([&](const std::string& key, const Node& shifts) {
        if (const auto day = kWeekdays.find(key)) {
            calendar.week[*day] =
                shifts.list([&](const Node& shift) { return readPair<Shift>(shift, readTime); });
        } else {  // not a mere warning: the day's shifts would vanish from the plan
            week.report("unknown-weekday",
                        Text::tr("“%1” is not one of %2.").arg(abridged(key)).arg(joined(kWeekdays.all())));
        }
    });
    calendar.holidays = node["holidays"].list(
        [](const Node& date) { return date.parsed(parseDate, Text::tr("a date such as 2027-01-18")); });
    return calendar;
}

Machine readMachine(const Node& node) {
    node.expectObject({"name", "speed", "initial_family", "available_from", "calendar", "downtime"});
    return {node.required("name").text(),
            node["speed"].numberOr(1),
            node["initial_family"].text(),
            node["available_from"].moment(),
            node["calendar"].text(),
            node["downtime"].list([](const Node& stop) { return readPair<Downtime>(stop, &Node::moment); })};
}

Setups readSetups(const Node& node) {
    if (!node.expectObject({"families", "initial", "matrix"})) return {};
    Setups setups{node.required("families").list(&Node::text), node["initial"].list(&Node::number),
                  node["matrix"].list([](const Node& row) { return row.list(&Node::number); })};
    const std::size_t count = setups.families.size();
    throwOnErrors(checkSize({.setupEntries = static_cast<double>(count * count)}));
    if (!node["initial"]) setups.initial.resize(count);
    if (!node["matrix"]) setups.matrix.assign(count, std::vector<double>(count));
    return setups;
}

Stage readStage(const Node& node) {
    node.expectObject({"name", "machines", "setups", "pauses"});
    throwOnErrors(checkSize({.machinesPerStage = static_cast<double>(node["machines"].size())}));
    return {node.required("name").text(), node.required("machines").list(readMachine),
            readSetups(node["setups"]), !node["pauses"] || node["pauses"].flag()};
}

Operation readOperation(const Node& node) {
    if (!node) return {};
    if (!node.isObject()) return {node.number()};
    node.expectObject({"work", "times", "machines", "family", "lag", "begun", "pauses"});
    Operation operation{node["work"].number(),
                        {},
                        node["machines"].list(&Node::text),
                        node["family"].text(),
                        node["lag"].number(),
                        node["begun"].flag()};
    if (node["pauses"]) operation.pauses = node["pauses"].flag();
    node["times"].forEachMember(
        [&](const std::string& machine, const Node& time) { operation.times[machine] = time.number(); });
    if (node["machines"] && operation.machines.empty() && !operation.skipped()) {
        node["machines"].report(
            "no-machine-can-run",
            Text::tr("No machine is allowed. Name one, or leave the key out to allow all."));
    }
    return operation;
}

Job readJob(const Node& node) {
    node.expectObject({"name", "family", "release", "due", "weight", "by_hand", "operations"});
    throwOnErrors(checkSize({.stages = static_cast<double>(node["operations"].size())}));
    return {node.required("name").text(),
            node.required("operations").list(readOperation),
            node["family"].text(),
            node["release"].moment(),
            node["due"] ? std::optional(node["due"].moment()) : std::nullopt,
            node["weight"].numberOr(1),
            node["by_hand"].flag()};
}

/// Version 2 has rules that Millrace cannot plan with yet. A mere warning would give a plan that breaks them.
void refuseUnsupportedRules(const Node& root) {
    const auto refuse = [](const Node& node, std::initializer_list<std::string_view> keys) {
        for (const std::string_view key : keys) {
            if (node[key])
                node[key].report("unsupported-rule",
                                 Text::tr("This version of Millrace cannot plan with this rule."));
        }
    };
    refuse(root, {"products", "resources"});
    root["stages"].forEach([&](const Node& stage) {
        refuse(stage, {"changeovers", "transfer_lot", "max_wait", "buffer", "needs"});
        stage["machines"].forEach([&](const Node& machine) {
            refuse(machine, {"setup_speed", "setups", "initial_attributes", "capacity"});
        });
    });
    root["jobs"].forEach([&](const Node& job) {
        refuse(job, {"product", "quantity", "attributes", "after"});
        job["operations"].forEach([&](const Node& operation) {
            refuse(operation,
                   {"piece_work", "piece_times", "setup", "transfer_lot", "max_wait", "needs", "size"});
        });
    });
}

std::vector<Aim> readAims(const Node& node) {
    std::vector<Aim> aims;
    node.forEach([&](const Node& word) {
        aims.push_back(word.parsed<Aim>([](std::string_view text) { return kAims.find(text); },
                                        Text::tr("one of %1").arg(joined(kAims.all()))));
    });
    if (aims.empty() || repeatsAnAim(aims)) node.mismatch(expectedAims());
    return aims;
}

Shop readShop(const Node& root) {
    throwOnErrors(
        checkSize({static_cast<double>(root["jobs"].size()), static_cast<double>(root["stages"].size())}));
    Shop shop;
    shop.name = root["name"].text();
    shop.timeUnit = root["time_unit"].keywordOr(kTimeUnits, shop.timeUnit);
    shop.setupTiming = root["setup_timing"].keywordOr(kSetupTimings, shop.setupTiming);
    shop.objective = root["objective"].keywordOr(kObjectives, shop.objective);
    if (root["aims"]) setAims(shop, readAims(root["aims"]));
    if (root["start"])
        shop.start =
            root["start"].parsed(parseLocalTime, Text::tr("a date and time such as 2027-01-11T06:00"));
    if (root["time_zone"]) shop.timeZone = root["time_zone"].text();
    root["calendars"].forEachMember([&](const std::string& name, const Node& node) {
        shop.calendars.push_back(readCalendar(name, node));
    });
    double setupEntries = 0;
    shop.stages = root.required("stages").list([&](const Node& node) {
        Stage stage = readStage(node);
        setupEntries += static_cast<double>(stage.setups.families.size() * stage.setups.families.size());
        throwOnErrors(checkSize({.setupEntries = setupEntries}));
        return stage;
    });
    shop.jobs = root.required("jobs").list(readJob);
    shop.finishedJobs = root["finished_jobs"].list(&Node::text);
    return shop;
}

}  // namespace

ShopFile readShopJson(std::string_view text, Problems& warnings) {
    const json::Value document = json::parse(text);
    const Node root(document, warnings);
    root.expectFormat(json::kShopFormat, json::kShopVersion);
    if (root["version"].countOr(1) >= 2) refuseUnsupportedRules(root);
    throwOnErrors(warnings);
    root.expectObject({"format", "version", "name", "time_unit", "setup_timing", "objective", "aims", "start",
                       "time_zone", "calendars", "stages", "jobs", "plan", "solver", "kept_plans",
                       "finished_jobs"});
    ShopFile file{readShop(root)};
    if (root["plan"]) file.plan = json::readTimetable(root["plan"]);
    if (root["solver"]) file.settings = json::readSettings(root["solver"]);
    file.keptPlans = root["kept_plans"].list(json::readKeptPlan);
    throwOnErrors(warnings);
    throwOnErrors(validateShape(file.shop));
    return file;
}

}  // namespace millrace
