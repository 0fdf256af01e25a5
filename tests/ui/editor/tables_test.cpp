#include <QAbstractItemModelTester>

#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "ui/document/document.h"
#include "ui/editor/calendar_tables.h"
#include "ui/editor/changeover_table.h"
#include "ui/editor/job_tables.h"
#include "ui/editor/machine_tables.h"
#include "ui/editor/product_table.h"
#include "ui/editor/setup_table.h"
#include "ui/text/typed_text.h"

using namespace millrace;
using namespace millrace::test;

class TablesTest : public QObject {
    Q_OBJECT

    struct Editor {
        Document document;
        JobTable jobs{document, nullptr};
        OperationTable operations{document, nullptr};
        StageTable stages{document, nullptr};
        MachineTable machines{document, nullptr};
        SetupTable setups{document, nullptr};
        CalendarTable calendars{document, nullptr};
        DowntimeTable downtime{document, nullptr};
        ProductTable products{document, nullptr};
        OperationTable routings{document, nullptr, RowsOf::Products};
        ChangeoverTable changeovers{document, nullptr};
        std::vector<ShopTable*> all{&jobs,      &operations, &stages,   &machines, &setups,
                                    &calendars, &downtime,   &products, &routings, &changeovers};

        explicit Editor(const Shop& shop) { document.load({shop}, "test"); }
    };

    static void editAtRandom(Editor& editor, Random& random) {
        static const QStringList kTexts{
            "",     "5",     "1:30",     "-2", "0", "Red", "no", "J1", "M2", "x y", "2027-03-28 02:30",
            "6-14", "1e400", "1 + 2/pc", "PJ1"};
        ShopTable& table = *editor.all[random.below(editor.all.size())];
        if (table.columnCount() == 0) return;
        const int row = random.between(0, std::max(0, table.realRows() - 1));
        const std::vector<int> rows =
            row < table.realRows() && table.abilities().add ? std::vector{row} : std::vector<int>();
        std::vector<ShopTable::Entry> block;
        switch (random.below(9)) {
            case 0: table.addRow(row); break;
            case 1: table.duplicateRows(rows); break;
            case 2: table.deleteRows(rows); break;
            case 3: table.shiftRows(rows, random.chance(0.5)); break;
            case 4:
                editor.operations.showStage(random.below(3));
                editor.routings.showStage(random.below(3));
                editor.changeovers.showStage(random.below(3));
                editor.setups.showStage(random.below(3));
                editor.setups.showMachine(random.chance(0.3) ? std::optional(random.below(2)) : std::nullopt);
                if (editor.setups.missingFamilies() > 0) editor.setups.addMissingFamilies();
                break;
            default:
                for (int i = random.between(0, 2), column = random.between(0, table.columnCount() - 1);
                     i >= 0; --i)
                    block.push_back({row + i, column, kTexts[random.between(0, 14)]});
                table.enter("Paste", block);
        }
    }

private slots:
    void cleanup() { QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom)); }

    void randomEditsUndoAndRedoExactly() {
        for (std::uint64_t seed = 0; seed < 25; ++seed) {
            Random random(seed);
            Editor editor(randomShop(random, {5, 3, 2, true, seed % 3 == 1}));
            for (ShopTable* table : editor.all) {
                if (seed < 6) new QAbstractItemModelTester(table, table);
            }
            QUndoStack& history = editor.document.history();
            std::vector<Shop> states{editor.document.shop()};
            for (int step = 0; step < 50; ++step) {
                editAtRandom(editor, random);
                if (history.count() == std::ssize(states)) states.push_back(editor.document.shop());
                QVERIFY(editor.document.shop() == states.back());
            }
            QVERIFY(states.size() > 5);
            for (std::size_t i = states.size() - 1; i-- > 0;) {
                history.undo();
                QVERIFY(editor.document.shop() == states[i]);
            }
            QVERIFY(!editor.document.isModified());
            history.setIndex(history.count());
            QVERIFY(editor.document.shop() == states.back());
        }
    }

    void whatACellShowsParsesBackInAnyLocale() {
        for (const char* locale : {"en_US", "de_DE", "fr_FR", "ja_JP", "ar_EG"}) {
            QLocale::setDefault(QLocale(locale));
            for (const double number : {1.25, 1234.567, 0.1 + 0.2, 1e-9, 1250.0})
                QVERIFY(parseTypedNumber(numberText(number)) == number);
            for (const Moment& moment : {Moment(at("2027-03-04T14:30:05")), Moment(3.04)})
                QVERIFY(parseTypedMoment(momentText(moment), TimeUnit::Minutes) == moment);
            const std::vector dates{*parseDate("2027-01-02"), *parseDate("2027-12-25")};
            QVERIFY(parseTypedDates(datesText(dates)) == dates);
        }
    }

    void numbersFollowTheLocale() {
        QCOMPARE(parseTypedNumber("1,250"), 1250.0);
        QLocale::setDefault(QLocale(QLocale::German));
        QCOMPARE(parseTypedNumber("1,250"), 1.25);
        QCOMPARE(parseTypedNumber("1.250"), 1250.0);
        QCOMPARE(parseTypedDuration("1:30", TimeUnit::Hours), 1.5);
        Editor editor(shopOf({1}, {{1234.5}}));
        QCOMPARE(editor.jobs.index(0, 1).data(), "1.234,5");
    }

    void everyFieldCanBeTyped() {
        Editor editor(shopOf({2}, {{1}}));
        const auto type = [](ShopTable& table, int row, const QStringList& texts, int first = 0) {
            for (int i = 0; i < texts.size(); ++i)
                QVERIFY2(table.setData(table.index(row, first + i), texts[i], Qt::EditRole),
                         qPrintable(texts[i]));
        };
        type(editor.stages, 0, {"Print", "2"});
        type(editor.jobs, 0, {"A", "1:30", "Red", "04/03/2027 14:00", "15", "2"});
        type(editor.operations, 0, {"Blue", "20", "no", "12.5"}, 2);
        type(editor.setups, 1, {"Blue", "3"});
        type(editor.setups, 0, {"7"}, 1);
        type(editor.calendars, 0, {"Days", "6-12, 12:30-22:00", "", "", "", "", "22-6", "", "25/12/2027"});
        type(editor.machines, 1, {"Flexo", "1.5", "Days", "Blue", "30"}, 1);
        editor.downtime.chooseMachine(1);
        type(editor.downtime, editor.downtime.addRow(-1), {"2 h", "2027-03-04"}, 2);

        const Shop& shop = editor.document.shop();
        QVERIFY(shop.jobs[0] == (Job{"A",
                                     {{90, {{"Flexo", 12.5}}, {"Flexo"}, "Blue", 20}},
                                     "Red",
                                     15.0,
                                     at("2027-03-04T14:00"),
                                     2}));
        QVERIFY(shop.stages[0] ==
                (Stage{"Print",
                       {{"M1"}, {"Flexo", 1.5, "Blue", 30.0, "Days", {{120.0, at("2027-03-04T00:00")}}}},
                       {{"Blue"}, {7}, {{3}}}}));
        QCOMPARE(shiftsText(shop.calendars[0].week[0]), "06:00–12:00, 12:30–22:00");
        QCOMPARE(datesText(shop.calendars[0].holidays), "25/12/2027");
        QCOMPARE(codes(editor.document.problems()), "");
    }

    void pastedNamesMaySwapAndKeepTheirSetups() {
        Shop shop = shopOf({1}, {{1}, {2}});
        shop.stages[0].setups = {{"J1", "J2"}, {3, 4}, {{0, 5}, {6, 0}}};
        Editor editor(shop);
        QVERIFY(editor.jobs.enter("Paste", {{0, 0, "J2"}, {1, 0, "J1"}}));
        QCOMPARE(editor.document.shop().stages[0].setups.families, (std::vector<std::string>{"J2", "J1"}));
    }

    void aLabelledMatrixIsPastedByItsLabels() {
        Editor editor(shopOf({1}, {{1}}));
        QVERIFY(!editor.setups.pasteLabelled({{"0", "5"}, {"5", "0"}}));
        QVERIFY(editor.setups.pasteLabelled(
            {{"", "Red", "Blue"}, {"Blue", "3", ""}, {"First job", "1", "2"}, {"Red", "0", "0:04"}}));
        QVERIFY(editor.document.shop().stages[0].setups ==
                (Setups{{"Red", "Blue"}, {1, 2}, {{0, 4}, {3, 0}}}));
    }

    void setupsAreShadedAndCanBeCopied() {
        Editor editor(plainBoxPlant());
        editor.setups.showStage(1);
        const auto lightness = [&](int row, int column) {
            return editor.setups.index(row, column).data(Qt::BackgroundRole).value<QColor>().lightness();
        };
        QVERIFY(lightness(1, 5) < lightness(1, 1));
        editor.setups.copyTo({3, 4});
        QVERIFY(editor.document.shop().stages[4].setups == editor.document.shop().stages[1].setups);
        QCOMPARE(editor.document.history().count(), 1);
    }
};

MILLRACE_SUITE(TablesTest)
#include "tables_test.moc"
