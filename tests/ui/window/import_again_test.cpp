#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>

#include "core/io/file.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/import/flow_picture.h"
#include "ui/import/merge_dialog.h"
#include "ui/window/file_watch.h"

using namespace millrace;
using namespace millrace::test;

/// Questions are answered once, and the next day's export goes in without them.
class ImportAgainTest : public QObject {
    Q_OBJECT

    static void write(WindowDriver& driver, const QString& name, const std::string& text) {
        writeFile(driver.path(name).toStdString(), text);
    }

    static void pick(QWidget& dialog, const QString& answer) {
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        auto* box = dialog.findChild<QComboBox*>("answer");
        QVERIFY(box->findText(answer) >= 0);
        emit box->activated(box->findText(answer));
    }

    static void acceptMerge(QWidget& dialog) {
        auto* merge = qobject_cast<MergeDialog*>(&dialog);
        QVERIFY(merge != nullptr);
        merge->findChild<QCheckBox*>()->setChecked(true);
        merge->accept();
    }

    static void importOrders(WindowDriver& driver) {
        write(driver, "orders.csv", "Order,Item,Qty,Due\nA,Chair,10,2099-03-04\n");
        write(driver, "times.csv", "Item,Cut,Glue\nChair,60,30\n");
        driver.answer([](QWidget& dialog) {
            const QString perPiece = dialog.findChild<FlowPicture*>()->summary();
            pick(dialog, "Pieces an hour");
            pick(dialog, "The time for a whole order");
            const QString perOrder = dialog.findChild<FlowPicture*>()->summary();
            dialog.findChild<QPushButton*>("import")->click();
            VERIFY_CONTAINS(perPiece, " 15.0 h of work");
            VERIFY_CONTAINS(perOrder, " 1.5 h of work");
        });
        QVERIFY(driver.window().files().open({driver.path("orders.csv"), driver.path("times.csv")}));
    }

    static bool says(WindowDriver& driver, const QString& words) {
        const auto* watch = driver.find<FileWatch>();
        return eventually([&] {
            return words.isEmpty() ? watch->isHidden() : watch->isVisible() && watch->text().contains(words);
        });
    }

private slots:
    void theNextExportGoesInWithoutQuestions() {
        WindowDriver driver;
        importOrders(driver);
        QCOMPARE(formatLocalTime(std::get<LocalTime>(driver.document().shop().jobs.at(0).due.value())),
                 "2099-03-04T23:59");
        driver.answerFileDialog(driver.path("plant"));
        driver.press("save");
        driver.press("new");
        write(driver, "orders.csv", "Order,Item,Qty,Due\nA,Chair,10,2099-03-04\nB,Table,2,2099-03-05\n");
        write(driver, "times.csv", "Item,Cut,Glue\nChair,70,30\nTable,5,6\n");
        QVERIFY(driver.window().files().open(driver.path("plant.millrace")));
        QVERIFY(says(driver, "orders.csv, times.csv"));

        driver.answer(acceptMerge);
        emit driver.find<FileWatch>()->pressed();
        const Shop shop = driver.document().shop();
        QVERIFY(driver.document().problems().empty());
        QVERIFY(shop.jobs.at(0).operations == (std::vector<Operation>{{70}, {30}}));
        QVERIFY(shop.jobs.at(1).operations == (std::vector<Operation>{{5}, {6}}));
        QVERIFY(says(driver, ""));
        driver.press("undo");
        QVERIFY(says(driver, "orders.csv"));
    }

    void onlyWhatIsNewIsAsked() {
        WindowDriver driver;
        importOrders(driver);
        write(driver, "orders.csv", "Order,Item,Qty,Due,Extra\nA,Chair,10,2099-03-04,7\n");
        driver.answer([](QWidget& dialog) {
            QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            const auto boxes = dialog.findChildren<QComboBox*>("answer");
            const QString question = boxes.size() == 1 ? boxes[0]->accessibleName() : "";
            dialog.close();
            VERIFY_CONTAINS(question, "“Extra”");
        });
        QVERIFY(says(driver, "orders.csv"));
        driver.press("updateFromSource");
    }

    void aChangeOfTheShopsFileIsAnnounced() {
        WindowDriver driver;
        driver.open(shopOf({1}, {{1}}));
        QVERIFY(says(driver, ""));
        write(driver, "shop.millrace", writeShopJson({shopOf({1}, {{1}, {2}})}));
        QVERIFY(says(driver, "changed by another program"));
        emit driver.find<FileWatch>()->pressed();
        QCOMPARE(driver.document().shop().jobs.size(), 2U);
        QVERIFY(says(driver, ""));
    }
};

MILLRACE_SUITE(ImportAgainTest)
#include "tests/support/shops.h"

#include "import_again_test.moc"
