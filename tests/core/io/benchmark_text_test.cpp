#include "core/io/open.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class BenchmarkTextTest : public QObject {
    Q_OBJECT

    const std::vector<std::vector<double>> work_{{1, 2}, {3, 4}, {5, 6}};

    static Shop read(const std::string& text, const std::string& instance = {}) {
        return openShop(text, "shop.txt", {instance}).file.shop;
    }

private slots:
    void framinan() { QVERIFY(read("3\t2\r\n2 1 \r\n1 3 5\r\n\r\n2 4 6") == shopOf({2, 1}, work_)); }

    void naderi() {
        QVERIFY(read("3\n2\n2\t1\t\n1 2\n3 4\n5 6\n") == shopOf({2, 1}, work_));
        QVERIFY(read("2\n2\n2 1\n1 2\n3 4\n") == shopOf({2, 1}, {{1, 2}, {3, 4}}));
    }

    void ruiz() {
        Shop expected = shopOf({1, 1}, {{1, 2}, {3, 4}});
        expected.setupTiming = SetupTiming::Anticipatory;
        expected.stages[0].setups = {{"J1", "J2"}, {0, 0}, {{0, 5}, {6, 0}}};
        expected.stages[1].setups = {{"J1", "J2"}, {0, 0}, {{0, 7}, {8, 0}}};
        QVERIFY(read("2\n2\n1 2\n3 4\n0 5\n6 0\n0 7\n8 0\n") == expected);
    }

    void ruizWithCaptions() {
        QVERIFY(read("2 2\n0 1 1 2\n0 3 1 4\nSSD\nM0\n0 5\n6 0\nM1\n0 7\n8 0\n") ==
                read("2\n2\n1 2\n3 4\n0 5\n6 0\n0 7\n8 0\n"));
    }

    void valladaAndRuiz() {
        Shop expected = numberedShop(2, {2});
        expected.jobs[0].operations[0].times = {{"M1", 1}, {"M2", 2}};
        expected.jobs[1].operations[0].times = {{"M1", 3}, {"M2", 4}};
        expected.stages[0].machines[0].setups = {{"J1", "J2"}, {0, 0}, {{0, 5}, {6, 0}}};
        expected.stages[0].machines[1].setups = {{"J1", "J2"}, {0, 0}, {{0, 7}, {8, 0}}};
        for (const std::string header : {"2\t2\n2\n", "2 2 1\n2\n"})
            QVERIFY(read(header + "\t0\t1\t1\t2\n0 3 1 4\nSSD\nM0\n0 5\n6 0\nM1\n0 7\n8 0\n") == expected);
    }

    void plainFlowShops() {
        for (const char* text : {"3\n2\n1 2\n3 4\n5 6\n", "3 2\n1 2\n3 4\n5 6\n", "3 2\n1 3 5\n2 4 6\n"})
            QVERIFY(read(text) == shopOf({1, 1}, work_));
        // Naderi's layout without its last line, and a square.
        for (const char* text : {"4\n2\n3 3\n41 2\n30 54\n5 66\n", "2 2\n1 2\n3 4\n"})
            QCOMPARE(codes(openShop(text, "shop.txt", {}).warnings), "plain-layout");
    }

    void taillard() {
        QVERIFY(read("   3   2  8736  20  19\n 1 3 5\n 2 4 6\n") == shopOf({1, 1}, work_));
        const std::string caption =
            "number of jobs, number of machines, initial seed, upper bound and lower bound :\n";
        const std::string two = caption + "1 1 7 9 9\nprocessing times :\n9\n" + caption +
                                "3 2 7 9 9\nprocessing times :\n1 3 5\n2 4 6\n";
        QVERIFY(read(two, "2").jobs == shopOf({1, 1}, work_).jobs);
    }

    void orLibrary() {
        const std::string text =
            "Some prose on each\ninstance in this file.\n+++\n instance one\n+++\n A 1x1 shop\n 1 1\n 0 "
            "9\n+++\n"
            " instance two\n\n+++\n Another\n 3 2\n 0 1 1 2\n 0 3 1 4\n 0 5 1 6\n+++ EOF +++\n";
        QVERIFY(read(text, "two").jobs == shopOf({1, 1}, work_).jobs);
        QCOMPARE(read(text, "1").name, "one");
        QCOMPARE(messageOf([&] { read(text); }),
                 "shop.txt: The file holds 2 shops. Choose one with --instance: one, two.");
        VERIFY_CONTAINS(messageOf([&] { read(text, "three"); }), "no shop “three”");
        QVERIFY(read("3 2\n0 1 1 2\n0 3 1 4\n0 5 1 6\n") == shopOf({1, 1}, work_));
    }

    void refuses_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        QTest::newRow("short row")
            << "3 2\n2 1\n1 3 5\n\n2 4\n"
            << "line 5: There are 2 numbers instead of 3; expected the times of stage 2";
        QTest::newRow("cut short") << "3\n2\n2 1\n1 2\n"
                                   << "line 4: The file ends here; expected the times of job J2";
        QTest::newRow("word") << "3 2\n2 1\n1 x 5\n2 4 6\n"
                              << "line 3: “x” is not a number";
        QTest::newRow("surplus") << "3 2\n2 1\n1 3 5\n2 4 6\n7 8 9\n"
                                 << "line 5: There is more here";
        QTest::newRow("no machines") << "3 2\n2 0\n1 3 5\n2 4 6\n"
                                     << "line 2: 0 is not a count";
        QTest::newRow("billion") << "1000000000 2\n2 1\n"
                                 << "line 1: There are 1000000000 jobs; the limit is 5000";
        QTest::newRow("job shop") << "instance a\n1 2\n1 5 0 6\n"
                                  << "line 3: The job does not visit the machines in order";
    }

    void refuses() {
        QFETCH(QString, text);
        QFETCH(QString, message);
        VERIFY_CONTAINS(messageOf([&] { read(text.toStdString()); }), message);
    }
};

MILLRACE_SUITE(BenchmarkTextTest)
#include "benchmark_text_test.moc"
