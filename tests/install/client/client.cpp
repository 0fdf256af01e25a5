// client SHOP SCHEDULE: solves a shop, replans it from a later now, and writes its schedule.

#include <iostream>

#include <core/millrace.h>

int main(int argc, char** argv) {
    using namespace millrace;
    if (argc != 3) return 2;
    try {
        const auto instance = std::make_shared<const Instance>(openShop(argv[1]).file.shop);
        SolveSettings settings = defaultSettings();
        settings.limits.evaluations = 5000;
        Timetable first = solve(instance, settings).timetable();
        first.now = 30;
        const Plan plan = replan(instance->shop(), first, settings);
        throwOnErrors(validate(plan.shop()));
        throwOnErrors(checkKeepsPlan(plan.shop(), first, plan.timetable()));
        writeFile(argv[2], writeScheduleJson(plan.timetable()));
        std::cout << "Makespan " << plan.makespan() << '\n';
    } catch (const InputError& error) {
        for (const Problem& problem : error.problems()) std::cerr << problem.text().render() << '\n';
        return 2;
    }
}
