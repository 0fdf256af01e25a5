#include "core/schedule/checker.h"

#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class CheckerTest : public QObject {
    Q_OBJECT

    Shop shop_;
    Timetable table_;

    QString faults() const { return codes(checkTimetable(shop_, table_)); }

private slots:
    void init() {
        shop_ = shopOf({2, 1}, {{4, 2}, {6, 0}});
        shop_.stages[0].machines[0].speed = 2;
        shop_.stages[0].setups = {{"J1", "J2"}, {2, 2}, {{0, 4}, {8, 0}}};
        shop_.stages[1].setups = {{"J1"}, {1}, {{0}}};
        table_ = {
            {{"J1", "S1", "M1", 0, 1, 3}, {"J2", "S1", "M1", 3, 5, 8}, {"J1", "S2", "M1", 3, 4, 6}}, 8, 0, 7};
        QCOMPARE(faults(), "");
    }

    void operationsMustBeThereExactlyOnce() {
        table_.operations.push_back(table_.operations[0]);
        table_.operations.push_back({"J2", "S2", "M1", 8, 8, 8});
        table_.operations[2].job = "J9";
        QCOMPARE(faults(), "unknown-job repeated-operation surplus-operation missing-operation");
    }

    void machinesDoOneThingAtATime() {
        table_.operations[1] = {"J2", "S1", "M1", 2, 4, 7};
        table_.makespan = 7;
        QCOMPARE(faults(), "overlap");
    }

    void onlyAnAnticipatorySetupPrecedesArrival() {
        table_.operations[2] = {"J1", "S2", "M1", 2, 3, 5};
        QCOMPARE(faults(), "before-arrival");
        shop_.setupTiming = SetupTiming::Anticipatory;
        QCOMPARE(faults(), "");
    }

    void releasesAndLagsHold() {
        shop_.jobs[1].release = 3.5;
        shop_.jobs[0].operations[0].lag = 0.5;
        QCOMPARE(faults(), "before-arrival before-arrival");
    }

    void durationsFollowSpeedAndSequence() {
        shop_.stages[0].machines[0].initialFamily = "J2";
        shop_.jobs[1].operations[0].times = {{"M1", 2}};
        QCOMPARE(faults(), "wrong-setup wrong-duration");
    }

    void machinesMustExistAndBeAllowed() {
        shop_.jobs[0].operations[0].machines = {"M2"};
        table_.operations[2].machine = "M7";
        QCOMPARE(faults(), "machine-not-allowed unknown-machine");
    }

    void closedTimeIsNoWorkingTime() {
        shop_.stages[0].machines[0].availableFrom = 0.5;
        shop_.stages[0].machines[0].downtime = {{6.0, 7.0}};
        shop_.start = at("2027-01-11T06:00");
        shop_.calendars = {{"Brief", {{{{TimeOfDay(360), TimeOfDay(365)}}}}}};
        shop_.stages[1].machines[0].calendar = "Brief";
        QCOMPARE(faults(), "wrong-setup wrong-duration wrong-duration");
    }

    void timesMustRise() {
        table_.operations[2].end = 1;
        QCOMPARE(faults(), "impossible-times missing-operation");
    }

    void totalsMustAgree() {
        shop_.jobs[0].due = 4.0;
        shop_.jobs[0].weight = 3;
        table_.makespan = 7;
        table_.lowerBound = 9;
        QCOMPARE(faults(), "wrong-makespan wrong-tardiness bound-above-makespan");
        table_ = {table_.operations, 8, 6};
        QCOMPARE(faults(), "");
    }
};

MILLRACE_SUITE(CheckerTest)
#include "checker_test.moc"
