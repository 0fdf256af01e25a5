#include "core/schedule/lower_bound.h"

#include "core/lab/generator.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class LowerBoundTest : public QObject {
    Q_OBJECT

    static double boundOf(const Shop& shop) { return listedPlan(shop)->lowerBound(); }

private slots:
    void coversTheLongestJob() { QCOMPARE(boundOf(shopOf({3, 3}, {{9, 8}, {1, 1}})), 17.0); }

    void coversAStageWithItsHeadAndTail() {
        QCOMPARE(boundOf(shopOf({3, 1, 3}, {{2, 10, 5}, {3, 10, 4}, {4, 10, 6}})), 2.0 + 30 + 4);
    }

    void entersEachFamilyOnce() {
        Shop shop = shopOf({1}, {{4}, {4}, {4}, {4}});
        shop.stages[0].setups = {{"A", "B"}, {0, 0}, {{1, 10}, {10, 1}}};
        for (std::size_t j = 0; j < 4; ++j) shop.jobs[j].family = j < 2 ? "A" : "B";
        QCOMPARE(boundOf(shop), 16.0 + 1 + 10 + 1);
    }

    void countsClosedTime() {
        Shop shop = shopOf({1, 2}, {{10, 1}, {10, 1}});
        shop.stages[0].machines[0].downtime = {{15.0, 115.0}};
        QCOMPARE(boundOf(shop), 121.0);
    }

    void givesEachJobAPredecessorOfItsOwn() {
        // Every job is cheap after J1, but only one can follow it.
        Shop shop = shopOf({1}, {{4}, {4}, {4}, {4}});
        shop.stages[0].setups = {
            namesOf(shop.jobs), {0, 9, 9, 9}, {{0, 1, 1, 1}, {9, 0, 9, 9}, {9, 9, 0, 9}, {9, 9, 9, 0}}};
        QCOMPARE(boundOf(shop), 16.0 + 0 + 1 + 9 + 9);
    }

    void rampsUpThroughASingleMachine() {
        // The second stage's machines get their first jobs at 2, 4 and 6.
        QCOMPARE(boundOf(shopOf({1, 3}, std::vector(6, std::vector{2.0, 30.0}))), 60.0 + (2 + 4 + 6) / 3.0);
    }

    void keepsJobsWhole() {
        Shop shop = shopOf({2}, {{6}, {6}, {6}, {6}});
        shop.stages[0].machines[0].speed = 2;
        QCOMPARE(boundOf(shop), 9.0);  // 8 if they could be split
    }

    void countsJobsThatOnlySomeMachinesCanRun() {
        Shop shop = shopOf({3}, {{10}, {10}, {10}, {1}});
        for (std::size_t j = 0; j < 3; ++j) shop.jobs[j].operations[0].machines = {"M1"};
        QCOMPARE(boundOf(shop), 30.0);
        shop.jobs[0].operations[0] = {.work = 30, .machines = {"M1", "M2"}};
        shop.jobs[3].operations[0] = {.work = 20, .machines = {"M2"}};
        QCOMPARE(boundOf(shop), 35.0);
    }

    void seesThatJobsMakeEachOtherLate() {
        // Each job alone is on time. Together they are late by 0, 10 and so on up to 190.
        Shop shop = shopOf({1}, std::vector(20, std::vector{10.0}));
        shop.objective = Objective::WeightedTardiness;
        for (Job& job : shop.jobs) job.due = 10.0;
        const Instance instance(shop);
        const double bound = lowerBound(instance).tardiness / instance.scale().ticksPerUnit;
        QVERIFY2(bound > 0.8 * 1900 && bound <= 1900, qPrintable(QString::number(bound)));
    }

    void countsJobsThatArriveLate() {
        Shop shop = shopOf({1}, {{1}, {5}, {5}});
        shop.jobs[1].release = shop.jobs[2].release = 20.0;
        QCOMPARE(boundOf(shop), 30.0);
    }

    void isNeverAboveTheOptimumOfShopsLikeThePapers() {
        for (std::uint64_t seed = 0; seed < 120; ++seed) {
            const int stages = 2 + static_cast<int>(seed % 2);
            Shop shop = generateShop(
                {6 - stages, stages, {1, 2}, {1, 9}, {1, 3}, {0, static_cast<double>(seed % 3)}}, seed);
            if (seed % 5 < 2) shop.setupTiming = SetupTiming::Anticipatory;
            const Instance instance(shop);
            QVERIFY2(lowerBound(instance) <= exhaustiveOptimum(instance), qPrintable(QString::number(seed)));
        }
    }

    void isNeverAboveTheOptimum() {
        int tight = 0;
        for (std::uint64_t seed = 0; seed < 400; ++seed) {
            Random random(seed);
            const Instance instance(
                randomShop(random, seed % 2 == 0 ? ShopRecipe{3, 3, 2} : ShopRecipe{5, 1, 3}));
            const Cost bound = lowerBound(instance);
            const Cost least = exhaustiveMinima(instance);
            QVERIFY2(bound.makespan <= least.makespan && bound.tardiness <= least.tardiness,
                     qPrintable(QString::number(seed)));
            QVERIFY(std::ranges::equal(bound.ranked, least.ranked, std::less_equal()));
            tight += bound.makespan == least.makespan ? 1 : 0;
        }
        QVERIFY2(tight > 100, qPrintable(QString::number(tight)));
    }

    void deviationIsThePapersFormula2() {
        const auto plan = listedPlan(shopOf({1, 1}, {{6, 1}, {1, 2}}));
        QCOMPARE(plan->makespan(), 9.0);
        QCOMPARE(plan->lowerBound(), 8.0);
        QCOMPARE(plan->percentAboveBound(), 12.5);
    }
};

MILLRACE_SUITE(LowerBoundTest)
#include "lower_bound_test.moc"
