#pragma once

#include "core/lab/analysis/run_plots.h"

/// The plots of one run with their titles and captions, to export.
namespace millrace {

/// The shop, the run and the iteration.
Text frameName(const Recording& recording, std::size_t frame);

Figure gridFigure(const Recording& recording, std::size_t frame, const GridLook& look);
Figure convergenceFigure(const Recording& recording, CourseAxis axis,
                         const std::vector<RunCourse>& earlier = {});
Figure entropyFigure(const Recording& recording);
/// The paper's Figure 2: nine grids at even steps through the first convergence.
Figure nineGridsFigure(const Recording& recording, const GridLook& look = {});
/// One picture of an animation: the grid beside the curves.
Figure animationFrame(const Recording& recording, std::size_t frame, const GridLook& look);

/// At most `count` of the frames from `first` to `last`, at even steps and with both ends.
std::vector<std::size_t> evenFrames(std::size_t first, std::size_t last, std::size_t count);

}  // namespace millrace
