#pragma once

#include <QObject>
#include <functional>
#include <memory>

#include "core/schedule/plan.h"
#include "ui/export/export_form.h"
#include "ui/widgets/dialogs.h"

namespace millrace {

struct Actions;
class Document;
class GanttView;
class SearchRunner;

/// Takes the document's shop and plan out to files.
class ExportController : public QObject {
    Q_OBJECT

public:
    /// `chart` lends its rows and colours as the first choice.
    ExportController(Document& document, const SearchRunner& runner, const GanttView& chart,
                     const Actions& actions, QWidget* window);

signals:
    void notice(const QString& text);

private:
    void showDialog(ExportForm::Kind kind, bool forPrinting);
    void exportSchedule();
    void exportShop();

    /// Null if the plan is out of date and the user does not want it all the same.
    std::shared_ptr<const Plan> planToExport();
    /// Asks for a name that ends in `suffix`, and has `write` write to it.
    void exportAs(const QString& title, const QString& suffix, const QList<FileKind>& kinds,
                  const std::function<void(const std::string& path)>& write);

    Document& document_;
    const GanttView& chart_;
    QWidget* window_;
};

}  // namespace millrace
