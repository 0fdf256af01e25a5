#include "core/io/open.h"
#include "core/lab/generator.h"
#include "core/search/accelerators/vector/lane_decoder.h"
#include "core/search/solve.h"
#include "core/search/workers.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class SolversTest : public QObject {
    Q_OBJECT

    struct Watcher : Observer {
        std::function<void(const Progress&)> see;

        double observe(const Progress& progress) override {
            see(progress);
            return 0;
        }
    };

    static SolveSettings settingsFor(Algorithm algorithm, std::uint64_t evaluations,
                                     std::size_t threads = 1) {
        return {.algorithm = algorithm, .limits = {evaluations}, .threads = threads};
    }

    static Shop flowShop(int jobs) { return generateShop({jobs, 8, {1, 1}, {1, 99}, {1, 1}, {0, 0}}, 2); }

    static std::vector<Shop> shopsOfEachKind() {
        Shop tardy = generateShop({.jobs = 14, .stages = 3}, 3);
        tardy.objective = Objective::WeightedTardiness;
        for (Job& job : tardy.jobs) job.due = 100.0;
        return {generateShop({.jobs = 14, .stages = 3}, 1), flowShop(14),
                generateShop({14, 6, {2, 2}, {1, 99}, {1, 1}, {0, 0}}, 1), tardy, exampleShop("box-plant")};
    }

private slots:
    void reachTheOptimumOfEachRule_data() {
        QTest::addColumn<double>("optimum");
        const std::vector<std::pair<const char*, double>> cases{{"setup-after-arrival", 13},
                                                                {"setup-anticipatory", 10},
                                                                {"initial-setup-first-only", 3},
                                                                {"idle-machines-cost-nothing", 8},
                                                                {"zero-skips-the-stage", 10},
                                                                {"families", 29},
                                                                {"speeds-scale-setups", 8.8},
                                                                {"only-machine-opens-late", 1010},
                                                                {"lag-and-release", 14},
                                                                {"large-times", 12e9},
                                                                {"pauses-overnight", 1560},
                                                                {"setup-over-weekend", 5370},
                                                                {"ends-as-downtime-begins", 60},
                                                                {"clocks-go-forward", 1440},
                                                                {"clocks-go-back", 540},
                                                                {"urgent-job-first", 5},
                                                                {"no-pause", 53},
                                                                {"attributes-add-up", 12},
                                                                {"attributes-at-once", 10},
                                                                {"own-setup", 62},
                                                                {"products", 49},
                                                                {"setup-speed", 26},
                                                                {"setups-of-a-machine", 15},
                                                                {"transfer-lot", 110},
                                                                {"transfer-to-a-faster-machine", 42},
                                                                {"needs-overtaking", 12}};
        for (const auto& [name, optimum] : cases) QTest::newRow(name) << optimum;
    }

    void reachTheOptimumOfEachRule() {
        QFETCH(double, optimum);
        const std::string name = QTest::currentDataTag();
        const auto instance = compiled(openShop(sourcePath("tests/data/rules/" + name + ".json")).file.shop);
        for (const Algorithm algorithm : {Algorithm::Hybrid, Algorithm::EdaGm, Algorithm::IteratedGreedy}) {
            const Plan plan = solve(instance, settingsFor(algorithm, 1000));
            const bool firstInFirstOut = name == "needs-overtaking" && algorithm != Algorithm::Hybrid;
            QCOMPARE(instance->shop().objective == Objective::Makespan ? plan.makespan()
                                                                       : plan.weightedTardiness(),
                     firstInFirstOut ? 14 : optimum);
        }
    }

    void theHybridReachesTheOptimumOfSmallShops() {
        for (std::uint64_t seed = 0; seed < 120; ++seed) {
            Random random(seed);
            const auto instance =
                compiled(randomShop(random, seed % 2 == 0 ? ShopRecipe{3, 3, 2} : ShopRecipe{5, 1, 3}));
            const Cost optimum = exhaustiveOptimum(*instance);
            std::stop_source stop;
            Watcher watcher;
            watcher.see = [&](const Progress& now) { now.best.cost <= optimum&& stop.request_stop(); };
            const Plan plan =
                solve(instance, settingsFor(Algorithm::Hybrid, 100'000), stop.get_token(), &watcher);
            QVERIFY2(plan.schedule().cost() == optimum, qPrintable(QString::number(seed)));
        }
    }

    void oneHugeTimeDoesNotHideTheSmallOnes() {
        const auto instance = compiled(shopOf({1, 1}, {{7, 2}, {3, 1}, {4e9, 3}, {1, 5}}));
        QVERIFY(solve(instance, settingsFor(Algorithm::Hybrid, 20'000)).schedule().cost() ==
                exhaustiveOptimum(*instance));
    }

    void anySmallLimitIsMetExactly() {
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const auto instance = compiled(randomShop(random, {14, 4, 3}));
            const std::uint64_t limit = 1 + random.below(seed % 3 == 0 ? 3000 : 200);
            for (const Algorithm algorithm : {Algorithm::Hybrid, Algorithm::IteratedGreedy, Algorithm::Neh}) {
                const RunSummary run = *solve(instance, settingsFor(algorithm, limit, 2)).run();
                const bool early = run.stopped == StopReason::Optimal || algorithm == Algorithm::Neh;
                QVERIFY2(early ? run.evaluations <= limit : run.evaluations == limit,
                         qPrintable(QString::number(seed)));
            }
        }
    }

    void threadsAndInstructionSetsLeaveThePlanAlone() {
        for (const Shop& shop : shopsOfEachKind()) {
            const auto instance = compiled(shop);
            const SolveSettings settings = settingsFor(Algorithm::Hybrid, 3000, 3);
            const Plan first = solve(instance, settings);
            for (const std::string& name : instructionSets()) {
                useInstructionSet(name);
                const Plan again = solve(instance, settings);
                useInstructionSet("");
                QVERIFY2(again.schedule().sequences() == first.schedule().sequences(), name.c_str());
            }
        }
    }

    void theHybridBeatsTheOthersAtEqualEvaluations() {
        const auto instance = compiled(generateShop({.jobs = 30, .stages = 4, .setups = {0.1, 1}}, 1));
        const auto makespan = [&](Algorithm algorithm) {
            return solve(instance, settingsFor(algorithm, 10'000)).makespan();
        };
        QVERIFY(makespan(Algorithm::Hybrid) < 0.97 * makespan(Algorithm::IteratedGreedy));
        QVERIFY(makespan(Algorithm::IteratedGreedy) < makespan(Algorithm::Neh));
    }

    void worksWithoutAnyOfItsParts() {
        int fruitless = 0;
        for (const Shop& shop : shopsOfEachKind()) {
            const auto instance = compiled(shop);
            const Cost first = solve(instance, settingsFor(Algorithm::Hybrid, 6)).schedule().cost();
            for (const auto part : kHybridParts) {
                SolveSettings settings = settingsFor(Algorithm::Hybrid, 3000);
                settings.hybrid.*part = false;
                fruitless += solve(instance, settings).schedule().cost() < first ? 0 : 1;
            }
        }
        QVERIFY2(fruitless <= 2, qPrintable(QString::number(fruitless)));
    }

    void switchingAPartOffChangesTheSearch() {
        const auto course = [](const std::shared_ptr<const Instance>& instance, const HybridParts& parts) {
            std::vector<JobOrder> orders;
            Watcher watcher;
            watcher.see = [&](const Progress& now) {
                for (const Candidate& member : now.population) orders.push_back(member.order);
            };
            SolveSettings settings =
                settingsFor(Algorithm::Hybrid, instance->shop().aims.empty() ? 30'000 : 150'000, 2);
            settings.hybrid = parts;
            solve(instance, settings, {}, &watcher);
            return orders;
        };
        const auto paper = compiled(generateShop({.jobs = 14, .stages = 3}, 1));
        Shop forFlowTime = generateShop({.jobs = 14, .stages = 2}, 1);
        forFlowTime.aims = {Aim::FlowTime};
        const std::map<std::string, std::shared_ptr<const Instance>> others{
            {"model", compiled(forFlowTime)},
            {"list", compiled(forFlowTime)},
            {"passing", compiled(flowShop(14))},
            {"retiming", compiled(generateShop({.jobs = 10, .stages = 3}, 1))},
            {"cooperation", compiled(generateShop({.jobs = 80, .stages = 3}, 1))}};
        for (std::size_t part = 0; part < kHybridParts.size(); ++part) {
            const std::string name = kHybridPartNames[part];
            const auto& instance = others.contains(name) ? others.at(name) : paper;
            HybridParts without;
            without.*kHybridParts[part] = false;
            QVERIFY2(course(instance, without) != course(instance, {}), name.c_str());
        }
        // A part that does not run on a shop changes nothing there.
        QVERIFY(course(paper, {.passing = false}) == course(paper, {}));
    }

    void coolingEndsWithTheNearerLimit() {
        struct Thermometer : LocalSearch {
            double progress = 0;
            void startFrom(const Solution&) override {}
            void advance(Budget& budget, Random&) override {
                while (!budget.spent()) budget.addSteps(1);
                progress = budget.progress();
            }
            std::optional<Solution> takeImprovement() override { return std::nullopt; }
        };
        const Instance instance(flowShop(5));
        for (const Limits& limits : {Limits{1'000'000'000'000, 0.05}, Limits{1000, 1e6}}) {
            Run run(instance, limits);
            Random random(1);
            Workers workers(run, 1, random);
            QVERIFY(workers.left() <= 0.05);
            workers.all()[0].search = std::make_unique<Thermometer>();
            workers.work(workers.left(), 0, 1, [] { return true; });
            QVERIFY(static_cast<const Thermometer&>(*workers.all()[0].search).progress > 0.99);
        }
    }

    void aTimeLimitThatIsNotReachedLeavesThePlanAlone() {
        const auto instance = compiled(generateShop({.jobs = 14, .stages = 3}, 1));
        SolveSettings settings = settingsFor(Algorithm::Hybrid, 5000, 2);
        const Plan plan = solve(instance, settings);
        settings.limits.seconds = 1e6;
        QVERIFY(solve(instance, settings).schedule().sequences() == plan.schedule().sequences());
    }

    void nehInsertsTheLongestFirst() {
        // J2, J3, J1 by length. J3 goes after J2 (17 against 18), and J1 last (18 against 22 at the front).
        const Plan plan = solve(compiled(shopOf({1, 1}, {{4, 1}, {2, 9}, {3, 6}})), {Algorithm::Neh});
        QCOMPARE(plan.makespan(), 18.0);
        QVERIFY(plan.schedule().sequences()[MachineId(0)].front() == JobId(1));
        QVERIFY(effectiveLimits({Algorithm::Neh}) == Limits());
        QVERIFY(effectiveLimits(defaultSettings()) == Limits{.seconds = 10});
    }

    void observersSeeTheBestPlanAndAModelThatLearns() {
        const auto instance = compiled(generateShop({.jobs = 14, .stages = 3}, 1));
        Cost best{0, kNever};
        int lasts = 0;
        double learnt = 0;
        Watcher watcher;
        watcher.see = [&](const Progress& now) {
            QVERIFY(lasts == 0 && now.best.cost <= best && now.sequences != nullptr);
            best = now.best.cost;
            QVERIFY(Schedule(*instance, *now.sequences).cost() == best);
            lasts += now.last ? 1 : 0;
            learnt = now.model.at(0, now.best.order[0]);
        };
        QVERIFY(solve(instance, settingsFor(Algorithm::Hybrid, 20'000, 2), {}, &watcher).schedule().cost() ==
                best);
        QCOMPARE(lasts, 1);
        QVERIFY(learnt > 1.0 / 14);
    }

    void stopEndsAnEndlessSearch() {
        for (const Algorithm algorithm : {Algorithm::Hybrid, Algorithm::IteratedGreedy}) {
            std::stop_source stop;
            Watcher watcher;
            watcher.see = [&](const Progress& now) { now.iteration == 3 && stop.request_stop(); };
            const SolveSettings settings{.algorithm = algorithm, .limits = {.seconds = 1e6}, .threads = 4};
            QCOMPARE(solve(compiled(flowShop(20)), settings, stop.get_token(), &watcher).run()->stopped,
                     StopReason::User);
        }
    }

    void aProvenOptimumEndsTheSearch() {
        const Plan plan =
            solve(compiled(shopOf({2}, {{3}, {3}, {2}, {2}, {2}})), {Algorithm::Hybrid, 1, {.seconds = 1e6}});
        QCOMPARE(plan.makespan(), 6.0);
        QCOMPARE(plan.run()->stopped, StopReason::Optimal);
    }
};

MILLRACE_SUITE(SolversTest)
#include "solvers_test.moc"
