#pragma once

#include <cstdint>
#include <span>

#include "core/search/probability_model.h"

namespace millrace {

/// A search after one iteration. It refers to the search's own state, so it holds only during the call.
struct Progress {
    std::uint64_t iteration;
    std::uint64_t evaluations;
    double seconds;
    Cost lowerBound;
    const Candidate& best;
    std::span<const Candidate> population;
    const ProbabilityModel& model;
    bool restarted;  ///< The population was drawn afresh in this iteration.
    bool last;
    /// The best plan, where it is not simply the best order decoded.
    const Sequences* sequences = nullptr;
    const OperationTimes* times = nullptr;  ///< Set beside the sequences in a coupled shop.
};

/// Watches a search, on the search's thread.
class Observer {
public:
    virtual ~Observer() = default;

    /// Called for the first population, as iteration 0, and after every iteration. It may block to hold the
    /// search, and returns for how many seconds it did: those do not count against the time limit.
    virtual double observe(const Progress& progress) = 0;

    /// An algorithm without a model paints one of its population, but only for an observer that looks at it.
    virtual bool wantsModel() const { return true; }
};

}  // namespace millrace
