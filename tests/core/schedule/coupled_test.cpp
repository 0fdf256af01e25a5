#include "core/io/open.h"
#include "core/io/recording_file.h"
#include "core/lab/generator.h"
#include "core/recording/replay.h"
#include "core/schedule/checker.h"
#include "core/schedule/coupled/builder.h"
#include "core/schedule/coupled/list_evaluator.h"
#include "core/schedule/critical_path.h"
#include "core/schedule/dispatch.h"
#include "core/schedule/lower_bound.h"
#include "core/schedule/metrics.h"
#include "core/search/sampling.h"
#include "core/search/solve.h"
#include "core/shop/validation.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class CoupledTest : public QObject {
    Q_OBJECT

    static Shop shopNamed(const std::string& name) {
        return openShop(sourcePath("tests/data/coupled/" + name + ".json")).file.shop;
    }

    static Plan solved(const Shop& shop, std::uint64_t evaluations, Algorithm algorithm = Algorithm::Hybrid) {
        return solve(compiled(shop), {.algorithm = algorithm, .limits = {evaluations}, .threads = 1});
    }

    /// The checker's codes for the best plan that the shop would have without its couplings.
    static QString faultsWithoutRules(const Shop& shop) {
        Shop plain = shop;
        plain.resources.clear();
        for (Stage& stage : plain.stages) {
            stage.maxWait = kAnyWait;
            stage.buffer.reset();
            stage.needs.clear();
        }
        for (Job& job : plain.jobs) {
            job.after.clear();
            for (Operation& operation : job.operations) operation.needs.reset();
        }
        Timetable timetable = solved(plain, 2000).timetable();
        timetable.lowerBound.reset();
        return codes(checkTimetable(shop, timetable));
    }

private slots:
    void reachTheOptimumOfEachRule_data() {
        QTest::addColumn<double>("optimum");
        const std::vector<std::pair<const char*, double>> cases{{"blocking", 16},
                                                                {"one-place-in-the-buffer", 20},
                                                                {"no-wait", 19},
                                                                {"max-wait-over-night", 43},
                                                                {"one-setter", 70},
                                                                {"setter-works-days", 36},
                                                                {"operator-of-two-stages", 12},
                                                                {"two-moulds", 12},
                                                                {"oven-waits-for-its-load", 90},
                                                                {"oven-sizes-and-families", 31},
                                                                {"assembly", 80},
                                                                {"second-pass", 12}};
        for (const auto& [name, optimum] : cases) QTest::newRow(name) << optimum;
    }

    void reachTheOptimumOfEachRule() {
        QFETCH(double, optimum);
        const Shop shop = shopNamed(QTest::currentDataTag());
        const Plan best = solved(shop, 10'000);
        QCOMPARE(best.makespan(), optimum);
        QVERIFY(best.lowerBound() <= optimum);
        for (const Algorithm other :
             {Algorithm::EdaGm, Algorithm::Rkga, Algorithm::Gah, Algorithm::IteratedGreedy, Algorithm::Neh})
            QVERIFY(solved(shop, 150, other).makespan() >= optimum);
    }

    void theCheckerFindsEachRuleBroken() {
        for (const auto& [name, code] : {std::pair("blocking", "buffer-overflows"),
                                         {"one-place-in-the-buffer", "buffer-overflows"},
                                         {"no-wait", "waits-too-long"},
                                         {"one-setter", "resource-overused"},
                                         {"setter-works-days", "wrong-setup"},
                                         {"two-moulds", "resource-overused"},
                                         {"assembly", "before-predecessor"}})
            VERIFY_CONTAINS(faultsWithoutRules(shopNamed(name)), code);

        Shop oven = shopOf({1}, {{10}, {10}});
        oven.stages[0].machines[0].capacity = 2;
        Timetable together = listedPlan(oven)->timetable();
        QCOMPARE(together.makespan, 10.0);
        oven.jobs[0].operations[0].size = 1.5;
        oven.jobs[1].family = "Rye";

        together.operations[1].end = 11;
        together.makespan = 11;
        QCOMPARE(codes(checkTimetable(oven, together)), "mixed-load ragged-load load-too-large");
    }

    void anOccupancyCountsAsATableOfEveryTickDoes() {
        for (std::uint64_t seed = 0; seed < 50; ++seed) {
            Random random(seed);
            Occupancy occupancy;
            std::array<int, 81> counts{};
            for (int step = 0; step < 60; ++step) {
                const int from = random.between(0, 60);
                const int until = from + random.between(1, 20);
                const int most = random.between(0, 3);
                int free = from;
                for (int time = from; time < until; ++time) free = counts[time] > most ? time + 1 : free;
                QCOMPARE(std::min<std::int64_t>(occupancy.freeFrom({from}, {until}, most).count, until),
                         free);
                const int count = random.between(-1, 1);
                occupancy.add({from}, {until}, count);
                for (int time = from; time < until; ++time) counts[time] += count;
            }
        }
    }

    void everyOrderAndListThatIsTimedKeepsTheRules() {
        int timed = 0;
        for (std::uint64_t seed = 0; seed < propertySeeds(120); ++seed) {
            Random random(seed);
            const auto instance = compiled(randomShop(random, {.couplings = true}));
            const Cost bound = lowerBound(*instance);
            const auto check = [&](const ShopFloor& floor) {
                const Plan plan(instance, Schedule::at(*instance, floor.times()), bound.makespan,
                                std::nullopt, {});
                QVERIFY2(plan.breaches().empty() && plan.schedule().cost() == floor.cost(Aims(*instance)),
                         QByteArray::number(seed));
                QVERIFY2(bound <= plan.schedule().cost(), QByteArray::number(seed));
                ++timed;
            };
            Builder builder(*instance);
            for (int i = 0; i < 3; ++i) {
                const JobOrder order = randomOrder(instance->jobs().size(), random);
                if (builder.build(order)) continue;
                check(builder.floor());
                Builder fresh(*instance);
                QVERIFY2(!fresh.build(order) && fresh.floor().completions() == builder.floor().completions(),
                         QByteArray::number(seed));
            }
            QVERIFY(!builder.build(listedOrder(*instance)));
            OperationTimes times = builder.floor().times();
            sortByTakingUp(*instance, times);
            OperationList list = listOf(times);
            ListEvaluator evaluator(*instance, {}, {.patient = false});
            for (int i = 0; i < 6 && !list.empty(); ++i) {
                OperationList trial = list;
                Step step = takeStep(trial, random.below(list.size()));
                step.joins = random.chance(0.5);
                trial.insert(trial.begin() + static_cast<std::ptrdiff_t>(random.below(list.size())), step);
                if (evaluator.time(trial)) continue;
                check(evaluator.floor());
                list = trial;
            }
        }
        QVERIFY2(timed > 800, QByteArray::number(timed));
    }

    void everyAlgorithmRunsOnEveryShop() {
        for (std::uint64_t seed = 0; seed < propertySeeds(48); ++seed) {
            Random random(seed);
            const Shop shop = randomShop(random, {.mostJobs = seed % 8 == 1 ? 30 : 8, .couplings = true});
            const SolveSettings settings{
                .algorithm = seed % 2 == 1 ? Algorithm::Hybrid : static_cast<Algorithm>(seed / 2 % 6),
                .limits = {300},
                .threads = 1};
            const Plan plan = solve(compiled(shop), settings);
            QVERIFY2(plan.run()->evaluations <= 300 &&
                         criticalPath(plan).empty() == plan.schedule().operations().empty(),
                     QByteArray::number(seed));
            Replay replay(
                std::make_shared<Recording>(readRecording(writeRecording(recordRun(shop, settings)))));
            QVERIFY2(replay.planAt(replay.recording().frames.size() - 1)->timetable().operations ==
                         plan.timetable().operations,
                     QByteArray::number(seed));
        }
    }

    void aRigidLineIsSolvedBetterByItsOwnMethod() {
        for (const bool noWait : {true, false}) {
            Shop shop = generateShop({30, 6, {1, 1}, {1, 99}, {1, 1}, {0, 0}}, 1);
            for (std::size_t k = 1; k < shop.stages.size(); ++k)
                noWait ? void(shop.stages[k - 1].maxWait = 0) : void(shop.stages[k].buffer = 0);
            SolveSettings settings{.algorithm = Algorithm::Hybrid, .limits = {4000}, .threads = 1};
            const double own = solve(compiled(shop), settings).makespan();
            settings.hybrid.passing = false;
            QVERIFY(own < solve(compiled(shop), settings).makespan());
        }
    }

    void aShopWithoutAPlanNamesTheJobAndTheRule() {
        Shop shop = shopOf({1, 1}, {{60, 60}});
        shop.start = at("2027-01-11T06:00");
        for (const int hour : {6, 14}) {
            shop.calendars.push_back({"From " + std::to_string(hour)});
            shop.calendars.back().week.fill({{std::chrono::hours(hour), std::chrono::hours(hour + 4)}});
            shop.stages[shop.calendars.size() - 1].machines[0].calendar = shop.calendars.back().name;
        }
        shop.stages[0].maxWait = 30;
        QVERIFY_THROWS_EXCEPTION(NoPlanError, solved(shop, 100));
        VERIFY_CONTAINS(messageOf([&] { solved(shop, 100, Algorithm::EdaGm); }),
                        "“J1” would wait for “S2” longer than its longest wait after “S1” allows.");
        shop.stages[0].maxWait = 240;
        QCOMPARE(solved(shop, 100).makespan(), 540.0);
        shop.resources = {{"Setter", 1, "From 6"}};
        shop.stages[1].needs = {{"Setter"}};
        QCOMPARE(codes(thrownBy([&] { solved(shop, 100); })), "open-time");
    }

    void theValidationNamesWhatCannotWork() {
        Shop shop = shopOf({1}, {{1}, {1}});
        shop.jobs[0].after = {"J2"};
        shop.jobs[1].after = {"J1"};
        shop.resources = {{"Setter"}};
        shop.stages[0].needs = {{"Setter", 2}};
        shop.stages[0].machines[0].capacity = 2;
        shop.jobs[1].operations[0].size = 3;
        for (const char* code : {"need-too-large", "too-large-for-a-load", "circle"})
            VERIFY_CONTAINS(codes(validate(shop)), code);
    }

    void aLoadCountsOnceInTheFiguresAndTheLists() {
        Shop shop = shopOf({1}, {{10}, {8}, {10}});
        shop.stages[0].machines[0].capacity = 3;
        shop.resources = {{"Baker"}};
        shop.stages[0].needs = {{"Baker", 1, Need::During::Setup}};
        for (Job& job : shop.jobs) job.operations[0].setup = 4;
        const auto plan = listedPlan(shop);
        QVERIFY(keyFigures(plan->instance(), plan->schedule()) == (KeyFigures{14, 0, 4, 10}));
        const std::vector<CrewTask> tasks = crewTasks(*plan)[ResourceId(0)];
        QCOMPARE(tasks.size(), 1U);
        QCOMPARE(jobNamesOf(plan->instance(), tasks[0].load), "J1, J2, J3");
        QCOMPARE(plan->instance().time(tasks[0].time.end), 4.0);
    }

    void aJobLeavesItsMachineAsSoonAsThereIsAPlace() {
        Shop shop = shopOf({1, 1}, {{1, 10}, {1, 10}, {1, 10}});
        shop.stages[1].buffer = 1;
        const Timetable timetable = listedPlan(shop)->timetable();
        QVERIFY(!timetable.operations[0].leaves && !timetable.operations[1].leaves);
        QCOMPARE(timetable.operations[2].leaves, 11.0);
    }
};

MILLRACE_SUITE(CoupledTest)
#include "coupled_test.moc"
