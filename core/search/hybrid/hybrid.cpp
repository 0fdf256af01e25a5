#include "core/search/hybrid/hybrid.h"

#include <algorithm>
#include <utility>

#include "core/search/first_orders.h"
#include "core/search/hybrid/recipe.h"
#include "core/search/local/iterated_greedy.h"
#include "core/search/local/order_annealer.h"
#include "core/search/local/retiming_annealer.h"
#include "core/search/sampling.h"
#include "core/search/soft/sequence_annealer.h"
#include "core/search/team.h"

namespace millrace {
namespace {

using Member = Team::Member;

constexpr int kRegroupings = 12;

class Hybrid {
public:
    Hybrid(Run& run, const SolveSettings& settings, const Sequences& pinned, Random& random)
        : run_(run),
          settings_(settings),
          space_(run.instance(), pinned),
          model_(run.instance().jobs().size()),
          team_(run, settings.threads, random),
          random_(random),
          drafts_(team_.members().size()) {}

    void search() {
        for (double duration = 0, left = team_.left(); left > 0; left = team_.left()) {
            duration = nextRoundDuration(space_, duration, left);
            if (!playRound(planRound(space_, settings_.hybrid, round_, duration))) break;
        }

        // The threads stop a little short of an evaluation limit, so as never to pass it.
        while (!run_.finished()) evaluatePinned(run_, space_.pinned, propose(random_));
        if (open_) report();
    }

    static void evaluatePinned(Run& run, const Sequences& pinned, JobOrder order) {
        Sequences sequences = Decoder(run.instance(), pinned).sequences(order);
        run.count(1);
        run.offer({std::move(order), Schedule(run.instance(), sequences).cost()}, sequences);
    }

private:
    bool playRound(const std::vector<Phase>& phases) {
        team_.each([&](Member& member) { drafts_[member.index] = beginning(member, phases.front()); });
        restarted_ = round_++ > 0;
        for (const Phase& phase : phases) {
            if (!playPhase(phase, &phase != phases.data())) return false;
        }
        // The newest wins a tie, so that the model does not settle on the first of many equal plans.
        for (const DraftPlan& draft : drafts_) elite_.insert(elite_.begin(), {draft.order, draft.cost});
        std::ranges::stable_sort(elite_, {}, &Candidate::cost);
        elite_.resize(std::min(elite_.size(), settings_.edaGm.populationSize));
        return true;
    }

    JobOrder propose(Random& random) const {
        if (!settings_.hybrid.model) return randomOrder(model_.size(), random);
        return guidedMutation(model_, run_.best().order, settings_.edaGm.alpha, random);
    }

    /// A round too short to work up a new start goes on from the best plan.
    DraftPlan beginning(Member& member, const Phase& first) const {
        const bool onOrders = first.method == Method::OrderAnnealing || first.method == Method::Greedy;
        if (!onOrders || first.heat < 1 || (round_ == 0 && member.index == 0))
            return {run_.bestSequences(), run_.best().order, run_.best().cost};
        member.effort.addEvaluations(1);
        return OrderJudge(space_).draft(propose(member.random));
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
        return std::make_unique<RetimingAnnealer>(space_, phase.heat);
    }

    bool playPhase(const Phase& phase, bool follows) {
        if (follows && phase.joint)
            std::ranges::fill(drafts_, DraftPlan(std::ranges::min(drafts_, {}, &DraftPlan::cost)));
        team_.each([&](Member& member) {
            member.search = nullptr;
            member.search = makeSearch(phase);
            member.search->startFrom(drafts_[member.index]);
        });
        const double parts = phase.joint ? kRegroupings : 1;
        for (int part = 0; part < parts; ++part) {
            if (part > 0) regroup();
            if (!team_.work(phase.duration / parts, part / parts, (part + 1) / parts,
                            [this] { return meet(); }))
                return false;
        }
        return true;
    }

    /// The worse half of the threads goes on from where the better half stands.
    void regroup() {
        std::vector<std::pair<DraftPlan, Member*>> standing;
        for (Member& member : team_.members())
            standing.emplace_back(member.search->current().value(), &member);
        std::ranges::stable_sort(standing, {}, [](const auto& entry) { return entry.first.cost; });
        for (std::size_t i = 0; i < standing.size() / 2; ++i)
            standing[standing.size() - 1 - i].second->search->startFrom(standing[i].first);
    }

    bool meet() {
        for (Member& member : team_.members()) {
            DraftPlan& draft = drafts_[member.index];
            if (member.found && member.found->cost < draft.cost) draft = std::move(*member.found);
        }
        return report();
    }

    /// The model learns from the best plans of earlier rounds, and from each thread's best in this one.
    bool report() {
        std::vector<Candidate> population = elite_;
        for (const DraftPlan& draft : drafts_) {
            if (round_ > 0) population.push_back({draft.order, draft.cost});
        }
        if (population.empty()) population.push_back(run_.best());
        model_.update(population, settings_.edaGm.beta);
        return open_ = run_.report(population, model_, std::exchange(restarted_, false));
    }

    Run& run_;
    const SolveSettings& settings_;
    const SearchSpace space_;
    ProbabilityModel model_;
    Team team_;
    Random& random_;
    std::vector<DraftPlan> drafts_;  ///< Each thread's best plan of the round.
    std::vector<Candidate> elite_;
    std::size_t round_ = 0;
    bool restarted_ = false;
    bool open_ = true;  ///< The observer has not yet had the last report.
};

}  // namespace

void hybrid(Run& run, const SolveSettings& settings, const Start& start, Random& random) {
    if (start.plan) {
        const DraftPlan given = makeDraft(run.instance(), *start.plan);
        run.count(1);
        run.offer({given.order, given.cost}, given.sequences);
    }
    for (JobOrder& order : firstOrders(run.instance())) {
        if (!run.finished()) Hybrid::evaluatePinned(run, start.pinned, std::move(order));
    }
    if (run.report({&run.best(), 1}, ProbabilityModel(run.instance().jobs().size())))
        Hybrid(run, settings, start.pinned, random).search();
}

}  // namespace millrace
