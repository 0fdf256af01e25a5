#include "core/schedule/metrics.h"

#include "core/schedule/critical_path.h"
#include "core/schedule/dispatch.h"
#include "core/schedule/move.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class MetricsTest : public QObject {
    Q_OBJECT

    /// S1: J1 0-2, J2 2-5. S2: setup 2-3, J1 3-9 less a stop from 4 to 6, setup 9-10, J2 10-14.
    static Shop smallShop() {
        Shop shop = shopOf({1, 1}, {{2, 4}, {3, 4}});
        shop.stages[1].setups = {{"J1", "J2"}, {1, 1}, {{0, 1}, {1, 0}}};
        shop.stages[1].machines[0].downtime = {{4.0, 6.0}};
        shop.jobs[0].due = 9.0;
        shop.jobs[1].due = 11.0;
        shop.jobs[1].weight = 2;
        return shop;
    }

private slots:
    void figuresOfASmallPlan() {
        const auto plan = listedPlan(smallShop());
        QVERIFY(keyFigures(plan->instance(), plan->schedule()) == (KeyFigures{14, 1, 2, 13}));
        QCOMPARE(plan->weightedTardiness(), 6.0);
        const auto loads = machineLoads(*plan);
        const auto [processing, setup, idle, closed] = loads[MachineId(1)];
        QCOMPARE((std::vector{processing.count, setup.count, idle.count, closed.count}),
                 (std::vector<std::int64_t>{8, 2, 2, 2}));
        QCOMPARE(bottleneck(plan->instance(), loads).stage, StageId(1));
        QCOMPARE(bottleneck(plan->instance(), loads).busyShare, 10.0 / 12);
        QCOMPARE(criticalPath(*plan), (std::vector<std::size_t>{0, 2, 3}));
    }

    void idleAndClosedTimeAgreeWithTheGaps() {
        for (std::uint64_t seed = 0; seed < 150; ++seed) {
            Random random(seed);
            const auto plan = listedPlan(randomShop(random));
            const Ticks end = plan->schedule().makespan();
            const auto loads = machineLoads(*plan);
            for (const DispatchList& list : dispatchLists(*plan, {})) {
                std::vector<Interval> taken = closedTimes(plan->instance(), list.machine, end);
                const auto length = [](const std::vector<Interval>& intervals) {
                    Ticks sum;
                    for (const Interval& interval : intervals) sum += interval.end - interval.begin;
                    return sum.count;
                };
                QCOMPARE(loads[list.machine].closed.count, length(taken));
                for (const ScheduledOperation& operation : list.operations)
                    taken.push_back({operation.slot.setupStart, operation.slot.end});
                QCOMPARE(loads[list.machine].idle.count, length(without({{Ticks{}, end}}, taken)));
            }
        }
    }

    void lengtheningACriticalOperationDelaysThePlan() {
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const auto plan = listedPlan(randomShop(random));
            if (plan->instance().hasClosedTime()) continue;    // a night can swallow the delay
            if (plan->instance().hasTransferLots()) continue;  // a lot takes only its share of the delay
            for (const std::size_t index : criticalPath(*plan)) {
                const ScheduledOperation& operation = plan->schedule().operations()[index];
                Shop longer = plan->shop();
                Operation& lengthened =
                    longer.jobs[operation.job.index()].operations[operation.stage.index()];
                const std::string& machine = plan->instance().machine(operation.machine).name;
                lengthened.times[machine] =
                    plan->instance().time(operation.slot.end - operation.slot.start) + 1;
                lengthened.pieceTimes.erase(machine);
                const Instance instance(longer);
                QVERIFY2(std::abs(instance.time(Schedule(instance, plan->schedule().sequences()).makespan()) -
                                  plan->makespan() - 1) < 1e-3,
                         qPrintable(QString::number(seed)));
            }
        }
    }

    void everyAllowedMovePassesTheCheckerAndCanBeTakenBack() {
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const auto plan = listedPlan(randomShop(random));
            const Instance& instance = plan->instance();
            const Move move{JobId(random.below(instance.jobs().size())),
                            MachineId(random.below(instance.machines().size())), random.below(4)};
            if (!instance.canRun(move.job, move.machine)) continue;
            const Move back =
                placeOf(instance, plan->schedule().sequences(), move.job, instance.stageOf(move.machine));
            const Plan after(plan->sharedInstance(), moved(instance, plan->schedule().sequences(), move),
                             plan->lowerBoundTicks());
            QCOMPARE(placeOf(instance, after.schedule().sequences(), move.job, instance.stageOf(move.machine))
                         .machine,
                     move.machine);
            QVERIFY(moved(instance, after.schedule().sequences(), back) == plan->schedule().sequences());
        }
    }

    void dispatchListsKeepTheirNumbersInAnExcerpt() {
        const auto plan = listedPlan(smallShop());
        const auto lists = dispatchLists(*plan, {{StageId(0)}, 9, 20});
        QCOMPARE(lists.size(), 1U);
        QCOMPARE(lists[0].firstNumber, 2U);
        QCOMPARE(lists[0].operations.size(), 1U);
    }
};

MILLRACE_SUITE(MetricsTest)
#include "metrics_test.moc"
