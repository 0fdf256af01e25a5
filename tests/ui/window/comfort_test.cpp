#include <QAbstractButton>
#include <QAccessible>
#include <QCalendarWidget>
#include <QDialog>
#include <QScrollArea>
#include <QSettings>
#include <QSplitter>
#include <QTextBrowser>

#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/convergence/convergence_plot.h"
#include "ui/widgets/banner.h"
#include "ui/window/preferences.h"

using namespace millrace;
using namespace millrace::test;

class ComfortTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() {
        QSettings().clear();
        applyPreferredLook();
    }

    void everyControlThatTakesTheFocusHasAName() {
        WindowDriver driver;
        driver.open(exampleShop("box-plant"));
        driver.solve();
        QApplication::processEvents();  // the plan brings fields of its own, which show a moment later
        QStringList nameless;
        for (QWidget* widget : driver.window().findChildren<QWidget*>()) {
            const bool inner = widget->parentWidget()->inherits("QComboBox") ||
                               widget->inherits("QComboBoxListView") ||
                               widget->parentWidget()->inherits("QAbstractSpinBox");
            const bool container = widget->inherits("QTabBar") || widget->inherits("QScrollArea") ||
                                   widget->focusProxy() != nullptr;
            if (widget->inherits("QPushButton") && widget->isHidden()) continue;
            if ((widget->focusPolicy() & Qt::TabFocus) == 0 || inner || container ||
                !widget->accessibleName().isEmpty())
                continue;
            if (widget->inherits("QComboBox") ||
                QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty())
                nameless << QString("%1 in %2")
                                .arg(widget->metaObject()->className(),
                                     widget->parentWidget()->metaObject()->className());
        }
        QVERIFY2(nameless.isEmpty(), qPrintable(nameless.join(", ")));
    }

    void theKeyboardLeadsOutOfATableAndToEveryButton() {
        WindowDriver driver;
        driver.open(exampleShop("bakery"));
        QStringList reached;
        for (int i = 0; i < 20; ++i) {
            QWidget* focus = QApplication::focusWidget();
            reached << (focus->inherits("QTabBar") ? "tabs" : focus->property("text").toString());
            QTest::keyClick(focus, Qt::Key_Tab,
                            focus->inherits("QTableView") ? Qt::ControlModifier : Qt::NoModifier);
        }
        QVERIFY2(reached.contains("tabs") && reached.contains("More Columns"), qPrintable(reached.join(',')));
    }

    void darkColoursReachThePlotsAtOnceAndAreRemembered() {
        WindowDriver driver;
        driver.open(exampleShop("bakery"));
        driver.solve();
        driver.press("colours-dark");
        driver.press("searchPage");
        QApplication::processEvents();
        QVERIFY(qGray(driver.find<ConvergencePlot>()->grab().toImage().pixel(2, 2)) < 70);
        applyPreferredLook();
        QVERIFY(QApplication::palette().color(QPalette::Text).lightness() > 200);
    }

    void otherColoursMoveNothing() {
        applyPreferredLook();
        WindowDriver driver;
        driver.open(exampleShop("bakery"));
        QApplication::processEvents();
        const QRect before = driver.window().centralWidget()->geometry();
        driver.press("colours-dark");
        QTest::qWait(20);
        QCOMPARE(driver.window().centralWidget()->geometry(), before);
    }

    void warningsAreAmberAndReportsAreNot() {
        applyPreferredLook();
        const auto warmth = [](bool report) {
            Banner banner;
            banner.setObjectName("renamed");
            if (report) banner.makeReport();
            banner.setNotice("Note");
            const QColor colour = banner.grab().toImage().pixelColor(banner.width() / 2, 3);
            return colour.red() - colour.blue();
        };
        QVERIFY(warmth(false) > 10);
        QVERIFY(warmth(true) <= 0);
    }

    void weekendsLookLikeOtherDays() {
        applyPreferredLook();
        const QCalendarWidget calendar;
        calendar.ensurePolished();
        QCOMPARE(calendar.weekdayTextFormat(Qt::Sunday), calendar.weekdayTextFormat(Qt::Monday));
    }

    void theLayoutComesBack() {
        const auto share = [](WindowDriver& driver) {
            driver.open(exampleShop("bakery"));
            driver.press("searchPage");
            QApplication::processEvents();
            return driver.find<QSplitter>("searchPlots")->sizes();
        };
        QList<int> chosen;
        {
            WindowDriver driver;
            const QList<int> usual = share(driver);
            driver.find<QSplitter>("searchPlots")->setSizes({usual[0] + 90, usual[1] - 90});
            chosen = share(driver);
            QVERIFY(chosen != usual && driver.window().close());
        }
        WindowDriver driver;
        QCOMPARE(share(driver), chosen);
    }

    void helpOpensTheManualAtThePageInView() {
        WindowDriver driver;
        driver.press("labPage");
        driver.press("manual");
        QVERIFY(
            driver.find<QDialog>("manual")->findChild<QTextBrowser*>()->toPlainText().startsWith("Research"));
    }
};

MILLRACE_SUITE(ComfortTest)
#include "comfort_test.moc"
