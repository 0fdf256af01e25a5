#include "core/search/hybrid/hybrid.h"

#include <algorithm>
#include <utility>

#include "core/search/accelerators/smooth/sequence_annealer.h"
#include "core/search/first_orders.h"
#include "core/search/hybrid/rounds.h"
#include "core/search/hybrid/tie_breaking.h"
#include "core/search/local/iterated_greedy.h"
#include "core/search/local/order_annealer.h"
#include "core/search/local/retiming_annealer.h"
#include "core/search/sampling.h"
#include "core/search/tuning.h"
#include "core/search/workers.h"

namespace millrace {
namespace {

using Worker = Workers::Worker;

class Hybrid {
public:
    Hybrid(Run& run, const SolveSettings& settings, const SearchSpace& space, Random& random)
        : run_(run),
          settings_(settings),
          space_(space),
          model_(run.instance().jobs().size()),
          workers_(run, settings.threads, random),
          random_(random),
          bests_(workers_.all().size()) {}

    void search() {
        for (double duration = 0, left = workers_.left(); left > 0; left = workers_.left()) {
            duration = nextRoundDuration(space_, duration, left);
            if (!runRound(planRound(space_, settings_.hybrid, round_, duration, metAims()))) break;
        }

        // The workers stop a little short of an evaluation limit, so as never to pass it.
        while (!run_.finished()) evaluatePinned(run_, space_.pinned, propose(random_));
        if (open_) report();
    }

    static void evaluatePinned(Run& run, const Sequences& pinned, JobOrder order) {
        Sequences sequences = Decoder(run.instance(), pinned).sequences(order);
        run.count(1);
        run.offer({std::move(order), Schedule(run.instance(), sequences).cost()}, sequences);
    }

private:
    /// How many aims, from the first on, are at their lower bounds.
    std::size_t metAims() const {
        const auto& best = run_.best().cost.ranked;
        const Cost bound = run_.lowerBound();
        return std::ranges::mismatch(best, bound.ranked, std::less_equal()).in1 - best.begin();
    }

    bool runRound(const std::vector<Phase>& phases) {
        workers_.each([&](Worker& worker) { bests_[worker.index] = beginning(worker, phases.front()); });
        restarted_ = round_++ > 0;
        for (const Phase& phase : phases) {
            if (!runPhase(phase, &phase != phases.data())) return false;
        }
        // The newest wins a tie, so that the model does not converge on the first of many equal plans.
        for (const Solution& solution : bests_)
            elite_.insert(elite_.begin(), {solution.order, solution.cost});
        std::ranges::stable_sort(elite_, {}, &Candidate::cost);
        elite_.resize(std::min(elite_.size(), settings_.edaGm.populationSize));
        return true;
    }

    JobOrder propose(Random& random) const {
        if (!settings_.hybrid.model) return randomOrder(model_.size(), random);
        return guidedMutation(model_, run_.best().order, settings_.edaGm.alpha, random);
    }

    /// A worker's first solution of a round. A round that is too short to improve a new order goes on from
    /// the best plan.
    Solution beginning(Worker& worker, const Phase& first) const {
        const bool onOrders = first.method == Method::OrderAnnealing || first.method == Method::Greedy;
        if (!onOrders || first.heat < 1 || (round_ == 0 && worker.index == 0))
            return {run_.bestSequences(), run_.best().order, run_.best().cost};
        worker.budget.addEvaluations(1);
        return OrderEvaluator(space_).solutionOf(propose(worker.random));
    }

    std::unique_ptr<LocalSearch> makeSearch(const Phase& phase) const {
        switch (phase.method) {
            case Method::OrderAnnealing: return std::make_unique<OrderAnnealer>(space_, phase.heat);
            case Method::Greedy:
                return std::make_unique<IteratedGreedy>(space_, IteratedGreedy::Scope::Improve);
            case Method::PassingGreedy:
                return std::make_unique<IteratedGreedy>(space_, IteratedGreedy::Scope::ImproveWithPassing);
            case Method::SequenceAnnealing:
                return std::make_unique<SequenceAnnealer>(space_, phase.heat, settings_.hybrid.jobSwaps);
            case Method::Retiming: break;
        }
        return std::make_unique<RetimingAnnealer>(space_, phase.heat, space_.aims, phase.keptAims);
    }

    bool runPhase(const Phase& phase, bool follows) {
        if (follows && phase.joint) std::ranges::fill(bests_, std::ranges::min(bests_, {}, &Solution::cost));
        workers_.each([&](Worker& worker) {
            worker.search = nullptr;
            worker.search = makeSearch(phase);
            worker.search->startFrom(bests_[worker.index]);
        });
        const double parts = phase.joint ? tuning::rounds::kRegroupings : 1;
        for (int part = 0; part < parts; ++part) {
            if (part > 0) regroup();
            if (!workers_.work(phase.duration / parts, part / parts, (part + 1) / parts,
                               [this] { return synchronise(); }))
                return false;
        }
        return true;
    }

    /// The worse half of the workers goes on from where the better half stands.
    void regroup() {
        std::vector<std::pair<Solution, Worker*>> standing;
        for (Worker& worker : workers_.all())
            standing.emplace_back(worker.search->current().value(), &worker);
        std::ranges::stable_sort(standing, {}, [](const auto& entry) { return entry.first.cost; });
        for (std::size_t i = 0; i < standing.size() / 2; ++i)
            standing[standing.size() - 1 - i].second->search->startFrom(standing[i].first);
    }

    bool synchronise() {
        for (Worker& worker : workers_.all()) {
            Solution& solution = bests_[worker.index];
            if (worker.found && worker.found->cost < solution.cost) solution = std::move(*worker.found);
        }
        return report();
    }

    /// The model learns from the best plans of earlier rounds, and from each worker's best in this one.
    bool report() {
        std::vector<Candidate> population = elite_;
        for (const Solution& solution : bests_) {
            if (round_ > 0) population.push_back({solution.order, solution.cost});
        }
        if (population.empty()) population.push_back(run_.best());
        model_.update(population, settings_.edaGm.beta);
        open_ = run_.report(population, model_, std::exchange(restarted_, false));
        return open_;
    }

    Run& run_;
    const SolveSettings& settings_;
    const SearchSpace& space_;
    ProbabilityModel model_;
    Workers workers_;
    Random& random_;
    std::vector<Solution> bests_;  ///< Each worker's best plan of the round.
    std::vector<Candidate> elite_;
    std::size_t round_ = 0;
    bool restarted_ = false;
    bool open_ = true;  ///< The observer has not yet had the last report.
};

}  // namespace

void hybrid(Run& run, const SolveSettings& settings, const Start& start, Random& random) {
    // Building the space takes time in a large shop, so it waits until the first plan is shown.
    std::optional<SearchSpace> built;
    const auto space = [&]() -> const SearchSpace& {
        return built ? *built : built.emplace(run.instance(), start.pinned);
    };
    // Between equal plans, a search that goes on from a plan prefers the one that moves less.
    if (!start.plan && settings.hybrid.retiming) breakTiesAtTheEnd(run, space, random);
    if (start.plan) {
        const Solution given = makeSolution(run.instance(), *start.plan);
        run.count(1);
        run.offer({given.order, given.cost}, given.sequences);
    }
    for (JobOrder& order : firstOrders(run.instance())) {
        if (!run.finished()) Hybrid::evaluatePinned(run, start.pinned, std::move(order));
    }
    if (run.report({&run.best(), 1}, ProbabilityModel(run.instance().jobs().size())))
        Hybrid(run, settings, space(), random).search();
}

}  // namespace millrace
