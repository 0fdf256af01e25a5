#include "ui/window/aim_control.h"

#include <QLabel>
#include <QListWidget>
#include <QPushButton>

#include "core/io/file.h"
#include "core/shop/aim_list.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/gantt/figure_tiles.h"
#include "ui/window/aims_dialog.h"
#include "ui/window/file_controller.h"

using namespace millrace;
using namespace millrace::test;

class AimControlTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> driver_;

    Document& document() { return driver_->document(); }
    QString shownAims() { return driver_->find<AimControl>()->currentText(); }

    void chooseAims(const QString& name) {
        auto* control = driver_->find<AimControl>();
        control->setCurrentText(name);
        emit control->activated(control->currentIndex());
    }

    QString tiles() {
        QStringList texts;
        for (const QLabel* label : driver_->find<FigureTiles>()->findChildren<QLabel*>()) {
            if (label->isVisible()) texts << label->text();
        }
        return texts.join('|');
    }

    void giveADueDate() {
        document().edit("Due", [](Shop& shop) {
            if (shop.jobs.empty()) shop.jobs.push_back({"J1", std::vector<Operation>(shop.stages.size())});
            shop.jobs[0].due = 1.0;
        });
    }

private slots:
    void init() { driver_ = std::make_unique<WindowDriver>(); }
    void cleanup() { driver_.reset(); }

    void aNewShopAimsAtItsFirstDueDate() {
        driver_->press("new");
        QCOMPARE(shownAims(), "Finish early");
        giveADueDate();
        QCOMPARE(shownAims(), "On time, then few changeovers");
        driver_->press("undo");
        QCOMPARE(shownAims(), "Finish early");
        chooseAims("Finish early");
        giveADueDate();
        QCOMPARE(shownAims(), "Finish early");
    }

    void anImportWithDueDatesAimsAtThem() {
        writeFile(driver_->path("orders.csv").toStdString(), "Job,Cut,Due\nA,10,30\nB,20,25\n");
        driver_->answer([](QWidget& dialog) { static_cast<QDialog&>(dialog).accept(); });
        QVERIFY(driver_->window().files().open(driver_->path("orders.csv")));
        QVERIFY(aimsOf(document().shop()) == kOnTimeThenFewChangeovers);
    }

    void aSavedShopKeepsItsObjectiveAndTheTilesSaySo() {
        driver_->open(shopOf({1}, {{10}, {20}}));
        driver_->solve();
        QVERIFY(!tiles().contains("Aim"));
        giveADueDate();
        QCOMPARE(shownAims(), "Finish early");
        driver_->solve();
        VERIFY_CONTAINS(tiles(), "due dates are not an aim");

        chooseAims("Short lead times");
        driver_->solve();
        VERIFY_CONTAINS(tiles(), "Aim 1: Lead time");
        VERIFY_CONTAINS(tiles(), "|20 min");
        QVERIFY(!tiles().contains("lower bound"));
    }

    void aimsCanBePutInAnyOrder() {
        driver_->open(shopOf({1}, {{10}, {20}}));
        driver_->answer([](QWidget& dialog) {
            dialog.findChild<QListWidget*>()->item(3)->setCheckState(Qt::Checked);
            dialog.findChild<QListWidget*>()->setCurrentRow(3);
            for (int i = 0; i < 4; ++i) dialog.findChild<QPushButton*>("up")->click();
            static_cast<QDialog&>(dialog).accept();
        });
        chooseAims("Your own order…");
        QVERIFY(aimsOf(document().shop()) == (std::vector{Aim::SetupTime, Aim::Makespan}));
        QCOMPARE(shownAims(), "Your own order…");
        driver_->press("undo");
        QCOMPARE(shownAims(), "Finish early");
    }
};

MILLRACE_SUITE(AimControlTest)
#include "aim_control_test.moc"
