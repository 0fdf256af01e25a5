#include "core/schedule/evaluator.h"

#include "core/schedule/checker.h"
#include "core/schedule/critical_path.h"
#include "core/schedule/decoder.h"
#include "core/schedule/rules/arrival.h"
#include "core/schedule/rules/hold.h"
#include "core/schedule/rules/pinned_order.h"
#include "core/search/sampling.h"
#include "core/shop/validation.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class EvaluatorTest : public QObject {
    Q_OBJECT

    /// A rule that points back: a job's next operation starts as soon as this one ends.
    struct NoWait : Constraint {
        Rule rule() const override { return {"no-wait"}; }
        void constrain(const Evaluator& times, const Visit& visit, Earliest& earliest) const override {
            if (const auto next = times.afterInJob(visit.operation))
                earliest.start = std::max(earliest.start, times.slot(*next).start - visit.duration);
        }
        void invalidateDependents(Evaluator& times, OperationId changed) const override {
            if (const auto before = times.beforeInJob(changed)) times.invalidate(*before);
        }
        bool pointsBack() const override { return true; }
    };

    /// A rule that ties an early stage to a later one: J2 begins only when J1 has left the second stage.
    struct SecondAfterFirst : Constraint {
        Rule rule() const override { return {"after"}; }
        void constrain(const Evaluator& times, const Visit& visit, Earliest& earliest) const override {
            if (visit.operation == operation(1, 0))
                earliest.setupStart = std::max(earliest.setupStart, times.end(operation(0, 1)));
        }
        void invalidateDependents(Evaluator& times, OperationId changed) const override {
            if (changed == operation(0, 1)) times.invalidate(operation(1, 0));
        }
    };

    static OperationId operation(std::size_t job, std::size_t stage) { return {JobId(job), StageId(stage)}; }

    template <class Further>
    static Constraints only() {
        Constraints constraints;
        constraints.push_back(std::make_unique<Further>());
        return constraints;
    }

    static Sequences sequencesOf(const std::vector<std::vector<std::size_t>>& machines) {
        Sequences sequences;
        for (const auto& jobs : machines) sequences.append(orderOf(jobs));
        return sequences;
    }

    static std::string_view broken(const std::optional<Evaluator::Violation>& violation) {
        return violation ? violation->rule.name : "none";
    }

    static void changeAtRandom(const Instance& instance, Evaluator& plan, Random& random) {
        const JobId job(random.below(instance.jobs().size()));
        const MachineId machine(random.below(instance.machines().size()));
        if (!instance.canRun(job, machine)) return;
        const StageId stage = instance.stageOf(machine);
        const JobOrder& there = plan.sequences()[machine];
        const MachineId own = plan.place({job, stage}).machine;
        const std::size_t place = random.below(there.size() + (own == machine ? 0 : 1));
        if (place < there.size() && instance.canRun(there[place], own) && random.chance(0.5))
            return plan.swap(job, there[place], stage);
        plan.move({job, machine, place});
    }

    /// One machine, down from 10 to 20 and from 23 to 30. J2 has a setup of 4, and may not pause.
    static Shop shopWithStops() {
        Shop shop = shopOf({1}, {{4}, {5}});
        shop.stages[0].machines[0].downtime = {{10.0, 20.0}, {23.0, 30.0}};
        shop.stages[0].setups = {{"J1", "J2"}, {0, 0}, {{0, 4}, {0, 0}}};
        shop.jobs[1].operations[0].pauses = false;
        return shop;
    }

private slots:
    void retimingAPartEqualsTimingAll() {
        for (std::uint64_t seed = 0; seed < 80; ++seed) {
            Random random(seed);
            const auto instance = compiled(randomShop(random));
            Evaluator plan(*instance);
            plan.assign(Decoder(*instance).sequences(randomOrder(instance->jobs().size(), random)));
            for (int trial = 0; trial < 30; ++trial) {
                const Sequences before = plan.sequences();
                for (int changes = random.between(1, 4); changes > 0; --changes)
                    changeAtRandom(*instance, plan, random);
                const int outcome = random.between(0, 3);
                if (outcome > 0) QVERIFY(!plan.retime());
                outcome > 1 ? plan.commit() : plan.undo();
                QVERIFY(outcome > 1 || plan.sequences() == before);

                // The plan is timed from nothing, and has passed the checker.
                const Plan whole(instance, plan.sequences(), {});
                QVERIFY(plan.cost() == whole.schedule().cost());
                for (const ScheduledOperation& each : whole.schedule().operations())
                    QVERIFY(plan.slot({each.job, each.stage}) == each.slot);
            }
        }
    }

    void namesTheRuleThatIsBroken() {
        Shop shop = shopOf({2}, {{1}, {2}, {3}});
        shop.jobs[2].operations[0].machines = {"M1"};
        const Instance instance(shop);
        const Sequences pinned = sequencesOf({{0, 1}, {}});
        Evaluator evaluator(instance, PinnedOrder::of(pinned));
        QCOMPARE(broken(evaluator.assign(sequencesOf({{0, 1}, {2}}))), "eligibility");
        QCOMPARE(broken(evaluator.assign(sequencesOf({{0, 1, 2}, {}}))), "none");
        evaluator.move({JobId(1), MachineId(0), 0});
        QCOMPARE(broken(evaluator.retime()), "pinned-order");
        evaluator.undo();
        evaluator.move({JobId(2), MachineId(0), 1});
        QCOMPARE(broken(evaluator.retime()), "none");
        QCOMPARE(evaluator.end(operation(2, 0)).count, 4);
    }

    void namesWhatDecidesEachTime() {
        const Instance instance(shopOf({1, 1}, {{2, 5}, {1, 1}, {1, 1}}));
        Holds holds = holdsAt(instance, 0);
        holds[StageId(1)][JobId(2)] = {20};
        Evaluator evaluator(instance, Hold::of(holds));
        evaluator.assign(sequencesOf({{0, 1, 2}, {0, 1, 2}}));
        const auto isCause = [&](std::size_t job, std::string_view rule, std::optional<OperationId> other) {
            const Evaluator::Cause cause = evaluator.causeOf(operation(job, 1));
            return cause.rule.name == rule && cause.waitsFor == other;
        };
        QVERIFY(isCause(0, "arrival", operation(0, 0)));
        QVERIFY(isCause(1, "machine-order", operation(0, 1)));
        QVERIFY(isCause(2, "hold", std::nullopt));
    }

    void aRuleMayPointBack() {
        const Instance instance(shopOf({1, 1}, {{1, 5}, {2, 1}}));
        Evaluator evaluator(instance, only<NoWait>());
        QCOMPARE(broken(evaluator.assign(sequencesOf({{0, 1}, {0, 1}}))), "none");
        QVERIFY(evaluator.slot(operation(1, 0)) == (Slot{{4}, {4}, {6}}));
        evaluator.swap(JobId(0), JobId(1), StageId(1));
        QCOMPARE(broken(evaluator.retime()), "no-wait");
        evaluator.undo();
        QCOMPARE(evaluator.cost().makespan.count, 7);
        for (const StageId stage : instance.stages()) evaluator.swap(JobId(0), JobId(1), stage);
        QCOMPARE(broken(evaluator.retime()), "none");
        QCOMPARE(evaluator.cost().makespan.count, 8);
    }

    void aRuleMayTieAnEarlyStageToALaterOne() {
        const Instance instance(shopOf({1, 1}, {{1, 5}, {2, 1}}));
        Evaluator evaluator(instance, only<SecondAfterFirst>());
        QCOMPARE(broken(evaluator.assign(sequencesOf({{0, 1}, {0, 1}}))), "none");
        QCOMPARE(evaluator.cost().makespan.count, 9);
        evaluator.swap(JobId(0), JobId(1), StageId(0));
        QCOMPARE(broken(evaluator.retime()), "after");
    }

    void workThatMayNotPauseWaitsForALongEnoughStretch() {
        const auto plan = listedPlan(shopWithStops());
        // The setup runs from 9 to 10 and from 20 to 23, directly before the processing in open time.
        QVERIFY(plan->timetable().operations[1] == (Timetable::Entry{"J2", "S1", "M1", 9, 30, 35}));
        QCOMPARE(criticalPath(*plan), (std::vector<std::size_t>{0, 1}));

        Shop pausing = shopWithStops();
        pausing.jobs[1].operations[0].pauses.reset();
        const Timetable paused = listedPlan(pausing)->timetable();
        QCOMPARE(paused.makespan, 23.0);
        QCOMPARE(codes(checkTimetable(shopWithStops(), paused)), "paused");
    }

    void workThatFitsNoShiftIsRefused() {
        Shop shop = shopOf({2}, {{600}});
        shop.start = at("2027-01-11T06:00");
        shop.stages[0].pauses = false;
        shop.calendars = {{"Days"}, {"Weekend"}};
        shop.calendars[0].week.fill({{TimeOfDay(360), TimeOfDay(840)}});
        shop.calendars[1].week[6] = {{TimeOfDay(1200), TimeOfDay(0)}};
        shop.calendars[1].week[0] = {{TimeOfDay(0), TimeOfDay(360)}};
        shop.stages[0].machines[0].calendar = "Days";
        shop.stages[0].machines[1].calendar = "Weekend";
        QCOMPARE(listedPlan(shop)->makespan(), 7 * 1440.0);  // Sunday 20:00 to Monday 06:00
        shop.jobs[0].operations[0].machines = {"M1"};
        QCOMPARE(messageOf([&] { compiled(shop); }),
                 "job “J1”, stage “S1”, may pause: The operation may not pause, but no shift is long enough "
                 "for it. On “M1” it takes 600, and the longest shift lasts 480.");
    }
};

MILLRACE_SUITE(EvaluatorTest)
#include "evaluator_test.moc"
