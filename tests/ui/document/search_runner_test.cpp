#include "ui/document/search_runner.h"

#include "core/lab/generator.h"
#include "core/recording/grid_picture.h"
#include "core/search/solve.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"

using namespace millrace;
using namespace millrace::test;

class SearchRunnerTest : public QObject {
    Q_OBJECT

    struct Watched : SearchRunner {
        std::vector<std::uint64_t> iterations;
        std::shared_ptr<const Plan> lastShown;
        std::shared_ptr<const Plan> plan;
        Problems problems;

        Watched() {
            connect(this, &SearchRunner::progressed, [this](const SearchFrame& frame) {
                iterations.push_back(frame.state->point.iteration);
                lastShown = frame.best;
            });
            connect(this, &SearchRunner::finished,
                    [this](const std::shared_ptr<const Plan>& found) { plan = found; });
            connect(this, &SearchRunner::failed, [this](const Problems& found) { problems = found; });
        }

        bool ends() {
            return eventually([this] { return state() == State::Idle; });
        }
    };

    const std::shared_ptr<const Shop> shop_ =
        std::make_shared<Shop>(generateShop({.jobs = 15, .stages = 3}, 2));
    const SolveSettings brief_{Algorithm::EdaGm, 9, {310}};
    const SolveSettings endless_{Algorithm::EdaGm, 9, {.seconds = 1e6}};

private slots:
    void pacedRunsShowEveryIterationAndEndAlike() {
        const Sequences expected = solve(compiled(*shop_), brief_).schedule().sequences();
        for (const int pace : {SearchRunner::kFullSpeed, 500}) {
            Watched runner;
            runner.setPace(pace);
            runner.start(shop_, {}, brief_);
            QVERIFY(runner.ends());
            QVERIFY(runner.plan->schedule().sequences() == expected);
            QVERIFY(runner.lastShown->schedule().sequences() == expected);
            QCOMPARE(runner.iterations.back(), 60U);
            if (pace != SearchRunner::kFullSpeed) QCOMPARE(runner.iterations.size(), 61U);
        }
    }

    void stepsOneIterationAtATime() {
        Watched runner;
        runner.start(shop_, {}, brief_, true);
        for (std::size_t steps = 0; steps < 3; ++steps) {
            QVERIFY(eventually([&] { return runner.iterations.size() > steps; }));
            QTest::qWait(60);
            QCOMPARE(runner.iterations.back(), steps);
            runner.step();
        }
        runner.setPaused(false);
        QVERIFY(runner.ends());
        QCOMPARE(runner.plan->run()->evaluations, 310U);
    }

    void stopKeepsTheBestPlanEvenWhilePaused() {
        for (const bool paused : {false, true}) {
            Watched runner;
            runner.start(shop_, {}, endless_, paused);
            QVERIFY(eventually([&] { return runner.lastShown != nullptr; }));
            const double shown = runner.lastShown->makespan();
            runner.stop();
            QVERIFY(runner.ends());
            QCOMPARE(runner.plan->run()->stopped, StopReason::User);
            QVERIFY(runner.plan->makespan() <= shown);
        }
    }

    void anAbandonedSearchReportsNothing() {
        Watched runner;
        for (int i = 0; i < 50; ++i) runner.start(shop_, {}, i % 2 == 0 ? endless_ : brief_, i % 3 == 0);
        runner.abandon();
        QTest::qWait(30);
        QVERIFY(!runner.plan && runner.iterations.empty());
    }

    void reportsAShopThatCannotBeSolved() {
        Watched runner;
        runner.start(std::make_shared<Shop>(), {}, brief_);
        QVERIFY(runner.ends());
        QCOMPARE(codes(runner.problems), "no-stages no-jobs");
    }

    void aLargeModelIsReducedToItsPeaks() {
        JobOrder order;
        for (std::size_t j = 1001; j-- > 0;) order.emplace_back(j);
        ProbabilityModel model(1001);
        model.update(std::vector<Candidate>{{order}}, 0);
        const GridPicture picture(model);
        QCOMPARE(picture.side(), 334U);
        QCOMPARE(picture.at(0, 333), 1.0F);
        QCOMPARE(picture.at(0, 0), 0.0F);
    }
};

MILLRACE_SUITE(SearchRunnerTest)
#include "search_runner_test.moc"
