#include "core/shop/validation.h"

#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

using Damage = std::function<void(Shop&)>;
Q_DECLARE_METATYPE(Damage)

class ValidationTest : public QObject {
    Q_OBJECT

    static Shop sound() {
        Shop shop = shopOf({2, 1}, {{3, 4}, {5, 6}});
        shop.stages[0].setups = blankSetups({"J1", "J2"});
        return shop;
    }

    static void addShifts(Shop& shop, std::vector<Shift> sunday, std::vector<Shift> monday) {
        shop.start = at("2027-01-11T06:00");
        shop.calendars = {{"Days"}};
        shop.calendars[0].week[6] = std::move(sunday);
        shop.calendars[0].week[0] = std::move(monday);
        shop.stages[0].machines[0].calendar = "Days";
    }

private slots:
    void acceptsSoundShops() {
        QCOMPARE(codes(validate(sound())), "");
        for (const char* name : {"box-plant", "bakery", "paper-shop"})
            QCOMPARE(codes(validate(exampleShop(name))), "");
    }

    void namesFaultAndPlace_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("where");
        QTest::addColumn<Damage>("damage");
        const auto row = [](const char* code, const char* where, const Damage& damage) {
            QTest::addRow("%s at %s", code, where) << code << where << damage;
        };
        row("no-jobs", "", [](Shop& s) { s.jobs.clear(); });
        row("no-machines", "stage “S2”, machines", [](Shop& s) { s.stages[1].machines.clear(); });
        row("duplicate-name", "stage “S1”, name", [](Shop& s) { s.stages[1].name = "S1"; });
        row("duplicate-name", "stage “S1”, machine “M1”, name",
            [](Shop& s) { s.stages[0].machines[1].name = "M1"; });
        row("empty-name", "stage 2, name", [](Shop& s) { s.stages[1].name.clear(); });
        row("bad-speed", "stage “S1”, machine “M2”, speed",
            [](Shop& s) { s.stages[0].machines[1].speed = 0; });
        row("negative", "job “J2”, stage “S2”, work", [](Shop& s) { s.jobs[1].operations[1].work = -1; });
        row("negative", "stage “S1”, setup matrix, from “J2”, to “J1”",
            [](Shop& s) { s.stages[0].setups.matrix[1][0] = -2; });
        row("too-large", "job “J1”, stage “S1”, lag", [](Shop& s) { s.jobs[0].operations[0].lag = 1e300; });
        row("too-long", "",
            [](Shop& s) { s.jobs[0].operations[1].work = s.jobs[1].operations[1].work = 9e10; });
        row("unknown-family", "job “J1”, stage “S1”, family", [](Shop& s) { s.jobs[0].family = "Red"; });
        row("unknown-family", "stage “S1”, machine “M1”, initial family",
            [](Shop& s) { s.stages[0].machines[0].initialFamily = "Red"; });
        row("unknown-machine", "job “J1”, stage “S2”, allowed machines",
            [](Shop& s) { s.jobs[0].operations[1].machines = {"M2"}; });
        row("zero-time", "job “J1”, stage “S1”, machine times", [](Shop& s) {
            s.jobs[0].operations[0].times = {{"M1", 0}};
        });
        row("no-machine-can-run", "job “J1”, stage “S1”, allowed machines", [](Shop& s) {
            s.jobs[0].operations[0] = {0, {{"M1", 2}}, {"M2"}};
        });
        row("wrong-length", "job “J2”, operations", [](Shop& s) { s.jobs[1].operations.pop_back(); });
        row("wrong-length", "stage “S1”, setup matrix, from “J1”",
            [](Shop& s) { s.stages[0].setups.matrix[0].pop_back(); });
        row("no-work", "job “J1”, operations", [](Shop& s) { s.jobs[0].operations = {{}, {}}; });
        row("needs-start", "job “J1”, due", [](Shop& s) { s.jobs[0].due = at("2027-01-11T06:00"); });
        row("unknown-zone", "time zone", [](Shop& s) { s.timeZone = "../../etc/localtime"; });
        row("unknown-calendar", "stage “S2”, machine “M1”, calendar",
            [](Shop& s) { s.stages[1].machines[0].calendar = "Days"; });
        row("downtime-backwards", "stage “S2”, machine “M1”, downtime", [](Shop& s) {
            s.stages[1].machines[0].downtime = {{9.0, 3.0}};
        });
        row("never-open", "calendar “Days”, shifts", [](Shop& s) { addShifts(s, {}, {}); });
        row("shifts-overlap", "calendar “Days”, shifts", [](Shop& s) {
            addShifts(s, {{TimeOfDay(1320), TimeOfDay(361)}}, {{TimeOfDay(360), TimeOfDay(600)}});
        });
        row("limit", "", [](Shop& s) { s.jobs.resize(5001, s.jobs[0]); });
    }

    void namesFaultAndPlace() {
        QFETCH(QString, code);
        QFETCH(QString, where);
        QFETCH(Damage, damage);
        Shop shop = sound();
        damage(shop);
        const Problems problems = validate(shop);
        QCOMPARE(codes(problems), code);
        QCOMPARE(QString::fromStdString(problems[0].where.render()), where);
        QCOMPARE(hasErrors(problems), code != "no-work");
    }

    void reportsEverythingAtOnce() {
        Shop shop = sound();
        shop.stages[0].machines[0].speed = -1;
        shop.jobs[0].weight = -1;
        shop.jobs[1].operations[0].machines = {"Nope"};
        QCOMPARE(codes(thrownBy([&] { compiled(shop); })), "bad-speed negative unknown-machine");
    }

    void namesCannotPoseAsPlaceholdersOrSteerTerminals() {
        QCOMPARE(Text::tr("%1 and %2").arg("%2\x1b[0m").arg(1.5).render(), "%2 [0m and 1.5");
    }
};

MILLRACE_SUITE(ValidationTest)
#include "validation_test.moc"
