#include "app/cli/commands.h"

#include <iostream>

#include "app/cli/charts.h"
#include "app/cli/console.h"
#include "app/cli/plan_outputs.h"
#include "app/cli/search_watcher.h"
#include "core/base/strings.h"
#include "core/io/file.h"
#include "core/io/trace_csv.h"
#include "core/schedule/checker.h"
#include "core/schedule/fit.h"
#include "core/search/solve.h"
#include "core/shop/validation.h"

namespace millrace::cli {
namespace {

struct Loaded {
    std::shared_ptr<const Instance> instance;
    std::optional<Timetable> plan;
    std::optional<SolveSettings> settings;
};

Loaded load(const ShopArgument& argument, const Layout& layout = {}) {
    OpenedShop opened = openShop(argument.path, argument.options);
    print(opened.account, std::cerr);
    report(opened.warnings);
    const Problems problems = inFile(validate(opened.file.shop), argument.path);
    throwOnErrors(problems);
    report(problems);
    const auto instance = std::make_shared<Instance>(std::move(opened.file.shop));
    checkLayout(layout, *instance);
    return {instance, std::move(opened.file.plan), opened.file.settings};
}

/// A name that holds a comma goes in double quotes, as in CSV.
std::vector<std::string> splitNames(std::string_view list) {
    std::vector<std::string> names(1);
    bool quoted = false;
    for (std::size_t i = 0; i < list.size(); ++i) {
        if (quoted && list.substr(i, 2) == "\"\"") {
            names.back() += list[i++];
        } else if (list[i] == '"' && (quoted || trimmed(names.back()).empty())) {
            quoted = !quoted;
        } else if (list[i] == ',' && !quoted) {
            names.emplace_back();
        } else {
            names.back() += list[i];
        }
    }
    return names;
}

}  // namespace

ExitStatus SolveCommand::run() const {
    throwOnErrors(validate(settings));
    checkOutputs(outputs, shop.path);
    if (!trace.empty()) checkOutput(trace, {".csv"}, shop.path);
    const auto instance = load(shop, outputs.layout).instance;

    SearchWatcher watcher(*instance);
    const auto plan = namingFile(shop.path, [&] {
        return std::make_shared<Plan>(solve(instance, settings, watcher.stopToken(), &watcher));
    });
    writeOutputs(outputs, plan, settings, shop.path);
    if (!trace.empty()) writeFile(trace, writeTraceCsv(watcher.trace()));
    return kDone;
}

ExitStatus EvaluateCommand::run() const {
    checkOutputs(outputs, shop.path);
    const auto instance = load(shop, outputs.layout).instance;
    const auto plan = namingFile(
        shop.path, [&] { return std::make_shared<Plan>(evaluateOrder(instance, splitNames(order))); });
    writeOutputs(outputs, plan, std::nullopt, shop.path);
    return kDone;
}

ExitStatus ExportCommand::run() const {
    checkOutputs(outputs, shop.path);
    const Loaded loaded = load(shop, outputs.layout);
    RestoredPlan restored = namingFile(shop.path, [&] {
        if (!loaded.plan)
            throw InputError(
                "no-plan", {},
                Text::tr("The file holds no plan. Solve it, with a .millrace file as the output."));
        RestoredPlan found = restorePlan(loaded.instance, *loaded.plan);
        if (!found.unchanged)
            throw InputError("old-plan", {},
                             Text::tr("The shop has changed since its plan was made. Solve it again."));
        return found;
    });
    writeOutputs(outputs, std::make_shared<Plan>(std::move(restored.plan)), loaded.settings, shop.path);
    return kDone;
}

ExitStatus VerifyCommand::run() const {
    const auto instance = load(shop).instance;
    Problems warnings;
    const Timetable timetable = openSchedule(schedule, warnings);
    report(warnings);
    const Problems faults = checkTimetable(instance->shop(), timetable);
    for (const Problem& fault : faults) std::cout << fault.text().render() << '\n';
    if (!faults.empty()) {
        std::cout << "The schedule is invalid.\n";
        return kInvalidSchedule;
    }
    std::cout << "The schedule is valid. Makespan: " << roundedNumber(timetable.makespan, 4) << ' '
              << kTimeUnits[instance->shop().timeUnit] << '\n';
    return kDone;
}

ExitStatus GenerateCommand::run() const {
    checkOutput(output, {".json", ".millrace", ".xlsx"});
    writeShop(output, {generateShop(factors, seed)});
    return kDone;
}

}  // namespace millrace::cli
