#pragma once

#include <QToolBar>

#include "ui/chart/chart_model.h"

class QComboBox;
class QLineEdit;
class QStringListModel;

namespace millrace {

class GanttEditor;

/// Rows, colours, folding, the critical path, finding a job and zoom, for one chart.
class ChartControls : public QToolBar {
    Q_OBJECT

public:
    explicit ChartControls(GanttEditor& chart, QWidget* parent = nullptr);

    /// For the View menu; null for a separator.
    const QList<QAction*>& menuActions() const { return menuActions_; }

private:
    void addChoices();
    void addFinder();
    void findNext();
    void followPlan();
    void offerFacts(std::vector<Fact> facts);
    void applyChoices();

    GanttEditor& chart_;
    QComboBox* colours_ = nullptr;
    QComboBox* labels_ = nullptr;
    QAction* labelChoice_ = nullptr;
    std::vector<Fact> facts_;
    QAction* fold_ = nullptr;
    QLineEdit* finder_ = nullptr;
    QStringListModel* completions_ = nullptr;
    std::weak_ptr<const Instance> named_;
    QList<QAction*> menuActions_;
};

}  // namespace millrace
