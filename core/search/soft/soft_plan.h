#pragma once

#include "core/search/soft/soft_shop.h"

namespace millrace {

/// Machine sequences with the weight of all paths to and from each operation.
struct SoftPlan {
    using Sequence = std::vector<std::int32_t>;
    struct Stage {
        std::vector<Sequence> sequences;  ///< [machine]
        // Each [job], and also set for a job that skips the stage.
        std::vector<double> arrival;  ///< Of the paths to its arrival here.
        std::vector<double> end;      ///< Of those to its end here.
        std::vector<double> onward;   ///< Of those from its start here.
        std::vector<double> entry;    ///< Of those from its arrival here.
        std::vector<double> exit;     ///< Of those that go on with the job after its end here.
    };

    explicit SoftPlan(const SoftShop& soft);

    void assign(const Sequences& given);
    Sequences sequences() const;

    /// Stage k's ends from its arrivals, and those as the next stage's arrivals.
    void passForward(std::size_t k);
    /// Stage k's entries from its exits, and those as the exits of the stage before.
    void passBackward(std::size_t k);
    void passAllForward();
    /// Takes the last stage's exits from the slopes of the energy.
    void turnAround();
    void passAllBackward();

    const std::vector<double>& completions() const { return stages.back().end; }

    const SoftShop& shop;
    std::vector<Stage> stages;
    /// The weight of all paths at the turn: 1 for the makespan, and about 1 for each job that is late.
    double mass = 1;
};

/// The cost of the sequences on the flat shop, with true maxima.
Cost flatCost(const FlatShop& shop, const SoftPlan& plan);

}  // namespace millrace
