#include "core/schedule/aims.h"

#include "core/io/export/shop_sheets.h"
#include "core/io/open.h"
#include "core/io/recording_file.h"
#include "core/lab/analysis/run_plots.h"
#include "core/replan/replanner.h"
#include "core/schedule/decoder.h"
#include "core/schedule/metrics.h"
#include "core/search/sampling.h"
#include "core/search/solve.h"
#include "core/shop/aim_list.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class AimsTest : public QObject {
    Q_OBJECT

    static SolveSettings quickly(Algorithm algorithm = Algorithm::Hybrid) {
        return {.algorithm = algorithm, .limits = {20'000}, .threads = 1};
    }

    static double setupsOf(const Plan& plan) { return keyFigures(plan.instance(), plan.schedule()).setup; }

    /// Eight jobs of 10 minutes in two alternating colours. A change of colour takes 5. The second stage is
    /// only for J1, and takes so long that the makespan does not depend on the other jobs.
    static Shop twoColours() {
        Shop shop = shopOf({1, 1}, std::vector(8, std::vector{10.0, 0.0}));
        shop.jobs[0].operations[1].work = 500;
        shop.stages[0].setups = {{"Red", "Blue"}, {0, 0}, {{0, 5}, {5, 0}}};
        for (std::size_t j = 0; j < shop.jobs.size(); ++j) shop.jobs[j].family = j % 2 == 0 ? "Red" : "Blue";
        return shop;
    }

    /// The plan's figure, from the metrics and not from the cost.
    static double measured(const Plan& plan, Aim aim) {
        switch (aim) {
            case Aim::WeightedTardiness: return plan.weightedTardiness();
            case Aim::LateJobs: return static_cast<double>(lateJobs(plan).size());
            case Aim::SetupTime: return setupsOf(plan);
            case Aim::FlowTime: return flowTime(plan);
            case Aim::Makespan: break;
        }
        return plan.makespan();
    }

private slots:
    void eachAimGivesItsOwnOrder() {
        // On one machine. J1 is long, heavy and due first; J2 and J3 are on time only if they go before it.
        Shop shop = shopOf({1}, {{10}, {3}, {2}});
        shop.jobs[0].due = 10.0, shop.jobs[0].weight = 100, shop.jobs[1].due = 3.0, shop.jobs[2].due = 5.0;
        shop.stages[0].setups = {namesOf(shop.jobs), {0, 0, 0}, {{0, 0, 0}, {0, 0, 0}, {0, 0, 0}}};
        for (const Algorithm algorithm : {Algorithm::Hybrid, Algorithm::EdaGm, Algorithm::Rkga,
                                          Algorithm::Gah, Algorithm::IteratedGreedy}) {
            const auto orderFor = [&](const std::vector<Aim>& aims) {
                setAims(shop, aims);
                return solve(compiled(shop), {.algorithm = algorithm, .limits = {300}, .threads = 1})
                    .schedule()
                    .sequences()[MachineId(0)];
            };
            QVERIFY(orderFor({Aim::WeightedTardiness, Aim::FlowTime}) == orderOf({0, 2, 1}));
            QVERIFY(orderFor({Aim::LateJobs}) == orderOf({1, 2, 0}));
            QVERIFY(orderFor({Aim::FlowTime}) == orderOf({2, 1, 0}));
            QVERIFY(orderFor({Aim::SetupTime, Aim::LateJobs}) == orderOf({1, 2, 0}));
        }
    }

    void costsAreThePlansFigures() {
        for (std::uint64_t seed = 0; seed < 300; ++seed) {
            Random random(seed);
            const auto instance = compiled(randomShop(random));
            const Aims aims(*instance);
            const JobOrder order = randomOrder(instance->jobs().size(), random);
            const Plan plan(instance, Decoder(*instance).sequences(order), {});
            for (std::size_t rank = 0; rank < aims.list().size(); ++rank) {
                const double figure = aims.figure(Decoder(*instance).cost(order), rank);
                QVERIFY2(std::abs(figure - measured(plan, aims.list()[rank])) < 0.01,
                         qPrintable(QString::number(seed)));
            }
        }
    }

    void aPartialOrderCostsOnlyItsJobs() {
        const Instance instance(shopOf({1}, {{10}, {3}}));
        Decoder decoder(instance);
        QCOMPARE(instance.time(decoder.cost(orderOf({1, 0})).makespan), 13.0);
        QCOMPARE(instance.time(decoder.cost(orderOf({1})).makespan), 3.0);
    }

    void aLaterAimIsPursuedWhileNobodyIsLate() {
        Shop shop = twoColours();
        shop.jobs[0].due = 510.0, shop.jobs[1].due = 25.0;
        setAims(shop, kOnTimeThenFewChangeovers);
        const Plan plan = solve(compiled(shop), quickly());
        QCOMPARE(plan.weightedTardiness(), 0.0);
        QCOMPARE(setupsOf(plan), 10.0);
    }

    void tiesGoToLessLatenessAndThenLessSetup() {
        Shop shop = twoColours();
        const Plan plain = solve(compiled(shop), quickly());
        QCOMPARE(plain.makespan(), 510.0);
        QCOMPARE(plain.run()->stopped, StopReason::Optimal);
        QCOMPARE(setupsOf(plain), 5.0);

        shop.jobs[7].due = 25.0;
        const Plan dated = solve(compiled(shop), quickly());
        QCOMPARE(dated.makespan(), 510.0);
        QCOMPARE(dated.weightedTardiness(), 0.0);
        QCOMPARE(setupsOf(dated), 10.0);
    }

    void anObjectiveStaysVersion1() {
        Shop shop = twoColours();
        for (const std::vector<Aim>& aims :
             {std::vector{Aim::WeightedTardiness}, {Aim::WeightedTardiness, Aim::Makespan}}) {
            setAims(shop, aims);
            VERIFY_CONTAINS(QString::fromStdString(writeShopJson({shop})), R"("version": 1)");
            QCOMPARE(shop.objective, Objective::WeightedTardiness);
        }
        setAims(shop, {Aim::FlowTime, Aim::SetupTime});
        const QString json = QString::fromStdString(writeShopJson({shop}));
        VERIFY_CONTAINS(json, R"("version": 2)");
        QVERIFY(!json.contains("objective"));
        QVERIFY(openShop(json.toStdString(), "shop.json", {}).file.shop == shop);
        QVERIFY(openShop(writeShopXlsx(shop), "shop.xlsx", {}).file.shop.aims == shop.aims);
    }

    void badAimsAreNamed() {
        const auto message = [](const std::string& aims) {
            return messageOf([&] {
                openShop(
                    R"({"format":"millrace-shop","version":2,"stages":[],"jobs":[],"aims":)" + aims + "}",
                    "shop.json", {});
            });
        };
        VERIFY_CONTAINS(message(R"(["makespan","speed"])"), "aims[1]");
        VERIFY_CONTAINS(message(R"(["makespan",null])"), "aims[1]");
        VERIFY_CONTAINS(message(R"(["late-jobs","late-jobs"])"), "at most once");
        VERIFY_CONTAINS(message("[]"), "one or more");
        VERIFY_CONTAINS(message(R"("makespan")"), "aims");
        QVERIFY(!parseAims("") && !parseAims("makespan,") && !parseAims("makespan,makespan"));
        QVERIFY(parseAims("flow-time, makespan") == (std::vector{Aim::FlowTime, Aim::Makespan}));
    }

    void aRecordedReplanShowsTheWholePlansAims() {
        Shop shop = twoColours();
        shop.jobs[0].due = 600.0;
        for (const Aim second : {Aim::SetupTime, Aim::FlowTime}) {
            setAims(shop, {Aim::WeightedTardiness, second});
            Timetable earlier = listedPlan(shop)->timetable();
            earlier.now = 30;
            const Replanner replanner(shop, earlier);
            Recorder recorder(
                std::make_shared<RunSetup>(RunSetup{std::make_shared<Shop>(shop), earlier, quickly()}),
                *replanner.instance());
            const Plan plan = replanner.solve(quickly(), {}, &recorder);
            const Recording read = readRecording(writeRecording(recorder.recording()));
            QCOMPARE(read.trace.back().bestAims[1], measured(plan, second));
            QVERIFY(measured(plan, second) < measured(*listedPlan(shop), second));

            const LinePlot plot = convergencePlot(courseOf(read), CourseAxis::Evaluations);
            QCOMPARE(plot.frame.yLabel.render(), nameOf(second).render() + " (min)");
            QCOMPARE(plot.curves.front().y.back(), measured(plan, second));
        }
    }
};

MILLRACE_SUITE(AimsTest)
#include "aims_test.moc"
