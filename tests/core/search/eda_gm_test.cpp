
#include "core/lab/generator.h"
#include "core/search/solve.h"
#include "core/search/trace.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class EdaGmTest : public QObject {
    Q_OBJECT

    struct Step {
        std::uint64_t evaluations;
        Candidate best;
        std::vector<Candidate> population;
        ProbabilityModel model;
        bool restarted;
    };

    struct Recorder : Observer {
        std::vector<Step> steps;
        std::function<double()> afterStep = [] { return 0.0; };

        double observe(const Progress& now) override {
            steps.push_back({now.evaluations,
                             now.best,
                             {now.population.begin(), now.population.end()},
                             now.model,
                             now.restarted});
            return afterStep();
        }
    };

    const std::shared_ptr<const Instance> instance_ = compiled(generateShop({.jobs = 12, .stages = 3}, 4));

private slots:
    void defaultsAreThePapers() {
        QVERIFY(SolveSettings().edaGm == (EdaGmSettings{10, 5, 0.15, 0.3, 150}));
        QVERIFY(effectiveLimits({.algorithm = Algorithm::EdaGm}) == Limits{.evaluations = 10'000});
        QVERIFY(effectiveLimits({.limits = {.seconds = 2}}) == Limits{.seconds = 2});
    }

    void everyIterationFollowsSection423() {
        Recorder recorder;
        solve(instance_, {Algorithm::EdaGm, 1, {2000}, {6, 4, 0.2, 0.4, 12}}, {}, &recorder);
        const auto& steps = recorder.steps;
        QCOMPARE(steps[0].evaluations, 6U);
        QCOMPARE(steps[0].model.at(3, JobId(5)), 1.0 / 144);
        int stagnant = 0;
        int restarts = 0;
        for (std::size_t t = 1; t + 1 < steps.size(); ++t) {
            const Step& before = steps[t - 1];
            const Step& now = steps[t];
            QCOMPARE(now.population.size(), 6U);
            QCOMPARE(now.evaluations - before.evaluations, now.restarted ? 10U : 4U);
            QVERIFY(now.best.cost < before.best.cost || now.best.order == before.best.order);
            if (now.restarted) {
                QCOMPARE(std::exchange(stagnant, 0), 11);
                ++restarts;
                continue;
            }
            stagnant = now.best.cost < before.best.cost ? 0 : stagnant + 1;
            QVERIFY(stagnant < 12);
            // No member gives way unless to a strictly better one.
            for (const Candidate& old : before.population) {
                QVERIFY(std::ranges::count(now.population, old.order, &Candidate::order) > 0 ||
                        now.population.back().cost <= old.cost);
            }
            const auto share = std::ranges::count_if(
                now.population, [](const Candidate& member) { return member.order[2] == JobId(7); });
            QCOMPARE(1 + now.model.at(2, JobId(7)),
                     1 + 0.6 * static_cast<double>(share) / 6 + 0.4 * before.model.at(2, JobId(7)));
        }
        QVERIFY(restarts > 5);
        QVERIFY(steps.back().best.cost < steps.front().best.cost);
    }

    void stopsAtExactlyTheEvaluationLimit() {
        for (const std::uint64_t limit : {1, 7, 10, 13, 500}) {
            const RunSummary run = *solve(instance_, {Algorithm::EdaGm, 1, {limit}}).run();
            QCOMPARE(run.evaluations, limit);
            QCOMPARE(run.stopped, StopReason::Evaluations);
        }
    }

    void stopsOnTime() {
        QCOMPARE(solve(instance_, {Algorithm::EdaGm, 1, {.seconds = 0.01}}).run()->stopped, StopReason::Time);
    }

    void timeSpentHeldIsTakenOffTheClock() {
        Recorder recorder;
        recorder.afterStep = [] { return 1e6; };
        QVERIFY(solve(instance_, {Algorithm::EdaGm, 1, {15}}, {}, &recorder).run()->seconds < -1e6);
    }

    void stopsOnRequestWithTheBestSoFar() {
        std::stop_source stop;
        Recorder recorder;
        recorder.afterStep = [&] {
            if (recorder.steps.size() == 5) stop.request_stop();
            return 0.0;
        };
        const Plan plan = solve(instance_, {Algorithm::EdaGm}, stop.get_token(), &recorder);
        QCOMPARE(plan.run()->stopped, StopReason::User);
        QCOMPARE(plan.run()->evaluations, 30U);
        QVERIFY(plan.schedule().cost() == recorder.steps[4].best.cost);
        QCOMPARE(solve(instance_, {Algorithm::EdaGm}, stop.get_token()).run()->evaluations, 1U);
    }

    void stopsAtAProvenOptimum() {
        const Plan plan = solve(compiled(shopOf({1, 1}, {{6, 1}, {1, 2}})), {Algorithm::EdaGm});
        QCOMPARE(plan.run()->stopped, StopReason::Optimal);
        QCOMPARE(plan.makespan(), 8.0);
    }

    void theSeedDecides() {
        const auto sequences = [&](std::uint64_t seed) {
            return solve(instance_, {Algorithm::EdaGm, seed, {300}}).schedule().sequences();
        };
        QVERIFY(sequences(5) == sequences(5));
        QVERIFY(sequences(5) != sequences(6));
    }

    void refusesSettingsOutOfRange() {
        QCOMPARE(codes(thrownBy([&] {
                     solve(instance_, {Algorithm::EdaGm, 1, {0}, {0, 5, 1.5}});
                 })),
                 "bad-setting bad-setting bad-setting");
    }

    void traceStaysBoundedAndKeepsWhatMatters() {
        Trace trace(100);
        for (std::uint64_t t = 0; t <= 10'000; ++t)
            trace.add({.iteration = t, .bestMakespan = t < 777 ? 9.0 : 8.0, .restarted = t == 4321});
        QVERIFY(trace.points().size() <= 100);
        for (const std::uint64_t t : {0, 777, 4321, 10'000})
            QCOMPARE(std::ranges::count(trace.points(), t, &TracePoint::iteration), 1);
    }
};

MILLRACE_SUITE(EdaGmTest)
#include "eda_gm_test.moc"
