#include "app/cli/offscreen.h"

#include <QApplication>
#include <array>
#include <iostream>

#include "ui/text/strings.h"

namespace millrace::cli {

void withOffscreenQt(const std::function<void()>& draw) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");  // a desktop's theme may want a display
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        // Qt misses the desktop's runtime folder on a server, although a chart has no use for it.
        if (!message.startsWith("QStandardPaths")) std::cerr << message.toStdString() << '\n';
    });
    std::string name = "millrace-cli";
    std::array<char*, 2> arguments{name.data(), nullptr};
    int count = 1;
    const QApplication application(count, arguments.data());
    installTranslations();
    draw();
}

}  // namespace millrace::cli
