#include "core/schedule/decoder.h"

#include "core/replan/fit.h"
#include "core/schedule/checker.h"
#include "core/search/sampling.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class DecoderTest : public QObject {
    Q_OBJECT

    static QStringList described(const Shop& shop) {
        QStringList lines;
        for (const auto& entry : listedPlan(shop)->timetable().operations) {
            lines << QString::fromStdString(entry.job + ' ' + entry.stage + entry.machine) +
                         QString(" %1 %2 %3").arg(entry.setupStart).arg(entry.start).arg(entry.end);
        }
        return lines;
    }

private slots:
    void followsThePapersProcedure() {
        // On M2 at speed 2, J1 ends at (2+8)/2 = 5, against 10 on M1. J2 ends at 1+3 = 4 on M1, against
        // 5+(4+3)/2. J3 ends at 5+(2+6)/2 = 9 on M2, against 4+3+6. The second stage takes them as they
        // arrive: J2, J1, J3.
        Shop shop = shopOf({2, 1}, {{8, 2}, {3, 4}, {6, 1}});
        shop.stages[0].machines[1].speed = 2;
        shop.stages[0].setups = {{"J1", "J2", "J3"}, {2, 1, 5}, {{0, 4, 2}, {1, 0, 3}, {6, 7, 0}}};
        QCOMPARE(described(shop), QStringList({"J2 S1M1 0 1 4", "J1 S1M2 0 1 5", "J3 S1M2 5 6 9",
                                               "J2 S2M1 4 4 8", "J1 S2M1 8 8 10", "J3 S2M1 10 10 11"}));
    }

    void threeThirdsTieWithOneAndTheFirstMachineWins() {
        for (const std::size_t fast : {0, 1}) {
            Shop shop = shopOf({2}, {{0.1}, {0.1}, {0.1}});
            shop.stages[0].machines[fast].speed = 3;
            QCOMPARE(listedPlan(shop)->schedule().sequences()[MachineId(0)].back(), JobId(2));
        }
    }

    void equalArrivalsKeepTheOrderOfTheStageBefore() {
        // J2 overtakes J1 at the first stage, and both leave the second at 5.
        const auto plan = listedPlan(shopOf({2, 2, 1}, {{3, 2, 1}, {1, 4, 1}}));
        QVERIFY(plan->schedule().sequences()[MachineId(4)] == orderOf({1, 0}));
    }

    void sortsAScrambledQueue() {
        Shop shop = shopOf({1, 1}, std::vector<std::vector<double>>(200, {0, 1}));
        JobOrder expected;
        for (std::size_t j = 0; j < 200; ++j)
            shop.jobs[j].release = std::floor(static_cast<double>(199 - j) / 2);
        for (std::size_t j = 200; j > 0; j -= 2)
            expected.insert(expected.end(), {JobId(j - 2), JobId(j - 1)});
        QVERIFY(listedPlan(shop)->schedule().sequences()[MachineId(1)] == expected);
    }

    void randomShopsPassTheChecker() {
        for (std::uint64_t seed = 0; seed < 400; ++seed) {
            Random random(seed);
            const auto instance = compiled(randomShop(random));
            Decoder decoder(*instance);
            for (int attempt = 0; attempt < 3; ++attempt) {
                const JobOrder order = randomOrder(instance->jobs().size(), random);
                // A plan checks itself, so the timetable is written here from the bare schedule.
                const Schedule schedule(*instance, decoder.sequences(order));
                Timetable timetable{.makespan = instance->time(decoder.cost(order).makespan)};
                if (instance->shop().objective == Objective::WeightedTardiness)
                    timetable.weightedTardiness =
                        decoder.cost(order).tardiness / instance->scale().ticksPerUnit;
                for (const auto& [job, stage, machine, slot] : schedule.operations()) {
                    timetable.operations.push_back({instance->job(job).name, instance->stage(stage).name,
                                                    instance->machine(machine).name,
                                                    instance->time(slot.setupStart),
                                                    instance->time(slot.start), instance->time(slot.end)});
                }
                QCOMPARE(codes(checkTimetable(instance->shop(), timetable)), "");
                QVERIFY2(decoder.cost(order) == schedule.cost(), qPrintable(QString::number(seed)));
                QVERIFY(Fit(instance, timetable).sequences == schedule.sequences());
            }
        }
    }

    void refusesSequencesThatDoNotFit() {
        const Instance instance(shopOf({1}, {{1}, {2}}));
        for (const JobOrder& jobs : {orderOf({0}), orderOf({0, 1, 1}), orderOf({0, 1, 2})}) {
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Schedule(instance, Sequences(1, jobs)));
        }
    }

    void anOldTimetableFitsAChangedShop() {
        Shop shop = shopOf({2}, {{5}, {4}, {3}});
        const Timetable old = listedPlan(shop)->timetable();  // M1: J1; M2: J2, J3
        shop.jobs.erase(shop.jobs.begin() + 1);
        shop.jobs.insert(shop.jobs.begin(), {"New", {{1}}});
        const Sequences fitted = Fit(shop, old).sequences;
        QVERIFY(fitted[MachineId(0)] == orderOf({1}));
        QVERIFY(fitted[MachineId(1)] == orderOf({2, 0}));
    }
};

MILLRACE_SUITE(DecoderTest)
#include "decoder_test.moc"
