#pragma once

#include "core/schedule/schedule.h"

namespace millrace {

/// The order in which NEH inserts the jobs: first the job whose term in the cost begins earliest, and among
/// equals the longest job, by its quickest machines.
JobOrder insertionOrder(const Instance& instance);

/// Orders that rules of thumb give at once: as listed, by urgency, by where a job's work lies, and by family.
std::vector<JobOrder> firstOrders(const Instance& instance);

/// One of tuning::rounds::kAllowances.size() orders for aims that have job terms. Later ones expect more
/// setups and waiting, and so give up more jobs as late.
JobOrder orderByLoad(const Instance& instance, std::size_t variant);

}  // namespace millrace
