#include "ui/convergence/convergence_plot.h"

namespace millrace {

ConvergencePlot::ConvergencePlot(QWidget* parent) : LinePlotView(parent) {
    setAccessibleName(tr("Convergence curves"));
    clear();
}

void ConvergencePlot::clear() {
    showCourse({}, CourseAxis::Evaluations, {});
}

void ConvergencePlot::showCourse(const RunCourse& course, CourseAxis axis,
                                 const std::vector<RunCourse>& earlier) {
    setPlot(convergencePlot(course, axis, earlier));
}

}  // namespace millrace
