#pragma once

#include "core/schedule/schedule.h"

namespace millrace {

/// The longest job first, by its quickest machines: the order in which NEH inserts. Under the tardiness
/// objective, the earliest due time first.
JobOrder insertionOrder(const Instance& instance);

/// Orders that rules of thumb give at once: as listed, by urgency, by where a job's work lies, and by family.
std::vector<JobOrder> firstOrders(const Instance& instance);

}  // namespace millrace
