#pragma once

#include <QWidget>

class QLabel;

namespace millrace {

class Document;
class GanttView;
class SearchRunner;

/// The plan, for the planner. During a search it shows the best so far.
class SchedulePage : public QWidget {
    Q_OBJECT

public:
    SchedulePage(Document& document, SearchRunner& runner, QWidget* parent = nullptr);

    /// For the View menu.
    const QList<QAction*>& viewActions() const { return viewActions_; }

signals:
    void solveWanted();

private:
    GanttView* view_;
    QList<QAction*> viewActions_;
};

}  // namespace millrace
