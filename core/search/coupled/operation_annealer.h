#pragma once

#include "core/schedule/coupled/list_evaluator.h"
#include "core/search/coupled/insertion_guide.h"
#include "core/search/local/local_search.h"
#include "core/search/local/pursuit.h"

namespace millrace {

/// Simulated annealing on the operation list of a coupled shop. It moves operations and whole jobs, and forms
/// and parts loads. Many of its moves are on the critical path.
class OperationAnnealer : public LocalSearch {
public:
    /// The first `kept` of the aims may not get worse.
    OperationAnnealer(const SearchSpace& space, double heat, const Aims& aims, std::size_t kept);

    void startFrom(const Solution& solution) override;
    void advance(Budget& budget, Random& random) override;
    std::optional<Solution> takeImprovement() override;
    std::optional<Solution> current() override;

private:
    StageId stageOf(const Step& step) const { return instance_.stageOf(step.machine); }
    /// Beside the cost, it favours plans whose operations end early and keep the machines busy for less time.
    double energy(const Cost& cost, const ShopFloor::Totals& totals, double progress) const;
    /// Makes the plan that the evaluator holds the current one.
    void accept(Random& random);
    void sortList(Random& random);

    /// These change trial_ at that position, and return whether they did.
    bool propose(double temperature, Random& random);
    bool moveToRoom(std::size_t at, double temperature, Random& random);
    bool moveOperation(std::size_t at, Random& random);
    bool moveInList(std::size_t at, Random& random);
    bool joinLoad(std::size_t at, Random& random);
    bool moveJob(std::size_t at, Random& random);
    bool swapJobs(std::size_t at, Random& random);
    /// The position of another step at the same stage, most often a near one.
    std::optional<std::size_t> neighbour(std::size_t at, Random& random) const;

    const Instance& instance_;
    Aims aims_;
    Pursuit pursuit_;
    double hottest_;
    ListEvaluator evaluator_;
    InsertionGuide guide_;
    double guidedShare_;

    OperationList list_;
    OperationList trial_;
    OperationTimes times_;  ///< Of list_, in its order.
    Cost cost_;
    ShopFloor::Totals totals_;
    std::vector<std::size_t> critical_;  ///< Positions.
    std::size_t acceptedSinceSorting_ = 0;
    Cost bestCost_;
    OperationTimes improvement_;
};

/// Retiming for a shop that is not coupled, and otherwise an OperationAnnealer.
std::unique_ptr<LocalSearch> makeExactAnnealer(const SearchSpace& space, double heat, const Aims& aims,
                                               std::size_t kept);

}  // namespace millrace
