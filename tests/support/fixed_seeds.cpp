#include "tests/support/fixed_seeds.h"

#include <cmath>

#include "core/base/strings.h"
#include "core/lab/generator.h"
#include "core/replan/replanner.h"
#include "core/search/solve.h"
#include "tests/support/shops.h"

namespace millrace::test {
namespace {

/// FNV-1a of every operation's job, machine and times.
std::uint32_t digestOf(const Timetable& timetable) {
    std::uint32_t digest = 2166136261;
    for (const Timetable::Entry& entry : timetable.operations) {
        const std::string line =
            joined({entry.job, entry.stage, entry.machine, roundedNumber(entry.setupStart, 3),
                    roundedNumber(entry.start, 3), roundedNumber(entry.end, 3)});
        for (const unsigned char byte : line) digest = (digest ^ byte) * 16777619;
    }
    return digest;
}

std::vector<std::pair<std::string, Shop>> fixedShops() {
    std::vector<std::pair<std::string, Shop>> shops{
        {"paper", generateShop({.jobs = 20, .stages = 4}, 1)},
        {"heavy-setups", generateShop({.jobs = 16, .stages = 3, .setups = {0.5, 1}}, 2)},
        {"no-setups", generateShop({16, 5, {2, 3}, {1, 99}, {1, 1}, {0, 0}}, 3)},
        {"flow-shop", generateShop({14, 6, {1, 1}, {1, 99}, {1, 1}, {0, 0}}, 4)}};
    for (std::uint64_t seed = 1; seed <= 32; ++seed) {
        Random random(seed);
        shops.emplace_back("random-" + std::to_string(seed), randomShop(random, {20, 4, 3, false}));
    }
    return shops;
}

}  // namespace

std::vector<std::string> fixedSeedResults() {
    std::vector<std::string> rows;
    const auto add = [&](const std::string& shop, Algorithm algorithm, const Plan& plan) {
        rows.push_back(
            joined({shop, kAlgorithms[algorithm], roundedNumber(plan.makespan(), 3),
                    roundedNumber(plan.weightedTardiness(), 3), std::to_string(digestOf(plan.timetable()))},
                   ","));
    };
    for (const auto& [name, shop] : fixedShops()) {
        const auto listed = listedPlan(shop);
        Timetable frozen = listed->timetable();
        frozen.now = std::ceil(frozen.makespan / 3);
        for (const std::string& word : kAlgorithms.all()) {
            const Algorithm algorithm = *kAlgorithms.find(word);
            const std::uint64_t evaluations = algorithm == Algorithm::Hybrid ? 2400 : 600;
            add(name, algorithm, solve(listed->sharedInstance(), {algorithm, 7, {evaluations}, {}, 2}));
            add(name + "-frozen", algorithm,
                Replanner(shop, frozen).solve({algorithm, 7, {evaluations / 3}, {}, 1}));
        }
        for (std::size_t i = 0; i < frozen.operations.size(); i += 3) frozen.operations[i].pinned = true;
        add(name + "-pinned", Algorithm::Hybrid,
            Replanner(shop, frozen).solve({Algorithm::Hybrid, 7, {800}, {}, 1}));
    }
    return rows;
}

}  // namespace millrace::test
