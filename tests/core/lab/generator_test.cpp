#include "core/lab/generator.h"

#include <set>

#include "core/shop/validation.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class GeneratorTest : public QObject {
    Q_OBJECT

    static std::set<double> wholeNumbers(int low, int high) {
        std::set<double> numbers;
        for (int number = low; number <= high; ++number) numbers.insert(number);
        return numbers;
    }

private slots:
    void drawsEveryValueOfEachRangeAndNoOther() {
        const Shop shop = generateShop({20, 40, {2, 6}, {50, 70}, {2, 3}, {0.05, 0.15}}, 1);
        QCOMPARE(codes(validate(shop)), "");
        std::set<double> machines, speeds, work, setups, initial, diagonal;
        for (const Stage& stage : shop.stages) {
            machines.insert(static_cast<double>(stage.machines.size()));
            for (const Machine& machine : stage.machines) speeds.insert(machine.speed);
            initial.insert(stage.setups.initial.begin(), stage.setups.initial.end());
            for (std::size_t i = 0; i < 400; ++i)
                (i / 20 == i % 20 ? diagonal : setups).insert(stage.setups.matrix[i / 20][i % 20]);
        }
        for (const Job& job : shop.jobs) {
            for (const Operation& operation : job.operations) work.insert(operation.work);
        }
        QVERIFY(machines == wholeNumbers(2, 6));
        QVERIFY(speeds == wholeNumbers(2, 3));
        QVERIFY(work == wholeNumbers(50, 70));
        QVERIFY(setups == wholeNumbers(3, 9));  // 5% and 15% of the mean work, 60
        QVERIFY(initial == setups);
        QVERIFY(diagonal == wholeNumbers(0, 0));
    }

    void theSeedDecides() {
        QVERIFY(generateShop({}, 3) == generateShop({}, 3));
        QVERIFY(generateShop({}, 3) != generateShop({}, 4));
    }

    void canLeaveSetupsOut() { QVERIFY(generateShop({.setups = {0, 0}}, 1).stages[0].setups.empty()); }

    void refusesWhatItCannotMake() {
        VERIFY_CONTAINS(messageOf([] {
                            generateShop({.work = {9, 3}}, 1);
                        }),
                        "work: The range 9-3 runs backwards");
        QCOMPARE(codes(thrownBy([] { generateShop({.jobs = 1'000'000'000}, 1); })), "limit");
        QCOMPARE(codes(thrownBy([] { generateShop({.jobs = 5000, .stages = 10}, 1); })), "limit");
        QCOMPARE(codes(thrownBy([] { generateShop({.jobs = 0}, 1); })), "bad-factor");
    }
};

MILLRACE_SUITE(GeneratorTest)
#include "generator_test.moc"
