#include "tests/ui/window_driver.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QTest>
#include <QToolButton>

#include "core/io/file.h"
#include "ui/text/strings.h"
#include "ui/widgets/look.h"
#include "ui/window/file_controller.h"

namespace millrace::test {

IsolatedHome::IsolatedHome() {
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("MILLRACE_TEST_PLATFORM", "offscreen").toUtf8());
    qunsetenv("QT_QPA_PLATFORMTHEME");
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, folder_.path().toUtf8());
}

void setUpApplication() {
    QApplication::setOrganizationName("Millrace");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));

    installTranslations();
    applyLook();
}

bool eventually(const std::function<bool()>& holds) {
    QEventLoop loop;
    QTimer timer;
    const QDeadlineTimer deadline(60'000);
    QObject::connect(&timer, &QTimer::timeout, [&] {
        if (holds() || deadline.hasExpired()) loop.quit();
    });
    timer.start(1);
    loop.exec();
    return !deadline.hasExpired();
}

void typeInto(QLineEdit* field, const QString& text) {
    field->selectAll();
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Return);
}

WindowDriver::WindowDriver() : window_(std::make_unique<MainWindow>()) {
    window_->resize(1360, 860);
    window_->show();
    window_->activateWindow();
    QObject::connect(&dialogWatch_, &QTimer::timeout, [this] { serveDialog(); });
    dialogWatch_.start(5);
    QVERIFY(QTest::qWaitForWindowActive(window_.get()));
}

WindowDriver::~WindowDriver() {
    if (!replies_.isEmpty()) QTest::qFail("An expected dialog did not show.", __FILE__, __LINE__);
}

void WindowDriver::serveDialog() {
    QWidget* dialog = QApplication::activeModalWidget();
    if (dialog == nullptr || dialog->property("served").toBool()) return;
    dialog->setProperty("served", true);
    if (dialog->inherits("QProgressDialog")) return;  // whether one shows depends on the machine's speed
    if (replies_.isEmpty()) {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        QTest::qFail(
            qPrintable("Unexpected dialog: " + (box != nullptr ? box->text() : dialog->windowTitle())),
            __FILE__, __LINE__);
        dialog->close();
        return;
    }
    // Outside this timer's slot, so that the reply may open another dialog.
    QTimer::singleShot(0, dialog, [dialog, reply = replies_.takeFirst()] { reply(*dialog); });
}

void WindowDriver::press(const QString& action) {
    auto* found = find<QAction>(action);
    QVERIFY2(found != nullptr && found->isEnabled(), qPrintable(action));
    for (QObject* owner : found->associatedObjects()) {
        auto* button = qobject_cast<QToolButton*>(owner);
        if (button != nullptr && button->isVisible()) return QTest::mouseClick(button, Qt::LeftButton);
    }
    found->trigger();
}

bool WindowDriver::enabled(const QString& action) {
    return find<QAction>(action)->isEnabled();
}

void WindowDriver::answerFileDialog(const QString& path) {
    answer([path](QWidget& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        static_cast<QDialog&>(dialog).accept();
    });
}

void WindowDriver::answerMessage(const QString& button) {
    answer([this, button](QWidget& dialog) {
        auto& box = dynamic_cast<QMessageBox&>(dialog);
        lastMessage = box.text();
        for (QAbstractButton* offered : box.buttons()) {
            if (offered->text().remove('&') == button) return offered->click();
        }
        box.close();
        QFAIL(qPrintable("No button " + button));
    });
}

void WindowDriver::open(const Shop& shop, const QString& name) {
    writeFile(path(name).toStdString(), writeShopJson({shop}));
    QVERIFY(window_->files().open(path(name)));
    QApplication::processEvents();
}

void WindowDriver::exportAs(const QString& kind, const QString& name) {
    answer([kind](QWidget& dialog) {
        dialog.findChild<QComboBox*>("kind")->setCurrentText(kind);
        dialog.findChild<QAbstractButton*>("save")->click();
    });
    answerFileDialog(path(name));
    press("exportChart");
}

void WindowDriver::solve() {
    if (SolveSettings settings = document().settings(); settings == defaultSettings()) {
        settings.limits.evaluations = 2000;
        document().setSettings(settings);
    }
    press("schedulePage");
    press("solve");
    QVERIFY(eventually([this] { return idle(); }));
}

}  // namespace millrace::test
