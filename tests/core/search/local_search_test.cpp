#include "core/schedule/decoder.h"
#include "core/search/local/timed_plan.h"
#include "core/search/sampling.h"
#include "core/search/soft/soft_machine.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class LocalSearchTest : public QObject {
    Q_OBJECT

    static Sequences anyPlan(const Instance& instance, Random& random) {
        return Decoder(instance).sequences(randomOrder(instance.jobs().size(), random));
    }

    static void changeAtRandom(const Instance& instance, TimedPlan& plan, Random& random) {
        const JobId job(random.below(instance.jobs().size()));
        const MachineId machine(random.below(instance.machines().size()));
        if (!instance.canRun(job, machine)) return;
        const StageId stage = instance.stageOf(machine);
        const JobOrder& there = plan.sequences()[machine];
        const MachineId own = plan.place(job, stage).machine;
        const std::size_t place = random.below(there.size() + (own == machine ? 0 : 1));
        if (place < there.size() && instance.canRun(there[place], own) && random.chance(0.5))
            return plan.swap(job, there[place], stage);
        plan.move({job, machine, place});
    }

    /// Every way to split a machine's sequence must give the same weight of paths.
    template <SetupRule Rule>
    static double worstSplit(const SoftPlan& plan, std::size_t k) {
        std::vector<double> arrivals = plan.stages[k].arrival;
        arrivals.push_back(0);
        double worst = 0;
        for (std::size_t m = 0; m < plan.stages[k].sequences.size(); ++m) {
            SoftMachine<Rule> machine;
            machine.load(plan, k, m, arrivals.data());
            double weight = 0;
            for (const int job : plan.stages[k].sequences[m])
                weight += plan.stages[k].end[job] * plan.stages[k].exit[job];
            for (int i = 1; i <= machine.size() + 1; ++i)
                worst = std::max(worst,
                                 std::abs(machine.close(machine.walkBefore(i), machine.nodes[i]) - weight));
        }
        return worst;
    }

private slots:
    void retimingAPartEqualsTimingAll() {
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const Instance instance(randomShop(random));
            TimedPlan plan(instance);
            plan.assign(anyPlan(instance, random));
            for (int trial = 0; trial < 40; ++trial) {
                const Sequences before = plan.sequences();
                for (int changes = random.between(1, 4); changes > 0; --changes)
                    changeAtRandom(instance, plan, random);
                const int outcome = random.between(0, 3);
                if (outcome > 0) plan.retime();
                outcome > 1 ? plan.keep() : plan.revert();
                QVERIFY(outcome > 1 || plan.sequences() == before);
                const Schedule schedule(instance, plan.sequences());
                QVERIFY(plan.cost() == schedule.cost());
                for (const ScheduledOperation& operation : schedule.operations())
                    QCOMPARE(plan.end(operation.job, operation.stage).count, operation.slot.end.count);
            }
        }
    }

    void theSoftMakespanClosesInOnTheTrueOne() {
        int compared = 0;
        for (std::uint64_t seed = 0; seed < 150; ++seed) {
            Random random(seed);
            const Instance instance(randomShop(random));
            const SearchSpace space(instance);
            if (!space.flat.exact || instance.operationCount() == 0) continue;
            ++compared;
            const Schedule schedule(instance, anyPlan(instance, random));
            SoftShop shop(space);
            SoftPlan plan(shop);
            plan.assign(schedule.sequences());
            QVERIFY(flatCost(space.flat, plan) == schedule.cost());

            const auto makespan = static_cast<double>(schedule.makespan().count);
            shop.soften(0, makespan);
            plan.passAllForward();
            plan.passAllBackward();
            const double ends = std::accumulate(plan.completions().begin(), plan.completions().end(), 0.0);
            const std::size_t job = schedule.operations()[0].job.index();
            const double soft =
                shop.softness() * (std::log(ends) - std::log(shop.releases()[job])) + space.flat.release[job];
            QVERIFY2(soft > makespan * (1 - 1e-6) && soft < makespan * 1.01,
                     qPrintable(QString::number(seed)));
            for (std::size_t k = 0; k < plan.stages.size(); ++k) {
                const double error = space.flat.anticipatory ? worstSplit<SetupRule::Anticipatory>(plan, k)
                                                             : worstSplit<SetupRule::AfterArrival>(plan, k);
                QVERIFY(error < 1e-9 * plan.mass);
            }
        }
        QVERIFY(compared > 30);
    }
};

MILLRACE_SUITE(LocalSearchTest)
#include "local_search_test.moc"
