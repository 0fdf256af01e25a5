#include "ui/window/export_controller.h"

#include <QAction>
#include <QWidget>

#include "ui/document/document.h"
#include "ui/paper/gantt_file.h"
#include "ui/widgets/dialogs.h"
#include "ui/window/actions.h"

namespace millrace {

ExportController::ExportController(Document& document, const Actions& actions, QWidget* window)
    : QObject(window), document_(document), window_(window) {
    const auto enable = [&] { actions.exportChart->setEnabled(document.plan() != nullptr); };
    enable();
    connect(&document, &Document::planChanged, this, enable);
    connect(actions.exportChart, &QAction::triggered, this, &ExportController::exportChart);
}

void ExportController::exportChart() {
    const auto plan = document_.plan();
    GanttExport options;
    options.title = document_.title();
    const QString path =
        askSavePath(window_, tr("Export Gantt Chart"), QString(options.title).replace('/', '-'),
                    {{tr("PDF document"), "pdf"}, {tr("PNG picture"), "png"}, {tr("SVG drawing"), "svg"}});
    if (path.isEmpty()) return;
    if (attempt(window_, tr("The chart could not be exported."),
                [&] { writeGanttFile(path.toStdString(), plan, options); }))
        emit exported(path);
}

}  // namespace millrace
