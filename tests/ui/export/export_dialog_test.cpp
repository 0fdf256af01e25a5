#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QPrintDialog>
#include <QPrinter>
#include <QPushButton>

#include "core/io/file.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/export/page_preview.h"
#include "ui/gantt/gantt_view.h"
#include "ui/widgets/moment_box.h"

using namespace millrace;
using namespace millrace::test;

class ExportDialogTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> driver_;

    std::string contents(const char* name) { return readFile(driver_->path(name).toStdString()); }

private slots:
    void init() {
        driver_ = std::make_unique<WindowDriver>();
        driver_->open(exampleShop("box-plant"));
        driver_->document().setPlan("Solve", listedPlan(exampleShop("box-plant")));
        driver_->press("schedulePage");
    }

    void cleanup() { driver_.reset(); }

    void theExportDoesNotDependOnTheWindow() {
        driver_->exportAs("Gantt chart as SVG", "before.svg");
        const QPalette light = QApplication::palette();
        QApplication::setPalette(QPalette(Qt::black));
        driver_->window().resize(1000, 600);
        driver_->find<GanttView>("scheduleChart")->zoomBy(8);
        driver_->exportAs("Gantt chart as SVG", "after.svg");
        QApplication::setPalette(light);
        QVERIFY(contents("before.svg") == contents("after.svg"));
    }

    void thePreviewFollowsTheChoices() {
        driver_->answer([](QWidget& dialog) {
            const auto* preview = dialog.findChild<PagePreview*>();
            dialog.findChild<QComboBox*>("orientation")->setCurrentText("Portrait");
            dialog.findChild<QLineEdit*>("title")->setText("Week 2");
            const bool followed = eventually([&] {
                return preview->pages()->title() == "Week 2" && preview->pages()->size().height() > 1000;
            });
            dialog.findChild<QComboBox*>("range")->setCurrentIndex(1);
            dialog.findChild<MomentBox*>()->setTime(1e6);
            const bool refused =
                eventually([&] { return !dialog.findChild<QPushButton*>("save")->isEnabled(); });
            dialog.close();
            QVERIFY(followed && refused);
        });
        driver_->press("exportChart");
    }

    void savesDispatchLists() {
        driver_->exportAs("Dispatch lists as PDF", "lists.pdf");
        driver_->exportAs("Dispatch lists as workbook", "lists.xlsx");
        QVERIFY(QByteArray::fromStdString(contents("lists.pdf")).count("/Type /Page\n") >=
                10);  // the machines
        QVERIFY(contents("lists.xlsx").starts_with("PK"));
    }

    void prints() {
        driver_->answer([](QWidget& dialog) { dialog.findChild<QPushButton*>("print")->click(); });
        driver_->answer([this](QWidget& widget) {
            auto& dialog = dynamic_cast<QPrintDialog&>(widget);
            dialog.printer()->setOutputFileName(driver_->path("printed.pdf"));
            dialog.done(QDialog::Accepted);
        });
        driver_->press("print");
        QVERIFY(contents("printed.pdf").size() > 10'000);
    }

    void nothingIsExportedWhileASearchShowsAnotherPlan() {
        driver_->press("step");
        QVERIFY(!driver_->enabled("exportChart") && !driver_->enabled("exportSchedule"));
    }

    void copiesAsAPicture() {
        QApplication::clipboard()->clear();
        driver_->press("copyChart");
        QVERIFY(QApplication::clipboard()->image().width() > 2000);
    }
};

MILLRACE_SUITE(ExportDialogTest)
#include "export_dialog_test.moc"
