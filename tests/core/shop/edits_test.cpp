#include "core/shop/edits.h"

#include "core/shop/validation.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class EditsTest : public QObject {
    Q_OBJECT

    static Shop jobByJob() {
        Shop shop = shopOf({2}, {{1}, {2}});
        shop.stages[0].setups = {{"J1", "J2"}, {3, 4}, {{0, 5}, {6, 0}}};
        return shop;
    }

private slots:
    void renamingAndReorderingFamiliesNeverChangesThePlan() {
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            Random random(seed);
            EditedShop shop{randomShop(random, {.couplings = seed % 4 == 1})};
            const auto before = listedPlan(shop);
            for (std::size_t j = 0; j < shop.jobs.size(); ++j) renameJob(shop, j, "job" + std::to_string(j));
            for (std::size_t c = 0; c < shop.calendars.size(); ++c)
                renameCalendar(shop, c, "calendar" + std::to_string(c));
            renameFamily(shop, "Red", "Pink");
            if (!shop.resources.empty()) renameResource(shop, 0, "Fitters");
            renameFamily(shop, "job0", "First");
            for (std::size_t k = 0; k < shop.stages.size(); ++k) {
                renameMachine(shop, k, 0, "machine");
                Setups& setups = shop.stages[k].setups;
                if (!setups.empty()) swapFamilies(setups, 0, random.below(setups.families.size()));
            }
            QCOMPARE(codes(validate(shop)), codes(validate(before->shop())));
            QVERIFY(listedPlan(shop)->schedule().completions() == before->schedule().completions());
        }
    }

    void aJobTakesItsSetupsAlong() {
        Shop shop = jobByJob();
        duplicateJob(shop, 0);
        QVERIFY(shop.stages[0].setups ==
                (Setups{{"J1", "J1 2", "J2"}, {3, 3, 4}, {{0, 0, 5}, {0, 0, 5}, {6, 6, 0}}}));
        removeJob(shop, 1);
        QVERIFY(shop == jobByJob());
    }

    void aTakenNameIsRefused() {
        EditedShop shop{jobByJob()};
        QCOMPARE(codes(thrownBy([&] { renameJob(shop, 0, "J2"); })), "duplicate-name");
        QCOMPARE(codes(thrownBy([&] { renameFamily(shop, "J1", "J2"); })), "duplicate-name");
        QCOMPARE(codes(thrownBy([&] { renameMachine(shop, 0, 0, " "); })), "empty-name");
        QVERIFY(shop == jobByJob());
    }

    void removingAnOperationsOnlyMachineIsNoticed() {
        Shop shop = shopOf({2}, {{1}, {0}, {1}});
        shop.jobs[0].operations[0].machines = {"M1"};
        shop.jobs[1].operations[0].times = {{"M1", 2}};
        shop.jobs[2].operations[0] = {1, {{"M1", 2}}, {"M1", "M2"}};
        removeMachine(shop, 0, 0);
        QCOMPARE(codes(validate(shop)), "unknown-machine unknown-machine");
        QVERIFY(shop.jobs[2].operations[0] == (Operation{1, {}, {"M2"}}));
    }

    void operationsFollowTheirStage() {
        Shop shop = shopOf({1, 1}, {{1, 2}});
        duplicateStage(shop, 0);
        swapStages(shop, 1, 2);
        insertStage(shop, 1, {"New"});
        removeStage(shop, 0);
        QCOMPARE(namesOf(shop.stages), (std::vector<std::string>{"New", "S2", "S1 2"}));
        QVERIFY(shop.jobs[0].operations == (std::vector<Operation>{{0}, {2}, {1}}));
    }
};

MILLRACE_SUITE(EditsTest)
#include "edits_test.moc"
