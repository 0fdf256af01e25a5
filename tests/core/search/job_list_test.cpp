#include <cmath>

#include "core/lab/generator.h"
#include "core/search/accelerators/line/block_descent.h"
#include "core/search/accelerators/list/list_annealer.h"
#include "core/search/first_orders.h"
#include "core/search/hybrid/patience.h"
#include "core/search/sampling.h"
#include "core/search/solve.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class JobListTest : public QObject {
    Q_OBJECT

    static std::optional<Solution> anneal(const SearchSpace& space, const JobOrder& order, Random& random) {
        ListAnnealer annealer(space, 1, 0);
        annealer.startFrom({{}, order});
        Budget budget(space.instance, {});
        budget.begin({30'000});
        annealer.advance(budget, random);
        return annealer.takeImprovement();
    }

private slots:
    void aShiftClockReadsAsTheOpenTimeDoes() {
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            Random random(seed);
            std::vector<Interval> stretches;
            Ticks time{random.between(0, 1) * random.between(1, 50)};
            for (int i = random.between(0, 12); i > 0; --i) {
                stretches.push_back({time, time + Ticks{random.between(1, 40)}});
                time = stretches.back().end + Ticks{random.between(1, 60)};
            }
            stretches.push_back({time, kNever});
            const OpenTime open(stretches);
            const ShiftClock clock(&open, ShiftClock::gridFor({&open}, Ticks{700}));
            for (std::int64_t at = 1; at < 700; ++at) {
                QCOMPARE(clock.workedBy(at), open.workedBy({at}).count);
                if (open.endAt({at}).count < 700) QCOMPARE(clock.endAt(at), open.endAt({at}).count);
            }
        }
    }

    void aListHasTheEvaluatorsTimesAfterAnyMove() {
        int compared = 0;
        for (std::uint64_t seed = 0; seed < 300; ++seed) {
            Random random(seed);
            const Instance instance(randomShop(random));
            if (!supportsRules(ListShop::kSupportedRules, instance) || instance.operationCount() == 0)
                continue;
            const ListShop shop(instance, {},
                                instance.scale().ticks(60.0 * 86'400 / secondsPer(instance.shop().timeUnit)));
            JobList list(shop);
            list.energy.terms = IdVector<JobId, ListEnergy::Term>(shop.jobs.size());
            list.order = randomOrder(shop.jobs.size(), random);
            std::erase_if(list.order, [&](JobId job) { return list.stepsOf(job).empty(); });
            ListProfile profile(list);
            ListMoves moves(list);
            for (int i = 0; i < 20; ++i) {
                const ListMove* move = moves.draw(random.below(list.order.size()), list.order.size(), random);
                if (move == nullptr) continue;
                const JobOrder before = list.order;
                move->reorder(list.order);
                move->restore(list.order);
                QVERIFY(list.order == before);
                move->reorder(list.order);
                for (const auto& [operation, step] : move->machines) list.steps[operation] = *step;
                profile.changed(move->first, move->end);
                profile.timeUpTo(list.order.size());
                const Schedule schedule(instance, list.sequences());
                for (std::size_t position = 0; position < list.order.size(); ++position)
                    QVERIFY2(profile.completion(position) == schedule.completions()[list.order[position]],
                             qPrintable(QString::number(seed)));
                QVERIFY(profile.setupTime() == totalSetupTime(instance, schedule.sequences()));
                ++compared;
            }
        }
        QVERIFY2(compared > 500, qPrintable(QString::number(compared)));
    }

    void aMachinesPriceIsTheWeightOfTheLateJobsBehindIt() {
        const Instance instance(shopOf({1}, {{10}, {10}, {10}}));
        const ListShop shop(instance, {}, kNever);
        JobList list(shop);
        list.order = listedOrder(instance);
        for (const auto& term : {ListEnergy::Term{0, 1}, {kNever.count, 2}, {0, 4}})
            list.energy.terms.append(term);
        ListProfile profile(list);
        profile.timeUpTo(3);
        profile.reprice(1, 0.1);
        QCOMPARE(profile.meanPrice(0), 5.0);
        QCOMPARE(profile.meanPrice(1), 4.0);
        QCOMPARE(profile.meanPrice(2), 4.0);
    }

    void aListKeepsThePinnedOrder() {
        Shop shop = shopOf({1, 1}, {{9, 9}, {1, 1}, {5, 5}, {2, 2}});
        shop.aims = {Aim::FlowTime};
        const Instance instance(shop);
        Sequences pinned(2);
        pinned[MachineId(1)] = orderOf({2, 1});
        Random random(1);
        QVERIFY(anneal(SearchSpace(instance), listedOrder(instance), random).value().order ==
                orderOf({1, 3, 2, 0}));
        QVERIFY(anneal(SearchSpace(instance, pinned), listedOrder(instance), random).value().order ==
                orderOf({3, 2, 1, 0}));
        pinned[MachineId(0)] = orderOf({1, 2});  // no list has both orders
        QVERIFY(!SearchSpace(instance, pinned).list);
    }

    void blockDescentFindsTheOptimumOfOneMachine() {
        for (std::uint64_t seed = 0; seed < 20; ++seed) {
            Random random(seed);
            Shop shop = generateShop({.jobs = 6, .stages = 1, .machines = {1, 1}}, seed);
            setAims(shop, {seed % 4 == 0 ? Aim::FlowTime : Aim::WeightedTardiness});
            for (Job& job : shop.jobs) {
                job.due = 1.0 * random.between(10, 150);
                job.weight = random.between(1, 5);
            }
            const Instance instance(shop);
            const SearchSpace space(instance);
            QVERIFY(BlockDescent::suits(space));
            BlockDescent descent(space);
            descent.startFrom({{}, listedOrder(instance)});
            Budget budget(instance, {});
            budget.begin({100'000});
            descent.advance(budget, random);
            QCOMPARE(space.aims.figure(descent.takeImprovement().value().cost, 0),
                     space.aims.figure(exhaustiveOptimum(instance), 0));
        }
    }

    void anOverloadedShopGivesUpItsLongJob() {
        Shop shop = shopOf({1}, std::vector(30, std::vector{10.0}));
        shop.objective = Objective::WeightedTardiness;
        for (std::size_t j = 0; j < 30; ++j) shop.jobs[j].due = 100.0 + 10 * static_cast<double>(j);
        shop.jobs[0].operations[0].work = 200;
        const Instance instance(shop);
        QVERIFY(insertionOrder(instance).front() == JobId(0));
        const JobOrder order = orderByLoad(instance, 3);
        QVERIFY(std::ranges::find(order, JobId(0)) >= order.end() - 5);
    }

    void withNobodyLateTheSearchGoesToTheSetups() {
        Shop shop = shopOf({2, 2}, std::vector(60, std::vector{10.0, 10.0}));
        for (Stage& stage : shop.stages) stage.setups = {{"A", "B"}, {0, 0}, {{0, 5}, {5, 0}}};
        Random random(1);
        for (std::size_t j = 0; j < 60; ++j) {
            shop.jobs[j].family = random.chance(0.5) ? "A" : "B";
            shop.jobs[j].due = 150.0 + 6 * static_cast<double>(j);
        }
        shop.aims = {Aim::WeightedTardiness, Aim::SetupTime};
        const Cost cost =
            solve(compiled(shop), {.algorithm = Algorithm::Hybrid, .limits = {20'000}, .threads = 1})
                .schedule()
                .cost();
        QCOMPARE(cost.ranked[0], 0.0);
        QVERIFY(cost.ranked[1] <= 6 * 5);  // a random plan has about 60 changeovers
    }

    void patienceRunsOutWhenGainsHaveBecomeSmall() {
        const Instance instance(shopOf({1}, {{1}}));
        const Aims aims(instance);
        Patience patience(aims);
        QVERIFY(!patience.hasRunOut({0, Ticks{10'000}}, 0.1));
        QVERIFY(!patience.hasRunOut({0, Ticks{10'000}}, 1));
        QVERIFY(!patience.hasRunOut({0, Ticks{9000}}, 4));
        QVERIFY(!patience.hasRunOut({0, Ticks{8999}}, 9));
        QVERIFY(patience.hasRunOut({0, Ticks{8998}}, 11));
    }

    void aSearchThatGainsNoMoreEndsAndSaysSo() {
        const SolveSettings settings{
            .algorithm = Algorithm::Hybrid, .limits = {.seconds = 1000}, .threads = 1, .untilNoGain = true};
        QVERIFY(solve(compiled(generateShop({.jobs = 6, .stages = 3}, 1)), settings).run().value().stopped ==
                StopReason::NoGain);
    }
};

MILLRACE_SUITE(JobListTest)
#include "job_list_test.moc"
