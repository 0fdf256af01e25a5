#pragma once

#include <QWidget>

#include "ui/document/search_frame.h"

class QCPGraph;
class QCustomPlot;

namespace millrace {

/// The best and the population's mean cost against evaluations, with the lower bound and the restarts.
class ConvergencePlot : public QWidget {
    Q_OBJECT

public:
    explicit ConvergencePlot(QWidget* parent = nullptr);

    void showFrame(const SearchFrame& frame);
    void clear();

private:
    QCustomPlot* plot_;
    QCPGraph* restarts_;
    QCPGraph* population_;
    QCPGraph* bound_;
    QCPGraph* best_;
};

}  // namespace millrace
