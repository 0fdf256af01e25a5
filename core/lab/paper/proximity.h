#pragma once

#include "core/base/random.h"
#include "core/lab/paper_set.h"
#include "core/lab/report/report.h"
#include "core/schedule/schedule.h"

namespace millrace {

/// Section 3: do good job orders have good neighbours?
struct Proximity {
    /// Of random orders, in ascending order.
    std::vector<double> makespans;
    /// For each of those, the mean makespan of its neighbours.
    std::vector<double> neighbours;
};

/// A copy that differs in a tenth of its positions, and in at least two where there are two.
JobOrder neighbourOf(JobOrder order, Random& random);

Proximity measureProximity(const Instance& instance, std::size_t orders, std::size_t neighbours,
                           std::uint64_t seed, const std::stop_token& stop = {});

/// Figure 1 on eight shops of the paper's set. Nothing if it was stopped.
std::optional<ReportSection> proximitySection(std::uint64_t seed, std::size_t neighbours,
                                              const LabControl& control);

}  // namespace millrace
