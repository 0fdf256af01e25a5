#pragma once

#include "ui/chart/chart_frame.h"
#include "ui/chart/chart_model.h"
#include "ui/chart/colours.h"

class QPainter;

namespace millrace {

/// Draws arrows between the job and those that it comes after or before. Without a job it draws all arrows,
/// unless they are too many to read.
void paintAfterArrows(QPainter& painter, const ChartModel& model, const ChartFrame& frame,
                      const ChartTheme& theme, std::optional<JobId> job);
bool hasFewAfterArrows(const Instance& instance);
void paintArrow(QPainter& painter, QLineF line, QColor colour);

/// Draws a bracket over each time in which the job may wait, where that has a limit.
void paintWaitLimits(QPainter& painter, const ChartModel& model, const ChartFrame& frame,
                     const ChartTheme& theme, JobId job);

}  // namespace millrace
