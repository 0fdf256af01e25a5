#include "core/lab/generator.h"

#include <cmath>

#include "core/base/random.h"
#include "core/shop/shop_size.h"

namespace millrace {
namespace {

void checkFactors(const ShopFactors& factors) {
    const double jobs = factors.jobs;
    Problems problems =
        checkSize({jobs, static_cast<double>(factors.stages), static_cast<double>(factors.machines.high)});
    if (problems.empty() && factors.setups.high > 0) {
        problems = checkSize({.setupEntries = jobs * jobs * factors.stages});
        for (Problem& problem : problems)
            problem.what =
                Text::join({problem.what, Text::tr("Ask for fewer jobs or stages, or for no setups.")}, " ");
    }
    const auto expect = [&](Text name, auto range, double least, double most) {
        if (!(range.low >= least && range.high <= most)) {
            problems.push_back({"bad-factor", std::move(name),
                                Text::tr("The values must be between %1 and %2.").arg(least).arg(most)});
        } else if (range.low > range.high) {
            problems.push_back({"bad-factor", std::move(name),
                                Text::tr("The range %1-%2 runs backwards.").arg(range.low).arg(range.high)});
        }
    };
    if (factors.jobs < 1 || factors.stages < 1)
        problems.push_back({"bad-factor", {}, Text::tr("A shop needs at least one job and one stage.")});
    expect(Text::tr("machines"), factors.machines, 1, 1e9);
    expect(Text::tr("work"), factors.work, 1, 1e6);
    expect(Text::tr("speeds"), factors.speeds, 1, 1e3);
    expect(Text::tr("setups"), factors.setups, 0, 100);
    throwOnErrors(problems);
}

}  // namespace

Shop generateShop(const ShopFactors& factors, std::uint64_t seed) {
    checkFactors(factors);
    Random random(seed);
    const auto draw = [&](Range<int> range) { return random.between(range.low, range.high); };

    std::vector<std::size_t> machines(factors.stages);
    for (std::size_t& count : machines) count = draw(factors.machines);
    Shop shop = numberedShop(factors.jobs, machines);
    for (Job& job : shop.jobs) {
        for (Operation& operation : job.operations) operation.work = draw(factors.work);
    }

    const auto ofMeanWork = [&](double share) {
        return static_cast<int>(std::lround(share * (factors.work.low + factors.work.high) / 2 + 1e-9));
    };
    const Range<int> setup{ofMeanWork(factors.setups.low), ofMeanWork(factors.setups.high)};
    for (Stage& stage : shop.stages) {
        for (Machine& machine : stage.machines) machine.speed = draw(factors.speeds);
        if (factors.setups.high == 0) continue;
        stage.setups = blankSetups(namesOf(shop.jobs));
        for (std::size_t from = 0; from < shop.jobs.size(); ++from) {
            stage.setups.initial[from] = draw(setup);
            for (std::size_t to = 0; to < shop.jobs.size(); ++to)
                stage.setups.matrix[from][to] = from == to ? 0 : draw(setup);
        }
    }
    return shop;
}

}  // namespace millrace
