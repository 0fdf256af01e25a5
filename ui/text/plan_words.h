#pragma once

#include <QString>
#include <QStringList>

#include "core/schedule/plan.h"

namespace millrace {

/// "at most 2.1% above the optimum", or that the makespan is the shortest possible.
QString boundWords(const Plan& plan);

/// Makespan, finish, lateness and bound on one line.
QString planSummary(const Plan& plan);

/// What a tooltip says of an operation, a line each.
QStringList describeOperation(const Plan& plan, const ScheduledOperation& operation);

}  // namespace millrace
