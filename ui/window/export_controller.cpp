#include "ui/window/export_controller.h"

#include <QAction>
#include <QDir>
#include <QMessageBox>

#include "core/io/export/schedule_sheets.h"
#include "core/io/export/shop_sheets.h"
#include "core/io/file.h"
#include "ui/document/document.h"
#include "ui/document/search_runner.h"
#include "ui/export/export_dialog.h"
#include "ui/gantt/gantt_view.h"
#include "ui/text/strings.h"
#include "ui/widgets/number_box.h"
#include "ui/window/actions.h"

namespace millrace {

ExportController::ExportController(Document& document, const SearchRunner& runner, const GanttView& chart,
                                   const Actions& actions, QWidget* window)
    : QObject(window), document_(document), chart_(chart), window_(window) {
    const auto enable = [&] {
        // During a search the window shows another plan than the document's.
        const bool shown = document.plan() && runner.state() == SearchRunner::State::Idle;
        for (QAction* action : {actions.exportChart, actions.exportDispatch, actions.copyChart, actions.print,
                                actions.exportSchedule})
            action->setEnabled(shown);
        actions.exportShop->setEnabled(document.isOpen());
    };
    enable();
    connect(&document, &Document::planChanged, this, enable);
    connect(&runner, &SearchRunner::stateChanged, this, enable);
    connect(actions.exportChart, &QAction::triggered, this,
            [this] { showDialog(ExportForm::Kind::ChartPdf, false); });
    connect(actions.exportDispatch, &QAction::triggered, this,
            [this] { showDialog(ExportForm::Kind::ListsPdf, false); });
    connect(actions.print, &QAction::triggered, this,
            [this] { showDialog(ExportForm::Kind::ChartPdf, true); });
    connect(actions.copyChart, &QAction::triggered, this, [this] {
        const auto plan = planToExport();
        if (!plan) return;
        copyChart(plan, {.chart = chart_.options(), .title = document_.title()});
        emit notice(tr("The chart is on the clipboard."));
    });
    connect(actions.exportSchedule, &QAction::triggered, this, &ExportController::exportSchedule);
    connect(actions.exportShop, &QAction::triggered, this, &ExportController::exportShop);
}

std::shared_ptr<const Plan> ExportController::planToExport() {
    commitTyping();
    const QString question =
        tr("The shop has changed since this plan was made. Export the old plan all the same?");
    if (document_.planIsOutOfDate() &&
        QMessageBox::question(window_, tr("Plan Out of Date"), question) != QMessageBox::Yes)
        return nullptr;
    return document_.plan();
}

void ExportController::exportAs(const QString& title, const QString& suffix, const QList<FileKind>& kinds,
                                const std::function<void(const std::string&)>& write) {
    const QString done = millrace::exportAs(
        window_, title, suggestedName(document_.path(), document_.title()) + suffix, kinds, write);
    if (!done.isEmpty()) emit notice(done);
}

void ExportController::showDialog(ExportForm::Kind kind, bool forPrinting) {
    const auto plan = planToExport();
    if (!plan) return;
    std::optional<Span> onScreen;
    if (chart_.isVisible() && chart_.plan() == plan) {
        const TimeAxis& axis = chart_.chart()->model().axis();
        onScreen = {axis.time(chart_.frame().visible().begin), axis.time(chart_.frame().visible().end)};
    }
    auto* form =
        new ExportForm(*plan, {.chart = chart_.options(), .title = document_.title()}, onScreen, kind);
    ExportDialog dialog(plan, form, suggestedName(document_.path(), document_.title()), forPrinting, window_);
    connect(&dialog, &ExportDialog::notice, this, &ExportController::notice);
    dialog.exec();
}

void ExportController::exportSchedule() {
    const auto plan = planToExport();
    if (!plan) return;
    exportAs(tr("Export Schedule"), tr(" schedule"), {{tr("Excel workbook"), "xlsx"}, {tr("CSV"), "csv"}},
             [&](const std::string& path) {
                 writeFile(path, extensionOf(path) == ".csv" ? writeScheduleCsv(*plan)
                                                             : writeScheduleXlsx(*plan, translatePattern));
             });
}

void ExportController::exportShop() {
    commitTyping();
    exportAs(tr("Export Shop"), tr(" shop"), {{tr("Excel workbook"), "xlsx"}},
             [&](const std::string& path) { writeFile(path, writeShopXlsx(document_.shop())); });
}

}  // namespace millrace
