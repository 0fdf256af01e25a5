#include <deque>

#include "core/lab/generator.h"
#include "core/search/accelerators/vector/batch_decoder.h"
#include "core/search/algorithms.h"
#include "core/search/rivals/gah.h"
#include "core/search/sampling.h"
#include "core/search/solve.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class OrderSearchTest : public QObject {
    Q_OBJECT

    static constexpr std::array kPaper{Algorithm::EdaGm, Algorithm::Rkga, Algorithm::Gah};
    const std::shared_ptr<const Instance> instance_ = compiled(generateShop({.jobs = 20, .stages = 4}, 5));

    static OrderSearch stoppedWhileDrawing(Run& run, std::stop_source& stop) {
        const DrawOrder costly = [&] {
            run.count(5);
            stop.request_stop();
            return listedOrder(run.instance());
        };
        co_await evaluated(1, costly);
    }

private slots:
    void aRunThatEndsWhileItsFirstOrderIsBuiltKeepsThatOrder() {
        std::stop_source stop;
        Run run(*instance_, {}, stop.get_token());
        driveSearch(stoppedWhileDrawing(run, stop));
        QCOMPARE(run.best().order, listedOrder(*instance_));
    }
    void aSeedGivesWhatItGaveBeforeTheLanes() {
        for (const auto& [beta, thirds] : {std::pair{0.3, 1274}, {0, 1289}, {0.9, 1280}})
            QCOMPARE(solve(instance_, {Algorithm::EdaGm, 3, {6000}, {.beta = beta}}).makespan(),
                     thirds / 3.0);
    }

    void theModelFollowsFormula1ThroughEveryRescaling() {
        for (const double beta : {0.0, 0.01, 0.3, 1.0}) {
            Random random(1);
            ProbabilityModel model(4);
            std::vector<double> dense(16, 1.0 / 16);
            for (int update = 0; update < 450; ++update) {
                const Population population{{randomOrder(4, random)},
                                            {update < 3 ? randomOrder(4, random) : orderOf({0, 1, 2, 3})}};
                const std::span taught = std::span(population).subspan(update % 100 < 5 ? 0 : 1);
                model.update(taught, beta);
                for (std::size_t cell = 0; cell < 16; ++cell) {
                    const auto there = std::ranges::count(
                        taught, JobId(cell % 4), [&](const Candidate& one) { return one.order[cell / 4]; });
                    dense[cell] =
                        (1 - beta) * static_cast<double>(there) / static_cast<double>(taught.size()) +
                        beta * dense[cell];
                    QVERIFY(std::abs(model.at(cell / 4, JobId(cell % 4)) - dense[cell]) <=
                            dense[cell] * 1e-11 + 1e-289);
                }
            }
            const ProbabilityModel::Peak first = model.peaks(2).front();
            QCOMPARE(model.background() + first.excess, model.at(2, first.job));
        }
    }

    void batchesCostWhatTheDecoderSays() {
        for (const std::string& set : instructionSets()) {
            useInstructionSet(set);
            for (int seed = 0; seed < 24; ++seed) {
                Random random(seed);
                const Instance instance(seed % 2 == 0 ? randomShop(random)
                                                      : generateShop({9, 3, {1, 7}}, seed));
                Population candidates(21);
                std::vector<Candidate*> all;
                for (Candidate& candidate : candidates)
                    all.emplace_back(&candidate)->order = randomOrder(instance.jobs().size(), random);
                BatchDecoder decoder(instance);
                QVERIFY(seed % 2 == 0 || decoder.width() == LaneDecoder::kLanes);
                decoder.decode(all);
                for (const Candidate& candidate : candidates)
                    QVERIFY(candidate.cost == Decoder(instance).cost(candidate.order));
            }
        }
        useInstructionSet({});
    }

    void runsThatShareTheLanesEndAsTheyWouldAlone() {
        std::deque<Run> runs;
        std::deque<Random> randoms;
        std::vector<SolveSettings> settings;
        std::vector<OrderSearch> searches;
        for (std::uint64_t i = 0; i < 9; ++i) {
            settings.push_back({kPaper[i % 3], i, {300 + 37 * i}});
            searches.push_back(paperSearch(runs.emplace_back(*instance_, settings[i].limits), settings[i],
                                           randoms.emplace_back(i)));
        }
        driveSearches(searches);
        for (std::size_t i = 0; i < runs.size(); ++i) {
            QCOMPARE(runs[i].evaluations(), *settings[i].limits.evaluations);
            QVERIFY(runs[i].bestSequences() == solve(instance_, settings[i]).schedule().sequences());
        }
    }

    void theRivalsKeepAnyLimitOnAnyShop() {
        for (std::uint64_t seed = 0; seed < 30; ++seed) {
            Random random(seed);
            const auto instance = compiled(randomShop(random));
            for (const Algorithm algorithm : {Algorithm::Rkga, Algorithm::Gah}) {
                const std::uint64_t limit = seed == 29 ? 1600 : 1 + seed * seed / 3;
                const RunSummary run = solve(instance, {algorithm, seed, {limit}}).run().value();
                QVERIFY(run.evaluations == limit ||
                        (run.stopped == StopReason::Optimal && run.evaluations < limit));
                QVERIFY(effectiveLimits({algorithm}) == Limits{10000});
            }
        }
    }

    void theRivalsBeatAsManyRandomOrders() {
        Random random(1);
        Run blind(*instance_, {2500});
        while (!blind.finished()) blind.evaluate(randomOrder(20, random));
        for (const Algorithm algorithm : {Algorithm::Rkga, Algorithm::Gah})
            QVERIFY(solve(instance_, {algorithm, 1, {2500}}).schedule().cost() < blind.best().cost);
    }

    void gahBeginsWithNehAndKeepsNoDuplicates() {
        struct : Observer {
            bool distinct = true;
            Cost first;
            double observe(const Progress& progress) override {
                std::set<JobOrder> orders;
                for (const Candidate& member : progress.population) orders.insert(member.order);
                distinct = distinct && orders.size() == 50;
                if (progress.iteration == 0) first = progress.best.cost;
                return 0;
            }
        } watcher;
        solve(instance_, {Algorithm::Gah, 1, {1200}}, {}, &watcher);
        QVERIFY(watcher.distinct);
        QVERIFY(watcher.first <= solve(instance_, {Algorithm::Neh}).schedule().cost());
    }

    void crossoverKeepsBlocksButNotSingleMatches() {
        // Both have 0 1 at the start, and 4 alone in the middle.
        QCOMPARE(
            similarBlockCrossover(orderOf({0, 1, 2, 3, 4, 5, 6, 7}), orderOf({0, 1, 7, 6, 4, 2, 3, 5}), 6, 7),
            orderOf({0, 1, 7, 4, 2, 3, 6, 5}));
    }
};

MILLRACE_SUITE(OrderSearchTest)
#include "order_search_test.moc"
