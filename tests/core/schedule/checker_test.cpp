#include "core/schedule/checker.h"

#include "core/io/open.h"
#include "core/schedule/commitment_checker.h"
#include "core/search/solve.h"
#include "core/shop/validation.h"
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

    void aReplanMustKeepPinsFrozenWorkAndNow() {
        const Timetable earlier{.operations = {{"A", "S", "M1", 0, 1, 4},
                                               {"B", "S", "M1", 4, 5, 6, true},
                                               {"C", "S", "M1", 6, 7, 8, true},
                                               {"D", "S", "M2", 3, 4, 9}},
                                .now = 2};
        const auto faultsAfter = [&](std::size_t i, const char* machine, double shift,
                                     const OperationNames& released = {}) {
            Timetable later = earlier;
            Timetable::Entry& entry = later.operations[i];
            entry = {entry.job,           entry.stage,      machine, entry.setupStart + shift,
                     entry.start + shift, entry.end + shift};
            return codes(checkKeepsPlan(shop_, earlier, later, released));
        };
        QCOMPARE(faultsAfter(3, "M1", 20), "");
        QCOMPARE(faultsAfter(2, "M1", 20), "");
        QCOMPARE(faultsAfter(0, "M2", 0), "machine-not-kept");
        QCOMPARE(faultsAfter(0, "M1", 0.5), "start-not-kept");
        QCOMPARE(faultsAfter(1, "M2", 20), "machine-not-kept");
        QCOMPARE(faultsAfter(1, "M1", 20), "order-not-kept");
        QCOMPARE(faultsAfter(3, "M2", -2), "before-now");
        QCOMPARE(faultsAfter(1, "M2", 20, {{"B", "S"}}), "");
    }

    /// The sanitizers watch this one.
    void installedFunctionsBearAnyShopThatOpens() {
        const std::vector<std::function<void(Shop&)>> faults{
            [](Shop& shop) { shop.stages[0].machines[0].calendar = "Unknown"; },
            [](Shop& shop) {
                shop.start.reset();
                shop.stages[0].machines[0].calendar = "Days";
            },
            [](Shop& shop) {
                shop.calendars = {{"Days"}};
                shop.stages[0].machines[0].calendar = "Days";
            },
            [](Shop& shop) { shop.timeZone = "Nowhere"; },
            [](Shop& shop) { shop.stages[0].machines[0].speed = 0; },
            [](Shop& shop) { shop.stages[0].machines[0].speed = -1e-300; },
            [](Shop& shop) { shop.stages[0].machines[0].availableFrom = 1e300; },
            [](Shop& shop) {
                shop.stages[0].machines[0].downtime = {{1e300, -1e300}};
            },
            [](Shop& shop) { shop.stages[0].machines.clear(); },
            [](Shop& shop) {
                shop.jobs[0].operations[0] = {1e308, {{"Unknown", -1}}, {"None"}, "Unknown", -1e308};
            },
            [](Shop& shop) { shop.jobs[0].due = -1e308; },
            [](Shop& shop) { shop.jobs.push_back(shop.jobs[0]); },
            [](Shop& shop) { shop.jobs.clear(); }};
        for (std::uint64_t seed = 0; seed < 10 * faults.size(); ++seed) {
            Random random(seed);
            Shop broken = randomShop(random);
            const Timetable timetable = listedPlan(broken)->timetable();
            faults[seed % faults.size()](broken);
            const Shop shop = openShop(writeShopJson({broken}), "shop.json", {}).file.shop;
            QVERIFY(hasErrors(checkTimetable(shop, timetable)));
            QVERIFY(hasErrors(thrownBy([&] { compiled(shop); })));
            QVERIFY(comparePlans(timetable, timetable, shop).operations.empty());
            const TickScale scale = chooseTickScale(shop);
            for (const Calendar& calendar : shop.calendars)
                QVERIFY(!layOutShifts(calendar, 9, PlanClock(shop), scale).empty());
            for (const Problem& problem : validate(shop)) describe(shop, problem.place);
        }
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
