#include "core/search/sampling.h"

#include <map>

#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class SamplingTest : public QObject {
    Q_OBJECT

    using Shares = std::map<JobOrder, double>;

    static ProbabilityModel learned(const std::vector<std::vector<std::size_t>>& orders, double beta) {
        std::vector<Candidate> population;
        for (const auto& order : orders) population.push_back({orderOf(order)});
        ProbabilityModel model(orders[0].size());
        model.update(population, beta);
        return model;
    }

    /// Rows: (.5 .25 .25), (.25 .5 .25), (.25 .25 .5).
    static ProbabilityModel leaning() { return learned({{0, 1, 2}, {0, 1, 2}, {1, 2, 0}, {2, 0, 1}}, 0); }

    static void compareShares(const std::function<JobOrder(Random&)>& draw, const Shares& expected) {
        constexpr int kDraws = 30'000;
        Random random(1);
        Shares found;
        for (int i = 0; i < kDraws; ++i) found[draw(random)] += 1.0 / kDraws;
        QCOMPARE(found.size(), expected.size());
        for (const auto& [order, share] : expected) {
            const double deviation = std::sqrt(share * (1 - share) / kDraws);
            QVERIFY2(std::abs(found[order] - share) <= 4 * deviation + 1e-9,
                     qPrintable(QString("%1, not %2").arg(found[order]).arg(share)));
        }
    }

    /// For 012, 021, 102, 120, 201 and 210.
    static Shares ofThreeJobs(const std::vector<double>& shares) {
        Shares result;
        JobOrder order = orderOf({0, 1, 2});
        for (const double share : shares) {
            if (share > 0) result[order] = share;
            std::ranges::next_permutation(order);
        }
        return result;
    }

private slots:
    void modelStartsAtOneOverNSquared() {
        const ProbabilityModel model(4);
        for (std::size_t position = 0; position < 4; ++position) {
            for (std::size_t job = 0; job < 4; ++job) QCOMPARE(model.at(position, JobId(job)), 0.0625);
        }
    }

    void updateIsFormula1() {
        // 0.7 * share + 0.3 / 9
        ProbabilityModel model = learned({{0, 1, 2}, {0, 2, 1}, {1, 2, 0}, {0, 2, 1}}, 0.3);
        QCOMPARE(model.at(0, JobId(0)), 0.525 + 1.0 / 30);
        QCOMPARE(model.at(0, JobId(1)), 0.175 + 1.0 / 30);
        QCOMPARE(model.at(1, JobId(0)), 1.0 / 30);
        QCOMPARE(model.at(2, JobId(1)), 0.35 + 1.0 / 30);
        model.update(std::vector<Candidate>{{orderOf({2, 1, 0})}}, 0.3);
        QCOMPARE(model.at(0, JobId(0)), 0.1675);
        QCOMPARE(model.at(0, JobId(2)), 0.71);
    }

    void unusedEntriesNeverTurnDenormal() {
        ProbabilityModel model(2);
        for (int i = 0; i < 700; ++i) {
            model.update(std::vector<Candidate>{{orderOf({0, 1})}}, 0.3);
            QVERIFY(std::fpclassify(model.at(0, JobId(1))) != FP_SUBNORMAL);
        }
        QVERIFY(model.at(0, JobId(1)) == 0);
    }

    void keepsTheCeilingOfAlphaN() {
        QCOMPARE(keptPositions(0.15, 20), 3U);
        QCOMPARE(keptPositions(0.15, 21), 4U);
        QCOMPARE(keptPositions(0.07, 100), 7U);  // 7.000000000000001 in doubles
        QCOMPARE(keptPositions(0, 9), 0U);
        QCOMPARE(keptPositions(1, 9), 9U);
    }

    void randomOrdersAreUniform() {
        compareShares([](Random& random) { return randomOrder(3, random); },
                      ofThreeJobs(std::vector(6, 1.0 / 6)));
    }

    void guidedMutationMixesBestOrderAndModel() {
        // One of the three positions of 120 stays; either of the other two is filled first.
        // Keeping job 1 first leaves jobs 0 and 2: from the middle row 102 has 1/2, from the last row 2/3; so
        // 7/12. By symmetry 021 and 210 have 7/12 when the middle or the last position stays. The rest is 120
        // itself.
        const ProbabilityModel model = leaning();
        compareShares(
            [&](Random& random) {
                return guidedMutation(model, orderOf({1, 2, 0}), 0.15, random);
            },
            ofThreeJobs({0, 7.0 / 36, 7.0 / 36, 15.0 / 36, 0, 7.0 / 36}));
    }

    void guidedMutationWeighsTheBackgroundToo() {
        // Each row has 1/2 + 1/8 for its own job and 1/8 for the other.
        const ProbabilityModel model = learned({{0, 1}}, 0.5);
        compareShares(
            [&](Random& random) {
                return guidedMutation(model, orderOf({1, 0}), 0, random);
            },
            {{orderOf({0, 1}), 5.0 / 6}, {orderOf({1, 0}), 1.0 / 6}});
    }

    void guidedMutationDrawsUniformlyAmongZeroWeights() {
        // The model knows only 012, and the best order is 120. With job 1 kept first, the middle row has only
        // zeros left: 102 has 1/2 from it and 1 from the last row, so 3/4.
        const ProbabilityModel model = learned({{0, 1, 2}}, 0);
        compareShares(
            [&](Random& random) {
                return guidedMutation(model, orderOf({1, 2, 0}), 0.15, random);
            },
            ofThreeJobs({0, 0.25, 0.25, 0.25, 0, 0.25}));
    }

    void restartDrawsFromTheComplement() {
        // The first position has weights .5 .75 .75, the second .75 .5 .75 among the jobs that are left.
        const ProbabilityModel model = leaning();
        compareShares(
            [&](Random& random) { return restartOrder(model, random); },
            ofThreeJobs({0.25 * 0.4, 0.25 * 0.6, 0.375 * 0.5, 0.375 * 0.5, 0.375 * 0.6, 0.375 * 0.4}));
    }
};

MILLRACE_SUITE(SamplingTest)
#include "sampling_test.moc"
