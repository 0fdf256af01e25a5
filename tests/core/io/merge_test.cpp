#include "core/io/import/merge.h"

#include "core/io/import/import.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class MergeTest : public QObject {
    Q_OBJECT

    static Shop listOf(const std::string& csv) {
        Problems warnings;
        return importSheets(readSheets(csv, "orders.csv", {}, warnings), {.timesOptional = true})
            .shop.value();
    }

    static QStringList lines(const std::vector<OrderChange>& changes) {
        QStringList result;
        for (const OrderChange& change : changes)
            result << "+~-"[change.kind] + QString::fromStdString(change.job.name + ' ' +
                                                                  Text::join(change.differences).render())
                                               .trimmed();
        return result;
    }

    static Shop current() {
        Shop shop = shopOf({2, 1}, {{10, 5}, {20, 5}, {30, 5}});
        shop.jobs[0].family = "Red";
        shop.jobs[0].due = 90.0;
        shop.jobs[0].operations[0].machines = {"M2"};
        return shop;
    }

private slots:
    void findsWhatIsNewChangedAndGone() {
        Shop shop = current();
        const auto changes = compareOrders(shop, listOf("Job,S2,s1\nJ4,1,2\nJ2,5,20\nJ1,5,12\n"));
        QCOMPARE(lines(changes), QStringList({"+J4", "~J1 S1: 10 → 12", "-J3"}));
        applyOrderChanges(shop, changes);
        Job first = current().jobs[0];
        first.operations[0].work = 12;
        QVERIFY(shop.jobs == (std::vector{first, current().jobs[1], Job{"J4", {{2}, {1}}}}));
    }

    void aListWithoutTimesChangesOnlyWhatItHolds() {
        QCOMPARE(lines(compareOrders(current(), listOf("Job,Due\nJ1,90\nJ2,45\nJ3,\n"))),
                 QStringList{"~J2 due: – → 45"});
    }

    void timesComeInTheShopsUnit() {
        QCOMPARE(lines(compareOrders(current(), listOf("Job,S1 (h)\nJ1,0.25\nJ2,1\nJ3,0.5\n"))),
                 QStringList({"~J1 S1: 10 → 15", "~J2 S1: 20 → 60"}));
    }

    void finishedWorkIsNotPutBack() {
        Shop shop = current();
        shop.jobs[1].operations[0] = {.begun = true};
        QVERIFY(compareOrders(shop, listOf("Job,S1,S2\nJ1,10,5\nJ2,20,5\nJ3,30,5\n")).empty());
    }

    void aShopAgreesWithItself() {
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            Random random(seed);
            const Shop shop = randomShop(random, {.couplings = seed % 2 == 1});
            QCOMPARE(lines(compareOrders(shop, shop)), QStringList());
        }
    }

    void anUnknownStageIsRefused() {
        VERIFY_CONTAINS(messageOf([] { compareOrders(current(), listOf("Job,Paint\nJ1,1\n")); }),
                        "The list has a stage “Paint”, but the shop's are S1, S2.");
    }
};

MILLRACE_SUITE(MergeTest)
#include "merge_test.moc"
