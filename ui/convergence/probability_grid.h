#pragma once

#include <QWidget>
#include <memory>

#include "ui/document/search_frame.h"

class QCPColorMap;
class QCustomPlot;

namespace millrace {

/// The picture of the paper's section 6: positions from top to bottom, jobs from left to right, and darker
/// for more probable.
class ProbabilityGrid : public QWidget {
    Q_OBJECT

public:
    explicit ProbabilityGrid(QWidget* parent = nullptr);

    void showFrame(const SearchFrame& frame);
    /// An empty grid for that many jobs.
    void clear(std::size_t jobs);

    /// The middle of a cell of the last frame, in this widget.
    QPoint cellCentre(std::size_t row, std::size_t column) const;
    /// Position, job and probability; empty beside the cells.
    QStringList describe(QPoint point) const;

private:
    void draw();
    void showToolTip(QPoint point);

    QCustomPlot* plot_;
    QCPColorMap* map_;
    GridPicture picture_;
    std::shared_ptr<const Instance> instance_;
};

}  // namespace millrace
