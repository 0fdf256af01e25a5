#pragma once

#include <QTabWidget>

#include "core/lab/report/report.h"
#include "ui/widgets/dialogs.h"

namespace millrace {

/// A report, with a tab for each section.
class ReportView : public QTabWidget {
    Q_OBJECT

public:
    explicit ReportView(const Report& report, QWidget* parent = nullptr);

signals:
    void notice(const QString& text);

private:
    QWidget* makeSection(const ReportSection& section);
    QWidget* makeTable(const ResultTable& table);
    QWidget* makeFigure(const Figure& figure);
    /// A title, and a button that exports what follows it.
    QLayout* makeHeading(const Text& title, const std::string& id, const QList<FileKind>& kinds,
                         std::function<void(const std::string&)> write);
};

}  // namespace millrace
