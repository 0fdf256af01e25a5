#include "core/lab/statistics.h"

#include "tests/support/suite.h"

using namespace millrace::stats;

/// The expected values are from SciPy 1.17: wilcoxon, friedmanchisquare and spearmanr with their defaults.
class StatisticsTest : public QObject {
    Q_OBJECT

    using Values = std::vector<double>;

    static Values mostlyPositive(int count) {
        Values values;
        for (int i = 0; i < count; ++i) values.push_back((i * i + i / 3) % 5 != 0 ? i + 1 : -i - 1);
        return values;
    }

private slots:
    void wilcoxonAgreesWithSciPy() {
        Values tied;
        for (int i = 0; i < 30; ++i) tied.push_back((7 * i * i + 3 * i) % 11 - 4);
        const std::vector<std::pair<Values, TestResult>> cases{
            {{6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75}, {24, 0.041259765625}},
            {{1, 2, 2, -3, 4, 4, -1, 0, 5, 6}, {6.5, 0.06640625}},
            {tied, {187, 0.7143150248912775}},
            {mostlyPositive(50), {290, 0.0005734773907004609}},
            {mostlyPositive(60), {350, 3.1921643823867315e-05}},
            {{0, 0, 0}, {0, 1}}};
        for (const auto& [differences, expected] : cases) {
            QCOMPARE(wilcoxon(differences).statistic, expected.statistic);
            QCOMPARE(wilcoxon(differences).p, expected.p);
        }
    }

    void friedmanAgreesWithSciPy() {
        const TestResult result = friedman({{1, 2, 3, 4},
                                            {2, 2, 5, 3},
                                            {1, 3, 3, 3},
                                            {4, 1, 6, 7},
                                            {2, 5, 4, 9},
                                            {1, 1, 1, 1},
                                            {3, 4, 8, 6}});
        QCOMPARE(result.statistic, 12.490909090909094);
        QCOMPARE(result.p, 0.005877467651096896);
        QCOMPARE(friedman({{1, 1}, {2, 2}}).p, 1.0);
    }

    void rankCorrelationAgreesWithSciPy() {
        QCOMPARE(rankCorrelation(Values{1, 2, 2, 4, 5, 6, 9}, Values{2, 1, 4, 4, 7, 5, 5}).value(),
                 0.7981987297166115);
        QVERIFY(!rankCorrelation(Values{1, 2}, Values{3, 3}));
    }

    void holmStepsDownAndNeverFalls() {
        QCOMPARE(holm(Values{0.25, 0.0625, 0.078125, 0.75}), (Values{0.5, 0.25, 0.25, 0.75}));
        QCOMPARE(holm(Values{0.6, 0.7}), (Values{1, 1}));
    }

    void describesASample() {
        const Values sample{1, 2, 4, 9};
        QCOMPARE(mean(sample), 4.0);
        QCOMPARE(standardDeviation(sample), std::sqrt(38.0 / 3));
        QCOMPARE(quantile(sample, 0.75), 5.25);
        QVERIFY(std::isnan(standardDeviation(Values{1})));
    }
};

MILLRACE_SUITE(StatisticsTest)
#include "statistics_test.moc"
