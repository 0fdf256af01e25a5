#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class TimeTest : public QObject {
    Q_OBJECT

private slots:
    void ticksAreTheCoarsestExactOnes() {
        Shop shop = shopOf({2}, {{10}, {0.5}});
        QCOMPARE(chooseTickScale(shop).ticksPerUnit, 2.0);
        shop.stages[0].machines[0].speed = 3;
        shop.stages[0].machines[1].speed = 1.25;
        QCOMPARE(chooseTickScale(shop).ticksPerUnit, 30.0);
        QVERIFY(chooseTickScale(shop).exact);
    }

    void oddTimesAreRoundedFinely() {
        const Instance instance(shopOf({1}, {{M_PI}, {9e10}}));
        QVERIFY(!instance.scale().exact);
        QVERIFY(std::abs(instance.time(instance.duration(JobId(0), MachineId(0))) - M_PI) < 1e-4);
    }

    void parsesOnlyRealDates() {
        QCOMPARE(formatLocalTime(at("2028-02-29 6:05:09")), "2028-02-29T06:05:09");
        QCOMPARE(formatLocalTime(at("2027-12-31T24:00")), "2028-01-01T00:00");
        for (const char* text : {"2027-02-29T06:00", "2027-01-11T25:00", "2027-01-11T06:00Z",
                                 "2027-01-11T06:00+01:00", "11.01.2027", ""})
            QVERIFY2(!parseLocalTime(text), text);
    }

    void clockChanges() {
        const PlanClock spring({.start = at("2027-03-28T00:00"), .timeZone = "Europe/Berlin"});
        QCOMPARE(spring.elapsed(at("2027-03-28T02:30")), 120.0);
        QCOMPARE(spring.elapsed(at("2027-03-28T04:00")), 180.0);
        QVERIFY(spring.localTime(120) == at("2027-03-28T03:00"));

        const PlanClock autumn({.start = at("2027-10-31T00:00"), .timeZone = "Europe/Berlin"});
        QCOMPARE(autumn.elapsed(at("2027-10-31T02:30")), 150.0);
        QCOMPARE(autumn.elapsed(at("2027-10-31T03:00")), 240.0);
        QVERIFY(autumn.localTime(210) == at("2027-10-31T02:30"));
    }

    void openTimeIsAStopwatch() {
        const OpenTime open(without({{{10}, kNever}}, {{{25}, {40}}, {{20}, {30}}}));
        QCOMPARE(open.workedBy({5}).count, 0);
        QCOMPARE(open.workedBy({33}).count, 10);
        QCOMPARE(open.workedBy({45}).count, 15);
        QCOMPARE(open.endAt({10}).count, 20);
        QCOMPARE(open.beginAt({10}).count, 40);
    }

    void aCalendarThatHardlyOpensIsNamed() {
        Shop shop = shopOf({1}, {{1e6}});
        shop.start = at("2027-01-11T06:00");
        shop.calendars = {{"Rare", {{{{TimeOfDay(0), TimeOfDay(1)}}}}}};
        shop.stages[0].machines[0].calendar = "Rare";
        VERIFY_CONTAINS(messageOf([&] { listedPlan(shop); }),
                        "calendar “Rare”: Machine “M1” would not finish within 30 years");
    }
};

MILLRACE_SUITE(TimeTest)
#include "time_test.moc"
