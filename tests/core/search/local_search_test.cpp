#include "core/schedule/decoder.h"
#include "core/search/accelerators/smooth/machine_weights.h"
#include "core/search/sampling.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class LocalSearchTest : public QObject {
    Q_OBJECT

    static Sequences anyPlan(const Instance& instance, Random& random) {
        return Decoder(instance).sequences(randomOrder(instance.jobs().size(), random));
    }

    /// Every way to split a machine's sequence must give the same weight of paths.
    template <SetupKind Kind>
    static double worstSplit(const PathWeights& plan, std::size_t k) {
        std::vector<double> arrivals = plan.stages[k].arrival;
        arrivals.push_back(0);
        double worst = 0;
        for (std::size_t m = 0; m < plan.stages[k].sequences.size(); ++m) {
            MachineWeights<Kind> machine;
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
    void theSmoothMakespanClosesInOnTheTrueOne() {
        int compared = 0;
        for (std::uint64_t seed = 0; seed < 300; ++seed) {
            Random random(seed);
            const Instance instance(randomShop(random));
            const SearchSpace space(instance);
            if (!space.flat.exact || instance.operationCount() == 0 || instance.hasTransferLots()) continue;
            ++compared;
            const Schedule schedule(instance, anyPlan(instance, random));
            SmoothShop shop(space);
            PathWeights plan(shop);
            plan.assign(schedule.sequences());
            QVERIFY(flatCost(space.flat, plan) == schedule.cost());

            const auto makespan = static_cast<double>(schedule.makespan().count);
            shop.setSmoothness(0, makespan);
            plan.passAllForward();
            plan.passAllBackward();
            const double ends = std::accumulate(plan.completions().begin(), plan.completions().end(), 0.0);
            const std::size_t job = schedule.operations()[0].job.index();
            const double smooth = shop.smoothness() * (std::log(ends) - std::log(shop.releases()[job])) +
                                  space.flat.release[job];
            QVERIFY2(smooth > makespan * (1 - 1e-6) && smooth < makespan * 1.01,
                     qPrintable(QString::number(seed)));
            for (std::size_t k = 0; k < plan.stages.size(); ++k) {
                const double error = space.flat.anticipatory ? worstSplit<SetupKind::Anticipatory>(plan, k)
                                                             : worstSplit<SetupKind::AfterArrival>(plan, k);
                QVERIFY(error < 1e-9 * plan.mass);
            }
        }
        QVERIFY(compared > 30);
    }
};

MILLRACE_SUITE(LocalSearchTest)
#include "local_search_test.moc"
