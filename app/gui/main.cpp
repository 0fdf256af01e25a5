#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>

#include "ui/text/strings.h"
#include "ui/window/application.h"
#include "ui/window/file_controller.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"

int main(int argc, char** argv) {
    const millrace::Application application(argc, argv);
    QApplication::setOrganizationName("Millrace");
    QApplication::setApplicationName("Millrace");
    QApplication::setApplicationDisplayName("Millrace");
    QApplication::setApplicationVersion(MILLRACE_VERSION);
    QApplication::setDesktopFileName("org.millrace.Millrace");
    millrace::installTranslations(millrace::preferredLanguage());
    millrace::applyPreferredLook();

    QCommandLineParser parser;
    const QCommandLineOption example(
        "example", QObject::tr("Open an example: box-plant, bakery or paper-shop."), "NAME");
    parser.setApplicationDescription(QObject::tr("Schedules hybrid flow shops."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption(example);
    const QCommandLineOption language("language", QObject::tr("Use this language for once: en, de or es."),
                                      "CODE");
    parser.addOption(language);
    parser.addPositionalArgument("SHOP", QObject::tr("A shop to open."), "[SHOP]");
    parser.process(application);
    if (parser.isSet(language)) millrace::installTranslations(parser.value(language));

    millrace::MainWindow window;
    window.show();
    QTimer::singleShot(0, &window, [&] {
        if (window.files().offerRecovery()) return;
        if (!parser.positionalArguments().isEmpty()) {
            window.files().open(parser.positionalArguments());
        } else if (parser.isSet(example)) {
            window.files().openExample(parser.value(example));
        }
    });
    return QApplication::exec();
}
