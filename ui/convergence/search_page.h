#pragma once

#include <QWidget>
#include <optional>

#include "ui/document/search_frame.h"

class QLabel;
class QSlider;

namespace millrace {

class ConvergencePlot;
class Document;
class GanttView;
class ProbabilityGrid;
class SearchRunner;

/// The search at work, for the researcher. The pace holds only while this page shows, since it is for
/// watching.
class SearchPage : public QWidget {
    Q_OBJECT

public:
    SearchPage(Document& document, SearchRunner& runner, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* makePaceControl();
    void applyPace();
    void draw();

    SearchRunner& runner_;
    QSlider* pace_;
    QLabel* paceLabel_;
    ProbabilityGrid* grid_;
    ConvergencePlot* curves_;
    GanttView* gantt_;
    std::optional<SearchFrame> frame_;
};

}  // namespace millrace
