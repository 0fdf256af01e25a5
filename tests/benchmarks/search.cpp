#include <QDeadlineTimer>
#include <cstdio>

#include "core/lab/generator.h"
#include "core/search/solve.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/shops.h"
#include "tests/ui/window_driver.h"

using namespace millrace;
using namespace millrace::test;

/// One shop for each of the paper's 256 combinations of factors.
MILLRACE_BENCHMARK(paper) {
    double deviation = 0;
    double seconds = 0;
    for (int i = 0; i < 256; ++i) {
        const auto level = [i](int bit) { return (i >> bit & 1) != 0; };
        const ShopFactors factors{
            20 * (1 + i / 64),     2 * (1 + i / 16 % 4),
            {2, level(0) ? 6 : 3}, level(1) ? Range<int>{10, 100} : Range<int>{50, 70},
            {level(2) ? 1 : 2, 3}, level(3) ? Range<double>{0.1, 0.3} : Range<double>{0.05, 0.15}};
        const Plan plan = solve(compiled(generateShop(factors, i)), {Algorithm::EdaGm});
        deviation += plan.percentAboveBound() / 256;
        seconds += plan.run()->seconds / 256;
    }
    std::printf("EDA-GM on 256 shops: %.2f%% above the bound, %.0f ms a run\n", deviation, seconds * 1000);
}

MILLRACE_BENCHMARK(stop) {
    const std::vector<std::pair<std::string, Shop>> shops{
        {"80 x 8 x 6", familyShop(80, 8, 6)},
        {"2,000 x 10 x 4", familyShop(2000, 10, 4)},
        {"2,000 x 10 x 4 with shifts", withShifts(familyShop(2000, 10, 4))},
        {"5,000 x 10 x 4", familyShop(5000, 10, 4)},
        {"5,000 x 50 x 100", familyShop(5000, 50, 100)}};
    for (const auto& entry : shops) {
        const auto shop = std::make_shared<Shop>(entry.second);
        Random random(1);
        report("Stop, " + entry.first, shop->jobs.size() > 2000 ? 5 : 15, [&] {
            SearchRunner runner;
            int frames = 0;
            QObject::connect(&runner, &SearchRunner::progressed, [&] { ++frames; });
            runner.start(shop, {}, {.algorithm = Algorithm::Hybrid, .limits = {.seconds = 1e6}});
            eventually([&] { return frames > 1; });
            const QDeadlineTimer pause(random.between(1, 300));
            eventually([&] { return pause.hasExpired(); });
            return millisecondsOf([&] {
                runner.stop();
                eventually([&] { return runner.state() == SearchRunner::State::Idle; });
            });
        });
    }
}
