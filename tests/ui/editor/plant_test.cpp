#include <QCheckBox>
#include <QComboBox>
#include <QInputDialog>
#include <QLineEdit>
#include <QTabWidget>
#include <QTreeWidget>

#include "core/shop/products.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/editor/sheet_view.h"
#include "ui/editor/shop_page.h"
#include "ui/editor/shop_table.h"
#include "ui/gantt/gantt_editor.h"
#include "ui/text/piece_time.h"
#include "ui/text/plan_words.h"
#include "ui/text/typed_needs.h"

using namespace millrace;
using namespace millrace::test;

class PlantTest : public QObject {
    Q_OBJECT

    static QStringList tabsOf(WindowDriver& driver) {
        const auto* tabs = driver.find<ShopPage>()->findChild<QTabWidget*>();
        QStringList titles;
        for (int tab = 0; tab < tabs->count(); ++tab) {
            if (tabs->isTabVisible(tab)) titles << tabs->tabText(tab);
        }
        return titles;
    }

    static ShopTable& tableOf(WindowDriver& driver, const char* name) {
        return driver.find<SheetView>(name)->table();
    }

    static void typeRow(ShopTable& table, int row, const QStringList& texts, int firstColumn = 0) {
        for (int i = 0; i < texts.size(); ++i)
            QVERIFY(table.setData(table.index(row, firstColumn + i), texts[i], Qt::EditRole));
    }

private slots:
    void timesForAPieceReadBackExactly() {
        const auto minutes = [](const char* text) { return parseTypedPieceTime(text, TimeUnit::Minutes); };
        QVERIFY(minutes("5 + 0.2/pc") == (PieceTime{5, 0.2}));
        QVERIFY(minutes("300 pcs/h + 1:30") == (PieceTime{90, 0.2}));
        QVERIFY(minutes("12 s/piece") == (PieceTime{0, 0.2}));
        QCOMPARE(pieceTimeText(minutes("700/h"), TimeUnit::Minutes), "700/h");
        for (const char* text : {"1/2", "0/h", "5/", "x/pc"})
            QVERIFY_THROWS_EXCEPTION(InputError, minutes(text));
        Random random(1);
        for (int i = 0; i < 200; ++i) {
            const PieceTime time{random.between(0, 3) * 1e21, random.fraction() * 1e-7};
            QVERIFY(parseTypedPieceTime(pieceTimeText(time, TimeUnit::Hours), TimeUnit::Hours) == time);
        }
    }

    void needsAndListsOfJobsReadBackExactly() {
        Shop shop = shopOf({1}, {{1}, {1}});
        shop.jobs[0].name = "Frame; left, 2";
        shop.resources = {{"Setters; days"}, {"2 x 4 jig", 2}, {"Crane (setup)"}};
        const NeedList needs{
            {"Setters; days", 1, Need::During::Setup}, {"2 x 4 jig", 2}, {"2 x 4 jig"}, {"Crane (setup)"}};
        QVERIFY(parseTypedNeeds(needsText(needs), shop) == needs);
        QCOMPARE(parseTypedJobList("J2, Frame; left, 2", shop),
                 (std::vector<std::string>{"J2", "Frame; left, 2"}));
    }

    void couplingsAreEnteredByTyping() {
        WindowDriver driver;
        driver.open(shopOf({1, 1}, {{10, 30}, {10, 30}, {10, 0}}));
        QVERIFY(!tabsOf(driver).contains("Crews and Tools") && tableOf(driver, "stages").columnCount() == 2);
        driver.find<QCheckBox>("couplings")->click();
        QVERIFY(tabsOf(driver).contains("Crews and Tools"));
        const auto type = [&](const char* name, const Place& place, const QString& text) {
            ShopTable& table = tableOf(driver, name);
            QVERIFY(table.setData(table.locate(place), text, Qt::EditRole));
        };
        typeRow(tableOf(driver, "resources"), 0, {"Baker", "1"});
        typeRow(tableOf(driver, "stages"), 0, {"", "0:15", "Baker (processing)"}, 2);
        type("stages", {.field = Field::Buffer, .stage = 1}, "0");
        type("machines", {.field = Field::Capacity, .stage = 1, .machine = 0}, "2");
        type("jobs", {.field = Field::After, .job = 2}, "J1; J2");
        const Shop& shop = driver.document().shop();
        QVERIFY(shop.stages[0].maxWait == 15 && shop.stages[1].buffer == 0 &&
                shop.stages[1].machines[0].capacity == 2);
        QVERIFY(shop.stages[0].needs == (NeedList{{"Baker", 1, Need::During::Processing}}));
        driver.solve();
        QCOMPARE(driver.document().plan()->makespan(), 80.0);

        type("jobs", {.field = Field::After, .job = 0}, "J3");
        QCOMPARE(codes(driver.document().problems()), "circle");
        QVERIFY(tableOf(driver, "jobs").locate(driver.document().problems()[0].place).isValid());
    }

    void aPlantIsEnteredByTyping() {
        WindowDriver driver;
        driver.open(numberedShop(0, {1, 1}));
        QVERIFY(!tabsOf(driver).contains("Products") && !tabsOf(driver).contains("Changeovers"));
        driver.find<QCheckBox>("productData")->click();
        QVERIFY(tabsOf(driver).contains("Products") && tabsOf(driver).contains("Changeovers"));
        driver.answer([](QWidget& dialog) {
            static_cast<QInputDialog&>(dialog).setTextValue("Colour");
            static_cast<QInputDialog&>(dialog).accept();
        });
        driver.find<QAction>("addAttribute")->trigger();

        ShopTable& products = tableOf(driver, "products");
        ShopTable& jobs = tableOf(driver, "jobs");
        typeRow(products, 0, {"Chair", "5 + 2/pc", "60/h", "white"});
        typeRow(products, 1, {"Table", "30", "", "red"});
        typeRow(tableOf(driver, "changeovers"), 0, {"Colour", "", "red", "45"});
        typeRow(jobs, 0, {"A", "Chair", "10", "500"});
        typeRow(jobs, 1, {"B", "Table", "2"});
        QVERIFY(driver.document().problems().empty());
        QCOMPARE(listedPlan(driver.document().shop())->makespan(), 100);

        const QModelIndex cutting = jobs.index(0, 4);
        typeRow(products, 0, {"3/pc"}, 1);
        QCOMPARE(cutting.data(), "30");
        QVERIFY(!cutting.data(ShopTable::kMarkRole).isValid());
        typeRow(jobs, 0, {"-"}, 4);
        QVERIFY(cutting.data(ShopTable::kMarkRole).isValid() &&
                driver.document().shop().jobs[0].operations[0].skipped());
        typeRow(jobs, 0, {""}, 4);
        QVERIFY(driver.document().shop().jobs[0].operations ==
                driver.document().shop().products[0].operations);

        auto* preview = driver.find<QTreeWidget>("changePreview");
        driver.find<ShopPage>()->goTo({.place = {.field = Field::Changeovers, .stage = 0, .item = 0}});
        QVERIFY(preview->isVisible());
        QCOMPARE(preview->topLevelItem(0)->text(3), "Colour white → red (rule 1): 45 min");
    }

    void theChartIsLabelledAndColouredByAFact() {
        WindowDriver driver;
        driver.open(exampleShop("box-plant"));
        driver.solve();
        auto* chart = driver.find<GanttEditor>("scheduleChart");
        driver.find<QComboBox>("colours")->setCurrentText("Colour by Colour");
        driver.find<QComboBox>("labels")->setCurrentText("Label by Customer");
        typeInto(driver.find<QLineEdit>("findJob"), "quayside");
        const ChartModel& model = chart->chart()->model();
        const std::size_t found = chart->selection().value();
        QCOMPARE(model.labels()[model.look(found).label].front(), "Quayside Fish");
        QCOMPARE(
            std::ranges::find(model.swatches(), model.look(found).colour, &ChartModel::Swatch::colour)->label,
            "Blue");
        QVERIFY(describeOperation(model.plan(), model.operation(found)).contains("Product: Fish box"));
    }
};

MILLRACE_SUITE(PlantTest)
#include "plant_test.moc"
