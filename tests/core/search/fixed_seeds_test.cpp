#include "tests/support/fixed_seeds.h"

#include "core/base/strings.h"
#include "core/io/file.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

/// The rows of EDA-GM, RKGA and GA_H are promised, and never change. After a change that is meant to alter
/// another algorithm, run this test with MILLRACE_RENEW=ALGORITHM to write that algorithm's rows again.
class FixedSeedsTest : public QObject {
    Q_OBJECT

private slots:
    void everyAlgorithmKeepsItsResults() {
        const std::string path = sourcePath("tests/data/fixed-seeds.csv");
        const std::string file = readFile(path);
        const std::vector<std::string_view> lines = split(trimmed(file), '\n');
        std::vector<std::string> expected(lines.begin(), lines.end());
        const std::vector<std::string> found = fixedSeedResults();
        QCOMPARE(found.size() + 1, expected.size());

        const auto renewed = kAlgorithms.find(qgetenv("MILLRACE_RENEW").toStdString());
        QVERIFY(!renewed || !isFromPaper(*renewed));
        QStringList differences;
        for (std::size_t i = 0; i < found.size(); ++i) {
            if (renewed && split(found[i], ',')[1] == kAlgorithms[*renewed]) expected[i + 1] = found[i];
            if (found[i] != expected[i + 1])
                differences << QString::fromStdString(found[i] + " was " + expected[i + 1]);
        }
        if (renewed) writeFile(path, joined(expected, "\n") + '\n');
        QVERIFY2(differences.empty(), qPrintable(QString("%1 differ:\n").arg(differences.size()) +
                                                 differences.mid(0, 12).join('\n')));
    }
};

MILLRACE_SUITE(FixedSeedsTest)
#include "fixed_seeds_test.moc"
