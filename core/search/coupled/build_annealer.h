#pragma once

#include "core/schedule/coupled/builder.h"
#include "core/search/local/local_search.h"
#include "core/search/local/pursuit.h"

namespace millrace {

/// Simulated annealing on the job order of a coupled shop, through the Builder.
///
/// Any change upsets all later jobs. So a long order is annealed in a window that moves from its first job to
/// its last as the budget progresses. The jobs after the window are not built: what they would pay for a
/// delay is estimated from when the machines become free.
class BuildAnnealer : public LocalSearch {
public:
    /// `duration` is the work time that it will get.
    BuildAnnealer(const SearchSpace& space, double heat, double duration);

    void startFrom(const Solution& solution) override;
    void advance(Budget& budget, Random& random) override;
    std::optional<Solution> takeImprovement() override;

private:
    /// Of the jobs up to the window's end. It is infinite if they cannot be built.
    double energyOf(const JobOrder& order, Budget& budget);
    /// Builds the whole order, in order to note it and to price delays.
    void buildAll(const JobOrder& order);
    void moveWindow(std::size_t index, Budget& budget);
    void change(JobOrder& order, Random& random) const;

    const SearchSpace& space_;
    Pursuit pursuit_;
    double hottest_;
    Builder builder_;
    std::size_t length_;   ///< Of the window.
    std::size_t windows_;  ///< Its places.

    std::optional<std::size_t> window_;
    std::size_t first_ = 0;
    std::size_t stop_ = 0;
    double price_ = 0;  ///< Of a tick by which all machines are free later.
    IdVector<JobId, double> lateWeights_;
    JobOrder order_;
    double energy_ = 0;
    JobOrder bestInWindow_;
    double leastEnergy_ = 0;
    bool changed_ = false;  ///< Since the whole order was built.
    Cost bestCost_ = Cost::worst();
    JobOrder improvement_;
};

}  // namespace millrace
