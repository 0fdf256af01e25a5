#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QLineEdit>
#include <QMimeData>

#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/editor/problem_list.h"
#include "ui/editor/sheet_view.h"
#include "ui/widgets/banner.h"

using namespace millrace;
using namespace millrace::test;

class SheetTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> driver_;
    SheetView* jobs_ = nullptr;

    const Shop& shop() { return driver_->document().shop(); }

    void select(int top, int left, int bottom, int right) {
        const auto middle = [this](int row, int column) {
            return jobs_->visualRect(jobs_->model()->index(row, column)).center();
        };
        QTest::mouseClick(jobs_->viewport(), Qt::LeftButton, {}, middle(top, left));
        QTest::mouseClick(jobs_->viewport(), Qt::LeftButton, Qt::ShiftModifier, middle(bottom, right));
    }

    /// Tab and Enter are \t and \n.
    static void type(const QString& keys) {
        for (const QChar key : keys) {
            QTest::keyClick(QApplication::focusWidget(), key == '\n' ? '\r' : key.toLatin1());
            QApplication::processEvents();
        }
    }

    void paste(const QString& text) {
        QApplication::clipboard()->setText(text);
        QTest::keySequence(jobs_, QKeySequence::Paste);
    }

    QStringList rows() {
        QStringList lines;
        for (const Job& job : shop().jobs)
            lines << QString::fromStdString(job.name) +
                         QString(" %1 %2").arg(job.operations[0].work).arg(job.operations[1].work);
        return lines;
    }

    QString refusal() {
        for (const Banner* banner : driver_->window().findChildren<Banner*>()) {
            if (banner->isVisible()) return banner->text();
        }
        return {};
    }

private slots:
    void init() {
        driver_ = std::make_unique<WindowDriver>();
        driver_->open(shopOf({1, 2}, {{3, 4}, {10, 6}, {2, 8}}));
        jobs_ = driver_->find<SheetView>("jobs");
    }

    void cleanup() { driver_.reset(); }

    void anEmptyShopIsTypedInAndSolved() {
        driver_->press("new");
        type("A\t5\t1:30\n");

        type("B\t\t7\n");
        QCOMPARE(rows(), QStringList({"A 5 90", "B 0 7"}));
        driver_->solve();
        QCOMPARE(driver_->document().plan()->makespan(), 97.0);
    }

    void typingANewJobNeverSlipsIntoAnother() {
        jobs_->sortByColumn(1, Qt::AscendingOrder);
        jobs_->setFilter("J2");
        select(1, 0, 1, 0);
        type("X\t1\t2\nY\t7\n");
        QCOMPARE(rows(), QStringList({"J1 3 4", "J2 10 6", "J3 2 8", "X 1 2", "Y 7 0"}));
    }

    void aRefusedEntryKeepsTheCursor() {
        type("\toops\n5\n");
        QCOMPARE(rows().front(), "J1 5 4");
    }

    void aBlockWithHeadingsIsPastedByThem() {
        select(3, 0, 3, 0);
        paste("Order\ts2\tS1\tDeadline\nX\t1\t2\t22/12/2026\n");
        QCOMPARE(rows(), QStringList({"J1 3 4", "J2 10 6", "J3 2 8", "X 2 1"}));
        QCOMPARE(codes(driver_->document().problems()), "");
        paste("Job\tWeld\nZ\t1\n");
        VERIFY_CONTAINS(refusal(), "no column “Weld”");
    }

    void undoRightAfterOpenChangesNothing() {
        type("X\n");
        driver_->answerMessage("Don't Save");
        driver_->open(shopOf({1, 1}, {{1, 2}}), "other.millrace");
        QTest::keySequence(jobs_, QKeySequence::Undo);
        QCOMPARE(rows(), QStringList{"J1 1 2"});
        QVERIFY(!driver_->enabled("undo") && !driver_->window().isWindowModified());
    }

    void pastingPastTheEndAddsJobsInOneStep() {
        new QAbstractItemModelTester(jobs_->model(), jobs_);
        select(2, 0, 2, 0);
        paste("X\t1\t\r\n\"Y \"\"2\"\"\"\t1,250\t2.5\r\n007\t-\t3\r\n");
        QCOMPARE(rows(), QStringList({"J1 3 4", "J2 10 6", "X 1 0", "Y \"2\" 1250 2.5", "007 0 3"}));
        QTest::keySequence(jobs_, QKeySequence::Undo);
        QCOMPARE(rows(), QStringList({"J1 3 4", "J2 10 6", "J3 2 8"}));
    }

    void aBadPasteChangesNothingAndNamesTheCell() {
        select(0, 1, 0, 1);
        paste("1\t2\n3\toops\n");
        VERIFY_CONTAINS(refusal(), "Row 2, S2 (min): “oops” is not a number");
        paste("1\t2\tRed\t5\t6\n");
        VERIFY_CONTAINS(refusal(), "wider than the table");
        QVERIFY(!driver_->document().isModified());
    }

    void copiesBlocksThatStayText() {
        type("=1+<b>\n");
        select(0, 0, 1, 1);
        QTest::keySequence(jobs_, QKeySequence::Copy);
        QCOMPARE(QApplication::clipboard()->text(), "'=1+<b>\t3\nJ2\t10\n");
        VERIFY_CONTAINS(QApplication::clipboard()->mimeData()->html(), "@\">=1+&lt;b&gt;</td><td>3</td>");
        driver_->press("undo");
        QTest::keySequence(jobs_, QKeySequence::Paste);
        QCOMPARE(shop().jobs[0].name, "=1+<b>");
    }

    void fillsClearsAndRepeats() {
        select(0, 1, 2, 1);
        QTest::keyClick(jobs_, Qt::Key_D, Qt::ControlModifier);
        select(1, 0, 1, 2);
        QTest::keyClick(jobs_, Qt::Key_Delete);
        select(0, 2, 2, 2);
        paste("9");
        QCOMPARE(rows(), QStringList({"J1 3 9", "J2 0 9", "J3 3 9"}));
    }

    void commandsFollowTheSortAndTheFilter() {
        jobs_->sortByColumn(1, Qt::DescendingOrder);
        select(0, 2, 0, 2);
        paste("1\n2\n3\n");
        QCOMPARE(rows(), QStringList({"J1 3 2", "J2 10 1", "J3 2 3"}));
        jobs_->setFilter("j3");
        select(0, 0, 1, 0);
        QTest::keyClick(jobs_, Qt::Key_Delete, Qt::ControlModifier);
        QCOMPARE(rows(), QStringList({"J1 3 2", "J2 10 1"}));
    }

    void rowsAreDuplicatedAndMoved() {
        QTest::keyClick(jobs_, Qt::Key_D, Qt::ControlModifier | Qt::ShiftModifier);
        QTest::keyClick(jobs_, Qt::Key_Down, Qt::AltModifier);
        QTest::keyClick(jobs_, Qt::Key_Down, Qt::AltModifier);
        QCOMPARE(rows(), QStringList({"J1 3 4", "J2 10 6", "J3 2 8", "J1 2 3 4"}));
    }

    void rareColumnsShowOnceUsed() {
        QVERIFY(jobs_->isColumnHidden(6));
        driver_->document().edit("Weigh", [](Shop& s) { s.jobs[1].weight = 3; });
        QVERIFY(!jobs_->isColumnHidden(6) && jobs_->isColumnHidden(5));
    }

    void moreColumnsComeWithTheShopsRules() {
        auto* stages = driver_->find<SheetView>("stages");
        const QWidget* pane = stages;
        while (!pane->inherits("millrace::TablePane")) pane = pane->parentWidget();
        auto* more = pane->findChild<QAction*>("more columns");
        QVERIFY(!more->isVisible());
        driver_->document().edit("Stop", [](Shop& s) { s.stages[0].machines[0].downtime = {{1.0, 2.0}}; });
        QVERIFY(more->isVisible());
        const int pauses = stages->table().columnCount() - 1;
        QVERIFY(stages->isColumnHidden(pauses));
        more->trigger();
        QVERIFY(!stages->isColumnHidden(pauses));
    }

    void aClickOnAProblemGoesToItsCell() {
        driver_->document().edit("Break", [](Shop& s) {
            s.stages[1].machines[1].speed = 0;
            s.jobs[2].operations[1].lag = -1;
        });
        QApplication::processEvents();
        auto* list = driver_->find<ProblemList>();
        new QAbstractItemModelTester(list->model(), list);
        QCOMPARE(list->model()->rowCount(), 2);
        int line = 0;
        for (const auto& [table, column, words] :
             {std::tuple{"machines", 2, "The speed is 0"}, {"operations", 3, "-1 is negative"}}) {
            QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                              list->visualRect(list->model()->index(line++, 0)).center());
            const auto* view = driver_->find<SheetView>(table);
            QVERIFY(view->isVisible() && view->hasFocus());
            QCOMPARE(view->currentIndex(), view->model()->index(2, column));
            VERIFY_CONTAINS(view->currentIndex().data(Qt::ToolTipRole).toString(), words);
        }
    }

    void anEditPutsThePlanOutOfDateAndARenameDoesNot() {
        driver_->solve();
        driver_->press("shopPage");
        select(0, 0, 0, 0);
        type("First\n");
        QVERIFY(!driver_->document().planIsOutOfDate());
        QCOMPARE(driver_->document().plan()->shop().jobs[0].name, "First");
        type("\t99\n");
        driver_->press("schedulePage");
        VERIFY_CONTAINS(refusal(), "out of date");
        driver_->press("undo");
        QCOMPARE(refusal(), "");
    }

    void solveTakesTheCellBeingTyped() {
        select(0, 1, 0, 1);
        type("500");
        driver_->press("solve");
        QVERIFY(eventually([this] { return driver_->idle(); }));
        QVERIFY(driver_->document().plan()->makespan() > 500);
    }
};

MILLRACE_SUITE(SheetTest)
#include "sheet_test.moc"
