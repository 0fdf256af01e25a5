#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

#include "core/io/file.h"
#include "core/schedule/checker.h"
#include "core/shop/edits.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/gantt/gantt_editor.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/moment_box.h"
#include "ui/widgets/table_view.h"
#include "ui/window/file_controller.h"

using namespace millrace;
using namespace millrace::test;

class MorningTest : public QObject {
    Q_OBJECT

    using Entry = Timetable::Entry;

    std::unique_ptr<WindowDriver> driver_;
    GanttEditor* chart_ = nullptr;

    Document& document() { return driver_->document(); }
    Timetable timetable() { return document().plan()->timetable(); }
    void click(const char* button) { QTest::mouseClick(driver_->find<QPushButton>(button), Qt::LeftButton); }

    QPoint point(std::size_t row, double time) const {
        return QPointF(chart_->frame().x(time), chart_->frame().rowTop(row) + chart_->frame().rowHeight / 2)
            .toPoint();
    }

    void drag(QPoint from, QPoint to) {
        QTest::mousePress(chart_->viewport(), Qt::LeftButton, {}, from);
        QTest::mouseMove(chart_->viewport(), (from + to) / 2);
        QTest::mouseMove(chart_->viewport(), to);
        chart_->viewport()->repaint();
        QTest::mouseRelease(chart_->viewport(), Qt::LeftButton, {}, to);
    }

    Entry entryLike(const Entry& like) {
        const Timetable table = timetable();
        return *std::ranges::find_if(table.operations, [&](const Entry& entry) {
            return entry.job == like.job && entry.stage == like.stage;
        });
    }

    QString notices() {
        QStringList texts;
        for (const Banner* banner : driver_->window().findChildren<Banner*>())
            texts << (banner->isVisible() ? banner->text() : "");
        return texts.join(' ');
    }

    /// J1 0-10 and J3 10-20 on M1, J2 0-10 and J4 10-20 on M2; then each 5 on one machine.
    void openSmallPlan() {
        const Shop shop = shopOf({2, 1}, std::vector(4, std::vector{10.0, 5.0}));
        document().load({shop, listedPlan(shop)->timetable()}, "small");
        QApplication::processEvents();
    }

    void enterBreakdownAndRushOrder() {
        driver_->answer([](QWidget& dialog) {
            dialog.findChild<MomentBox*>("to")->setTime(200);
            dialog.findChild<QPushButton*>("add")->click();
            QVERIFY(dialog.isVisible());  // it would end before it begins
            dialog.findChild<MomentBox*>("to")->setTime(360);
            dialog.findChild<QPushButton*>("add")->click();
        });
        driver_->press("machineDown");
        VERIFY_CONTAINS(notices(), "out of date");
        driver_->answer([](QWidget& dialog) {
            dialog.findChild<QLineEdit*>("name")->setText("<b>Rush");
            dialog.findChild<MomentBox*>("due")->setTime(1800);
            QTest::keyClick(dialog.findChild<QLineEdit*>("name"), Qt::Key_Return);
        });
        driver_->press("rushOrder");
        QVERIFY(eventually([this] { return driver_->idle(); }));
    }

private slots:
    void init() {
        driver_ = std::make_unique<WindowDriver>();
        chart_ = driver_->find<GanttEditor>("scheduleChart");
    }
    void cleanup() { driver_.reset(); }

    void aMorningInTheBoxPlant() {
        const QAbstractItemModelTester tester(driver_->find<TableView>("changes")->model());
        QVERIFY(driver_->window().files().openExample("box-plant"));
        driver_->solve();
        driver_->answer([](QWidget& dialog) { static_cast<QInputDialog&>(dialog).accept(); });
        driver_->press("keepPlan");

        typeInto(driver_->find<MomentBox>("now"), "10:00");
        const Timetable morning = timetable();
        QCOMPARE(morning.now, 240.0);
        const auto running = std::ranges::find_if(
            morning.operations, [](const Entry& entry) { return entry.setupStart < 240 && entry.end > 240; });
        const Entry last = morning.operations.back();
        chart_->select(morning.operations.size() - 1);
        driver_->press("pinJob");
        chart_->select(running - morning.operations.begin());
        enterBreakdownAndRushOrder();

        const Timetable noon = timetable();
        QVERIFY(!document().planIsOutOfDate() && checkTimetable(document().shop(), noon).empty());
        QVERIFY(entryLike(*running).end >= running->end + 120 - 1e-6);
        for (const Entry& was : morning.operations) {
            const Entry is = entryLike(was);
            QVERIFY(was.setupStart < 240 ? is.setupStart == was.setupStart : is.setupStart >= 240);
            QVERIFY((was.setupStart >= 240 && was.job != last.job) || is.machine == was.machine);
            QCOMPARE(is.pinned, was.job == last.job);
        }
        QVERIFY(entryLike({"<b>Rush", "Palletise"}).end <= 1800);
        VERIFY_CONTAINS(notices(), "5 operations added");
        click("showChanges");
        QVERIFY(driver_->find<TableView>("changes")->model()->rowCount() > 5);
        click("undoReplan");
        QVERIFY(document().planIsOutOfDate() && !notices().contains("Replanned"));
        driver_->press("redo");

        driver_->answerFileDialog(driver_->path("monday.millrace"));
        driver_->press("save");
        QVERIFY(driver_->window().files().open(driver_->path("monday.millrace")));
        QVERIFY(!document().planIsOutOfDate() && timetable() == noon);
        QCOMPARE(document().plans().kept(0).name, "Plan 1");
        driver_->exportAs("Gantt chart as SVG", "monday.svg");
        VERIFY_CONTAINS(QString::fromStdString(readFile(driver_->path("monday.svg").toStdString())),
                        "&lt;b&gt;Rush");

        driver_->answerMessage("Roll Forward");
        driver_->press("rollForward");
        QVERIFY(document().shop().start == at("2027-01-11T10:00") && !document().planIsOutOfDate());
        QVERIFY(entryLike(*running).started && qFuzzyCompare(timetable().makespan, noon.makespan - 240));
        driver_->press("undo");
        QVERIFY(timetable() == noon);
    }

    void draggingPinsAndStopsAtFrozenWork() {
        openSmallPlan();
        driver_->press("freeze");
        drag(point(0, 0), point(0, 5));
        QCOMPARE(timetable().now, 5.0);
        drag(point(0, 2), point(1, 15));
        QVERIFY(!hasPins(timetable()));
        drag(point(0, 15), point(1, 1));
        QVERIFY(entryLike({"J3", "S1"}) == (Entry{"J3", "S1", "M2", 10, 10, 20, true}));
        driver_->press("undo");
        QVERIFY(!hasPins(timetable()) && timetable().now == 5.0);
        driver_->press("freeze");
        QVERIFY(!hasCommitments(timetable()));
    }

    void pinsFromTheTablesAndByMachine() {
        openSmallPlan();
        QAbstractItemModel* jobs = driver_->find<TableView>("planJobs")->model();
        const QModelIndex box = jobs->index(1, jobs->columnCount() - 1);
        QVERIFY(jobs->setData(box, Qt::Checked, Qt::CheckStateRole));
        QTRY_COMPARE(document().plan()->commitments().pinned.size(), 2U);
        QTest::mouseClick(chart_->viewport(), Qt::RightButton, {}, {20, point(2, 0).y()});
        driver_->press("pinMachine");
        QCOMPARE(document().plan()->commitments().pinned.size(), 5U);
        QCOMPARE(box.siblingAtRow(0).data(Qt::CheckStateRole).toInt(), Qt::PartiallyChecked);
        document().edit("", [](EditedShop& shop) { renameMachine(shop, 1, 0, "Packer"); });
        QCOMPARE(document().plan()->commitments().pinned.size(), 5U);
        driver_->press("unpinAll");
        QVERIFY(!hasPins(timetable()));
    }

    void aPinThatCannotHoldIsNamed() {
        openSmallPlan();
        chart_->select(3);
        driver_->press("pinOperation");
        document().edit("", [](Shop& shop) { removeMachine(shop, 0, 1); });
        driver_->answerMessage("Cancel");
        driver_->solve();
        VERIFY_CONTAINS(driver_->lastMessage,
                        "job “J4”, stage “S1”: It is pinned to “M2”, but the stage no longer has");
        QVERIFY(hasPins(*document().plans().timetable()));
        driver_->answerMessage("Release and Solve");
        driver_->solve();
        QVERIFY(!document().planIsOutOfDate() && !hasPins(timetable()));
    }

    void otherAlgorithmsOfferToStartAfresh() {
        openSmallPlan();
        chart_->select(0);
        driver_->press("pinOperation");
        document().setSettings({Algorithm::EdaGm, 1, {50}});
        driver_->answerMessage("Start Afresh");
        driver_->solve();
        VERIFY_CONTAINS(driver_->lastMessage, "cannot honour pins");
        QVERIFY(timetable().run->algorithm == "eda-gm" && !hasPins(timetable()));
    }

    void anUpdatedListKeepsPinsAndBegunWork() {
        openSmallPlan();
        document().changeCommitments("", [](Timetable& table) {
            table.now = 5;
            table.operations[3].pinned = true;
        });
        writeFile(driver_->path("orders.csv").toStdString(), "Job,S1,S2\nJ2,10,5\nJ4,12,5\nJ5,1,1\n");
        driver_->answerFileDialog(driver_->path("orders.csv"));
        driver_->answer([](QWidget& dialog) { dialog.findChild<QPushButton*>("updateOrders")->click(); });
        driver_->answer([](QWidget& dialog) {
            const auto* list = dialog.findChild<QTreeWidget*>();
            const QString changed = list->topLevelItem(1)->child(0)->text(1);
            const QString tally = dialog.findChild<QLabel*>("tally")->text();
            static_cast<QDialog&>(dialog).accept();
            QCOMPARE(changed, "S1: 10 → 12\nit keeps its pins");
            QCOMPARE(tally, "To add: 1 · To change: 1 · To remove: 1");
        });
        driver_->press("import");
        QCOMPARE(namesOf(document().shop().jobs), (std::vector<std::string>{"J1", "J2", "J4", "J5"}));
        driver_->solve();
        QVERIFY(entryLike({"J4", "S1"}).pinned && entryLike({"J4", "S1"}).machine == "M2");
    }

    void afterARollTheListNeitherRepeatsNorDropsWork() {
        openSmallPlan();
        document().keepPlan("First");
        drag(point(0, 15), point(1, 30));  // J3 after J4, so that J3 has not begun at 16
        document().changeCommitments("", [](Timetable& table) { table.now = 16; });
        driver_->answerMessage("Roll Forward");
        driver_->press("rollForward");
        writeFile(driver_->path("orders.csv").toStdString(), "Job,S1,S2\nJ1,10,5\nJ3,10,5\n");
        driver_->answerFileDialog(driver_->path("orders.csv"));
        driver_->answer([](QWidget& dialog) { dialog.findChild<QPushButton*>("updateOrders")->click(); });
        driver_->answer([](QWidget& dialog) { QTest::keyClick(&dialog, Qt::Key_Return); });
        driver_->press("import");
        QCOMPARE(namesOf(document().shop().jobs), (std::vector<std::string>{"J2", "J3", "J4"}));

        driver_->find<QTabWidget>("planDetails")->setCurrentIndex(3);
        driver_->answerMessage("Go Back");
        click("useKept");
        QVERIFY(entryLike({"J4", "S1"}) == (Entry{"J4", "S1", "M2", 0, 0, 4, false, true}));
        QVERIFY(entryLike({"J3", "S1"}) == (Entry{"J3", "S1", "M1", 0, 0, 10}));
    }

    void goesBackToAKeptPlan() {
        openSmallPlan();
        const Timetable first = timetable();
        document().keepPlan("First");
        drag(point(0, 15), point(1, 1));
        auto* against = driver_->find<QComboBox>("against");
        driver_->find<QTabWidget>("planDetails")->setCurrentIndex(3);
        QTest::keyClick(against, Qt::Key_End);
        QCOMPARE(against->currentText(), "Against “First”");
        QCOMPARE(driver_->find<TableView>("changes")->model()->index(0, 0).data().toString(),
                 "Other machine");
        click("useKept");
        QVERIFY(timetable() == first);
        click("forgetKept");
        QVERIFY(document().plans().kept().empty());
    }
};

MILLRACE_SUITE(MorningTest)
#include "morning_test.moc"
