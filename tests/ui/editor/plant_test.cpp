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
