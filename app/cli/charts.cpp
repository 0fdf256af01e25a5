#include "app/cli/charts.h"

#include <QGuiApplication>
#include <array>
#include <iostream>

#include "ui/paper/gantt_file.h"
#include "ui/text/strings.h"

namespace millrace::cli {

void writeChart(const PlanOutputs& outputs, const std::shared_ptr<const Plan>& plan,
                const std::string& input) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");  // a desktop's theme may want a display
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        // Qt misses the desktop's runtime folder on a server, although a chart has no use for it.
        if (!message.startsWith("QStandardPaths")) std::cerr << message.toStdString() << '\n';
    });
    std::string name = "millrace-cli";
    std::array<char*, 2> arguments{name.data(), nullptr};
    int count = 1;
    const QGuiApplication application(count, arguments.data());
    installTranslations();

    GanttExport options;
    options.title =
        shown(plan->shop().name.empty() ? std::filesystem::path(input).stem().string() : plan->shop().name);
    writeGanttFile(outputs.gantt, plan, options);
}

}  // namespace millrace::cli
