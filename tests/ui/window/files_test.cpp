#include <QClipboard>
#include <QComboBox>
#include <QDir>
#include <QDropEvent>
#include <QMimeData>
#include <QPushButton>
#include <QStandardPaths>

#include "core/io/file.h"
#include "core/shop/edits.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/import/table_preview.h"
#include "ui/window/file_controller.h"
#include "ui/window/recent_files.h"

using namespace millrace;
using namespace millrace::test;

class FilesTest : public QObject {
    Q_OBJECT

    static void addJob(WindowDriver& driver) {
        driver.document().edit("Add", [](Shop& shop) {
            shop.jobs.push_back({"New", shop.jobs[0].operations, shop.jobs[0].family});
        });
    }

    static void choose(QComboBox* box, const QString& text) {
        box->setCurrentText(text);
        emit box->activated(box->currentIndex());
        QApplication::processEvents();
    }

    static void acceptImport(QWidget& dialog) { dialog.findChild<QPushButton*>("import")->click(); }

    static QDir recoveryFolder() {
        return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery"};
    }

private slots:
    void init() { recoveryFolder().removeRecursively(); }

    void aSavedFileReopensWithItsPlanAndSettings() {
        WindowDriver driver;
        QVERIFY(driver.window().files().openExample("bakery"));
        const SolveSettings settings{Algorithm::EdaGm, 77, {200}, {4, 2, 0.3, 0.1, 9}};
        driver.document().setSettings(settings);
        driver.solve();
        const Timetable plan = driver.document().plan()->timetable();
        QVERIFY(driver.window().isWindowModified());
        driver.answerFileDialog(driver.path("mine"));
        driver.press("save");
        QVERIFY(!driver.window().isWindowModified());
        QCOMPARE(recentFiles().front(), driver.path("mine.millrace"));

        driver.press("new");
        QVERIFY(driver.window().files().open(recentFiles().front()));
        QVERIFY(driver.document().plan()->timetable() == plan && driver.document().settings() == settings);
        QVERIFY(!driver.document().planIsOutOfDate());
    }

    void anOldPlanSurvivesNewJobsRenamesAndErrors() {
        WindowDriver driver;
        driver.open(shopOf({1}, {{1}, {2}, {3}}));
        driver.solve();
        JobOrder order = driver.document().plan()->schedule().sequences()[MachineId(0)];
        addJob(driver);
        driver.document().edit("Rename", [](EditedShop& shop) {
            renameJob(shop, 0, "Renamed");
            shop.stages[0].machines[0].speed = 0;
        });
        for (const bool broken : {true, false}) {
            driver.press("save");
            QVERIFY(driver.window().files().open(driver.path("shop.millrace")));
            QVERIFY(driver.document().planIsOutOfDate());
            QCOMPARE(driver.document().plan() == nullptr, broken);
            driver.document().edit("Mend", [](Shop& shop) { shop.stages[0].machines[0].speed = 1; });
        }
        order.emplace_back(3);
        QVERIFY(driver.document().plan()->schedule().sequences()[MachineId(0)] == order);
    }

    void unsavedChangesAreAskedAbout() {
        WindowDriver driver;
        driver.open(shopOf({1}, {{1}}));
        addJob(driver);
        driver.answerMessage("Cancel");
        QVERIFY(!driver.window().close());
        driver.answerMessage("Cancel");
        driver.press("new");
        QCOMPARE(driver.document().shop().jobs.size(), 2U);
        driver.answerMessage("Save");
        QVERIFY(driver.window().close());
        QCOMPARE(openShop(driver.path("shop.millrace").toStdString()).file.shop.jobs.size(), 2U);
    }

    void aFailedSaveKeepsTheWindowOpen() {
        WindowDriver driver;
        QDir(driver.path("")).mkdir("gone");
        driver.open(shopOf({1}, {{1}}), "gone/shop.millrace");
        addJob(driver);
        QDir(driver.path("gone")).removeRecursively();
        driver.answerMessage("Save");
        driver.answerMessage();
        QVERIFY(!driver.window().close());
        VERIFY_CONTAINS(driver.lastMessage, "could not be saved");
        QVERIFY(driver.document().isModified());
    }

    void unsavedWorkComesBackAfterACrash() {
        WindowDriver crashing;
        crashing.open(shopOf({1}, {{1}}));
        addJob(crashing);
        QVERIFY(eventually([] { return !recoveryFolder().entryList({"*.millrace"}).isEmpty(); }));
        QVERIFY(Recovery::leftovers().isEmpty());  // its window still runs
        const QString path = crashing.path("shop.millrace");
        crashing.destroyWindow();

        WindowDriver driver;
        driver.answerMessage("Recover");
        QVERIFY(driver.window().files().offerRecovery());
        QCOMPARE(driver.document().shop().jobs.size(), 2U);
        QCOMPARE(driver.document().path(), path);
        QVERIFY(driver.window().isWindowModified());
        driver.press("save");
        QVERIFY(recoveryFolder().isEmpty());
    }

    void aDroppedSpreadsheetIsPreviewedAndItsQuestionAsked() {
        WindowDriver driver;
        writeFile(driver.path("orders.csv").toStdString(), "Job;Cut;Width\n<b>A;1,250;3\n");
        driver.answer([](QWidget& dialog) {
            const bool blocked = !dialog.findChild<QPushButton*>("import")->isEnabled();
            const QString question = dialog.findChild<QComboBox*>("answer")->accessibleName();
            choose(dialog.findChild<QComboBox*>("decimal"), "Comma: 1.250,5");
            choose(qobject_cast<QComboBox*>(dialog.findChild<TablePreview*>()->cellWidget(0, 2)),
                   "Stage time");
            acceptImport(dialog);
            QVERIFY(blocked && !question.contains("--"));
            VERIFY_CONTAINS(question, "Cell B2: “1,250” may be 1250 or 1.25");
        });
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(driver.path("orders.csv"))});
        QDragEnterEvent enter({200, 200}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({200, 200}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&driver.window(), &enter);
        QApplication::sendEvent(&driver.window(), &drop);
        QVERIFY(eventually([&] { return driver.document().isOpen(); }));
        QVERIFY(driver.document().shop().jobs == (std::vector<Job>{{"<b>A", {{1.25}, {3}}}}));
        QVERIFY(driver.document().path().isEmpty());  // Save must not overwrite the spreadsheet
    }

    void anImportIsOneStepAndAFailedOneIsNone() {
        WindowDriver driver;
        driver.open(shopOf({1}, {{1}}));
        writeFile(driver.path("old.xls").toStdString(), "\xd0\xcf\x11\xe0 old");
        driver.answerFileDialog(driver.path("old.xls"));
        driver.answerMessage();
        driver.press("import");
        VERIFY_CONTAINS(driver.lastMessage, "save it as .xlsx");
        QVERIFY(!driver.document().isModified());

        driver.answerFileDialog(QString::fromStdString(sourcePath("tests/data/libreoffice.ods")));
        driver.answer(acceptImport);
        driver.press("import");
        QCOMPARE(driver.document().shop().jobs.size(), 3U);
        driver.press("undo");
        QVERIFY(driver.document().shop() == shopOf({1}, {{1}}));
    }

    void aTablePastedIntoAnEmptyShopBringsItsStages() {
        WindowDriver driver;
        driver.press("new");
        QApplication::clipboard()->setText("Order\tSaw\tSand\nA\t1\t2\n");
        driver.answer(acceptImport);
        QTest::keySequence(QApplication::focusWidget(), QKeySequence::Paste);
        QCOMPARE(namesOf(driver.document().shop().stages), (std::vector<std::string>{"Saw", "Sand"}));
    }

    void exportsTheShopAndTheSchedule() {
        WindowDriver driver;
        driver.open(exampleShop("box-plant"));
        driver.document().setSettings({.limits = {50}});
        driver.solve();
        driver.answerFileDialog(driver.path("shop.xlsx"));
        driver.press("exportShop");
        QVERIFY(openShop(driver.path("shop.xlsx").toStdString()).file.shop == driver.document().shop());
        addJob(driver);
        driver.answerMessage("Yes");
        driver.answerFileDialog(driver.path("plan.csv"));
        driver.press("exportSchedule");
        VERIFY_CONTAINS(driver.lastMessage, "has changed since");
        VERIFY_CONTAINS(QString::fromStdString(readFile(driver.path("plan.csv").toStdString())),
                        "4101,Print,");
    }
};

MILLRACE_SUITE(FilesTest)
#include "files_test.moc"
