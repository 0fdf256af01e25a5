#pragma once

#include "core/schedule/bound/least_times.h"

namespace millrace {

/// No makespan is shorter than a resource needs for all the processing that holds it.
Ticks boundByCrews(const LeastTimes& least);

}  // namespace millrace
