#pragma once

#include <QObject>
#include <functional>
#include <memory>

#include "core/schedule/plan.h"
#include "ui/widgets/dialogs.h"

namespace millrace {

struct Actions;
class Document;

/// Takes the document's shop and plan out to files.
class ExportController : public QObject {
    Q_OBJECT

public:
    ExportController(Document& document, const Actions& actions, QWidget* window);

signals:
    void notice(const QString& text);

private:
    void exportChart();
    void exportSchedule();
    void exportShop();

    /// Null if the plan is out of date and the user does not want it all the same.
    std::shared_ptr<const Plan> planToExport();
    /// Asks for a name that ends in `suffix`, and has `write` write to it.
    void exportAs(const QString& title, const QString& suffix, const QList<FileKind>& kinds,
                  const std::function<void(const std::string& path)>& write);

    Document& document_;
    QWidget* window_;
};

}  // namespace millrace
