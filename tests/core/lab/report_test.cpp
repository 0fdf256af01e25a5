#include <map>

#include "core/lab/analysis/comparison_figures.h"
#include "core/lab/analysis/comparison_tables.h"
#include "core/lab/analysis/experiment_report.h"
#include "core/lab/paper/paper_tables.h"
#include "core/lab/paper/proximity.h"
#include "core/lab/paper/reproduction.h"
#include "core/lab/report/latex_table.h"
#include "core/lab/report/report_files.h"
#include "core/lab/report/table_formats.h"
#include "core/search/sampling.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class ReportTest : public QObject {
    Q_OBJECT

    /// Over a bound of 100, so that a score is the makespan less 100.
    static ExperimentResults madeUp(const Experiment& experiment,
                                    const std::function<double(RunKey)>& score) {
        ExperimentResults results{experiment};
        for (std::size_t i = 0; i < experiment.size(); ++i) {
            const double makespan = 100 + score(experiment.keyAt(i));
            results.records.push_back({RunRecord::Status::Finished,
                                       makespan,
                                       makespan - 100,
                                       100,
                                       1000,
                                       1,
                                       StopReason::Evaluations,
                                       {{10, 0.01, 150}, {100, 0.1, makespan}}});
        }
        return results;
    }

    static ExperimentResults sevenShops() {
        return madeUp({labShops(paperSet(1, 7)), swept({"rkga", "gah"}, {}), 2}, [](RunKey key) {
            return static_cast<double>(2 * key.run + (key.contender == 0 ? 1 + key.shop : 0));
        });
    }

private slots:
    void ranksAndTestsPairTheShops() {
        const ExperimentResults results = sevenShops();
        const Comparison comparison(results);
        const ResultTable summary = summaryTable(comparison);
        QCOMPARE(summary.rows[0][0].text.render(), "gah");
        QCOMPARE(*summary.rows[1][1].number, 5.0);
        QCOMPARE(*summary.rows[1][3].number, 2.0);
        QCOMPARE(*summary.rows[0][4].number, 7.0);
        QCOMPARE(*friedmanTable(comparison).rows[0][1].number, 7.0);
        VERIFY_CONTAINS(QString::fromStdString(tableCsv(pairTable(comparison))),
                        "\ngah,rkga,-4,7,0,0,0.015625,0.015625,yes\n");
        const Curve curve = std::get<LinePlot>(meanCurvesFigure(comparison).plots[0]).curves[1];
        QVERIFY(curve.x.front() == 10 && curve.y.front() == 50 && curve.x.back() == 1000);
        QVERIFY(curve.low.back() == 0 && curve.y.back() == 1 && curve.high.back() == 2);
        VERIFY_CONTAINS(QString::fromStdString(figureCsv(boxFigure(comparison))), "\ngah,0,0,1,2,2\n");
    }

    void whatDidNotFinishIsNeverAveragedIn() {
        ExperimentResults results = sevenShops();
        for (std::size_t shop = 0; shop < 7; ++shop)
            results.records[results.experiment.indexOf({shop, 0, 1})] = {};
        results.records[results.experiment.indexOf({6, 1, 0})] = {.status = RunRecord::Status::Failed,
                                                                  .failure = "<b>why</b>"};
        const Comparison comparison(results);
        QCOMPARE(comparison.scores(0), (std::vector<double>{1, 2, 3, 4, 5, 6}));
        QCOMPARE(comparison.scores(1), std::vector<double>(6));
        const QString html = QString::fromStdString(reportHtml(experimentReport(comparison), {}));
        VERIFY_CONTAINS(html, "Failed runs: 1. Unfinished runs: 7.");
        VERIFY_CONTAINS(html, "&lt;b&gt;why&lt;/b&gt;");
        for (RunRecord& record : results.records) record = {};
        VERIFY_CONTAINS(QString::fromStdString(reportHtml(reportOn(results, {}), {})),
                        "Shops that count: 0.");
    }

    void tardinessIsScoredBetweenTheBestRunAndTheWorst() {
        ExperimentResults results = sevenShops();
        results.experiment.shops[1].aim = Aim::WeightedTardiness;
        QCOMPARE(Comparison(results).shopMeans()[1], (std::vector<double>{75, 25}));
        const Comparison mixed(results);
        VERIFY_CONTAINS(QString::fromStdString(reportHtml(experimentReport(mixed), {})),
                        "The two scales differ");
        VERIFY_CONTAINS(QString::fromStdString(tableCsv(factorTable(mixed))),
                        "\nObjective,weighted-tardiness,2,75,");
    }

    void usersWordsStayText() {
        const ResultTable table{"t",
                                Text::verbatim("50% & more"),
                                {{"a", Text::verbatim("A")}, {"b", Text::verbatim("B")}},
                                {{Text::verbatim("=[x_1] \\input{y}"), -1.5}}};
        QCOMPARE(tableCsv(table), "a,b\n'=[x_1] \\input{y},-1.5\n");
        const QString latex = QString::fromStdString(tableLatex(table));
        VERIFY_CONTAINS(latex, R"(\caption{50\% \& more})");
        VERIFY_CONTAINS(latex, R"(={[}x\_1{]} \textbackslash{}input\{y\} & $-$1.50 \\)");
    }

    void thePapersSetAndItsSamplesAreBalanced() {
        for (const std::size_t count : {4, 8, 12, 16, 20, 32, 100, 512}) {
            const std::vector<LabShop> shops = labShops(paperSet(1, count));
            const std::vector<std::string> names = namesOf(shops);
            QCOMPARE(std::set(names.begin(), names.end()).size(), count);
            const std::vector<FactorLevel> levels = factorLevels(shops);
            QCOMPARE(levels.size(), 16U);
            for (std::size_t i = 0; i < 16; ++i)
                QCOMPARE(static_cast<std::size_t>(std::ranges::count_if(shops, levels[i].holds)),
                         count / (i < 8 ? 4 : 2));
            // No factor hides behind another.
            for (std::size_t i = 0; i < 16 && count % 16 == 0; ++i) {
                for (std::size_t j = 0; j < i; ++j) {
                    if (levels[i].factor.render() == levels[j].factor.render()) continue;
                    const auto both = [&](const LabShop& shop) {
                        return levels[i].holds(shop) && levels[j].holds(shop);
                    };
                    QCOMPARE(static_cast<std::size_t>(std::ranges::count_if(shops, both)),
                             count / (i < 8 ? 4 : 2) / (j < 8 ? 4 : 2));
                }
            }
        }
        QVERIFY(paperFactorsOf(paperSet(3)[77].name + ".json") == paperSet(1)[77].drawn.factors);
    }

    void thePublishedFiguresStandInTheirRows() {
        const ExperimentResults results =
            madeUp(paperExperiment({.quick = true, .hybrid = true}),
                   [](RunKey key) { return static_cast<double>(4 - key.contender); });
        const ReportSection section = paperTablesSection(Comparison(results));
        QCOMPARE(tableCsv(section.tables[0]), "algorithm,mean,std,paper_mean,paper_std\neda-gm,4,0,7.49,4."
                                              "09\nrkga,3,0,8.68,4.53\ngah,2,0,8.21,4.41\nhybrid,1,0,,\n");
        for (const char* row :
             {"\nJobs,20,4,0,10.01,", "\nStages,8,4,0,9.55,", "\nMachines,2-6,4,0,7.99,",
              "\nWork,50-70,4,0,6.77,", "\nSpeeds,1-3,4,0,7.78,", "\nSetups,0.1-0.3,4,0,9.09,"})
            VERIFY_CONTAINS(QString::fromStdString(tableCsv(section.tables[1])), row);
        VERIFY_CONTAINS(QString::fromStdString(section.paragraphs[0].render()),
                        "gah, rkga, eda-gm. That disagrees");
    }

    void aNeighbourDiffersInATenthOfItsPositions() {
        Random random(1);
        for (int i = 0; i < 100; ++i) {
            const JobOrder order = randomOrder(20 + 20 * (i % 4), random);
            const JobOrder near = neighbourOf(order, random);
            QVERIFY(std::ranges::is_permutation(order, near));
            std::size_t changed = 0;
            for (std::size_t position = 0; position < order.size(); ++position)
                changed += order[position] != near[position] ? 1 : 0;
            QCOMPARE(changed, order.size() / 10);
        }
        // Two jobs have two orders, and each is the other's only neighbour.
        const Proximity proximity = measureProximity(*compiled(shopOf({1, 1}, {{1, 5}, {5, 1}})), 20, 3, 1);
        QVERIFY(proximity.makespans.front() == 7 && proximity.neighbours.front() == 11 &&
                proximity.neighbours.back() == 7);
    }
};

MILLRACE_SUITE(ReportTest)
#include "report_test.moc"
