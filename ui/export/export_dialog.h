#pragma once

#include <QDialog>
#include <QTimer>

#include "ui/export/export_form.h"

namespace millrace {

class PagePreview;

/// Previews the chart or the dispatch lists, and saves, prints or copies them.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// `suggestedName` is a path without an ending.
    ExportDialog(std::shared_ptr<const Plan> plan, ExportForm* form, QString suggestedName, bool forPrinting,
                 QWidget* parent);

signals:
    void notice(const QString& text);

private:
    void refresh();
    /// With what is still being typed. False if that leaves nothing to export.
    bool commitChoices();
    void save();
    void print();

    std::shared_ptr<const Plan> plan_;
    ExportForm* form_;
    QString suggestedName_;
    PagePreview* preview_;
    QPushButton* save_;
    QPushButton* print_;
    QPushButton* copy_;
    QTimer delay_;
};

/// Throws InputError.
void copyChart(std::shared_ptr<const Plan> plan, const GanttExport& options);

}  // namespace millrace
