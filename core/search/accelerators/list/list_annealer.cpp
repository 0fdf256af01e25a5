#include "core/search/accelerators/list/list_annealer.h"

#include <cmath>

#include "core/base/portable_math.h"
#include "core/search/tuning.h"

namespace millrace {

ListAnnealer::ListAnnealer(const SearchSpace& space, double heat, std::size_t kept)
    : space_(space),
      heat_(heat),
      kept_(kept),
      list_(*space.list),
      profile_(list_),
      moves_(list_),
      meanDuration_(space.meanDuration * space.flat.coarseness),
      operationsPerJob_(static_cast<double>(list_.steps.size()) /
                        static_cast<double>(list_.shop.jobs.size())),
      reach_(list_.shop.hasChoices ? static_cast<std::size_t>(std::lerp(tuning::list::kReachWhenCold,
                                                                        tuning::list::kReachWhenHot, heat))
                                   : tuning::list::kReach),
      temperature_(tuning::list::kFirstTemperature * meanDuration_),
      best_(*space.list) {
    assert(space.list && kept < space.aims.list().size());
    list_.energy.terms = IdVector<JobId, ListEnergy::Term>(list_.shop.jobs.size());
}

void ListAnnealer::startFrom(const Solution& solution) {
    list_.order.clear();
    idleJobs_.clear();
    for (const JobId job : list_.shop.keepingPins(solution.order))
        (list_.stepsOf(job).empty() ? idleJobs_ : list_.order).push_back(job);
    if (solution.sequences.size() == 0) {
        chooseAllMachines();
    } else {
        list_.takeMachines(solution.sequences);
    }
    profile_.changed(0, list_.order.size());
    sweeping_ = false;
    noteCost();
}

void ListAnnealer::chooseAllMachines() {
    trial_ = list_.shop.initial;
    for (std::size_t position = 0; position < list_.order.size(); ++position) {
        list_.chooseMachines(position, trial_.data(), undo_);
        list_.time(position, position + 1, trial_.data());
    }
}

void ListAnnealer::weighAims(double progress) {
    namespace tuned = tuning::list;
    const Instance& instance = space_.instance;
    ListEnergy& energy = list_.energy;
    double perTickLate = 0;
    energy.perTickPastDeadline = 0;
    for (std::size_t rank = space_.aims.list().size(); rank-- > 0;) {
        const double weight = rank < kept_
                                  ? geometricBlend(tuned::kKeptAimAtFirst, tuned::kKeptAimAtLast, progress)
                              : rank == kept_ ? 1
                                              : 0;
        if (weight == 0) continue;
        switch (space_.aims.list()[rank]) {
            case Aim::WeightedTardiness: perTickLate += weight; break;
            case Aim::LateJobs:
                energy.perLateJob = weight * tuned::kLateJob * meanDuration_;
                perTickLate += weight * tuned::kLatenessOfLateJob;
                break;
            case Aim::SetupTime: energy.perTickOfSetup = weight; break;
            case Aim::FlowTime:
                energy.deadline = 0;
                energy.perTickPastDeadline = weight;
                break;
            case Aim::Makespan:
                energy.deadline = bestCost_.makespan.count -
                                  (rank < kept_ ? 0 : std::llround(tuned::kDeadlineLead * meanDuration_));
                energy.perTickPastDeadline = weight;
                break;
        }
    }
    const bool weighted = space_.aims.first() != Aim::LateJobs;
    for (const JobId job : instance.jobs())
        energy.terms[job] = {instance.due(job).count,
                             perTickLate * (weighted ? instance.weight(job) / space_.meanWeight : 1)};
}

void ListAnnealer::beginSweep(double progress) {
    namespace tuned = tuning::list;
    // The tardiness alone weighs the same throughout, so the energies stay right.
    if (!priced_ || kept_ > 0 || !list_.energy.isTardinessOnly()) {
        weighAims(progress);
        profile_.changed(0, 0);
        leastEnergy_ = std::numeric_limits<double>::infinity();
    }
    profile_.timeUpTo(list_.order.size());
    leastEnergy_ = std::min(leastEnergy_, profile_.energyBefore(list_.order.size()));
    profile_.reprice(std::exchange(priced_, true) ? tuned::kRepricing : 1, tuned::kSoftness * meanDuration_);

    wantedUphillShare_ = geometricBlend(std::max(heat_ * tuned::kUphillAtFirst, tuned::kUphillAtLast),
                                        tuned::kUphillAtLast, progress);
    lookAhead_ =
        static_cast<std::size_t>((list_.shop.hasChoices ? 1 : tuned::kLookAheadWithoutChoices) *
                                 geometricBlend(tuned::kLookAheadAtFirst, tuned::kLookAheadAtLast, progress));
    position_ = 0;
    triesLeft_ = 0;
    sweeping_ = true;
}

void ListAnnealer::advance(Budget& budget, Random& random) {
    while (!budget.spent()) {
        if (!sweeping_) {
            beginSweep(budget.progress());
            budget.addEvaluations(tuning::list::kEvaluationsPerSweep);
        } else if (position_ == list_.order.size()) {
            noteCost();
            sweeping_ = false;
        } else {
            if (triesLeft_ == 0) {
                steerTemperature(budget.progress());
                triesLeft_ =
                    static_cast<std::size_t>(std::clamp(heat_ * tuning::list::kTriesAtFullHeat,
                                                        tuning::list::kLeastTries, tuning::list::kMostTries));
            }
            tryMove(budget, random);
            position_ += --triesLeft_ == 0 ? 1 : 0;
        }
    }
    noteCost();
}

/// Keeps the share of moves that go uphill at what is wanted, so that no scale has to be guessed for a shop
/// or an aim. Early in a tight plan every move costs more, so the temperature there is higher.
void ListAnnealer::steerTemperature(double progress) {
    namespace tuned = tuning::list;
    if (const double count = uphillWanted_ + uphillMade_; count > tuned::kSteeringMoves) {
        temperature_ *= 1 + tuned::kSteering * (uphillWanted_ - uphillMade_) / count;
        temperature_ = std::min(temperature_, tuned::kHottest * meanDuration_);
        uphillWanted_ = uphillMade_ = 0;
    }
    localTemperature_ = temperature_ * std::min(1.0, (1 - progress) / tuned::kQuench) *
                        (1 + tuned::kHeatByPrice * profile_.meanPrice(position_));
}

/// Changes the list, and returns its energy up to the move's end. `trial_` gets the states there.
double ListAnnealer::timeMove(const ListMove& move) {
    undo_.clear();
    for (const auto& [operation, step] : move.machines)
        undo_.emplace_back(operation, std::exchange(list_.steps[operation], *step));
    move.reorder(list_.order);
    const std::span<const ListShop::State> before = profile_.states(move.first);
    trial_.assign(before.begin(), before.end());
    double energy = profile_.energyBefore(move.first);
    std::size_t timed = move.first;
    for (std::size_t position = move.chooseFrom; position < move.chooseEnd; timed = position++) {
        energy += list_.time(timed, position, trial_.data());
        list_.chooseMachines(position, trial_.data(), undo_);
    }
    return energy + list_.time(timed, move.end, trial_.data());
}

void ListAnnealer::tryMove(Budget& budget, Random& random) {
    namespace tuned = tuning::list;

    const ListMove* const move =
        moves_.draw(position_, std::min(list_.order.size(), position_ + reach_), random);
    budget.addSteps(Budget::kStepsPerMove);
    if (move == nullptr) return;

    std::size_t jobsTimed = profile_.timeUpTo(move->end) + move->end - move->first;
    const double limit = localTemperature_ * tolerance(random.bits());
    double energy = timeMove(*move);
    double change = profile_.changeInEnergy(move->end, trial_.data(), energy);
    const std::size_t horizon = std::min(list_.order.size(), move->end + lookAhead_);
    if (change <= limit + tuned::kDoubt * localTemperature_) {
        jobsTimed += profile_.timeUpTo(horizon) + horizon - move->end;
        energy += list_.time(move->end, horizon, trial_.data());
        change = profile_.changeInEnergy(horizon, trial_.data(), energy);
    }
    budget.addSteps(2 * Budget::kStepsPerMove + trial_.size() +
                    static_cast<std::uint64_t>(tuned::kStepsPerOperation * operationsPerJob_ *
                                               static_cast<double>(jobsTimed)));
    uphillWanted_ += wantedUphillShare_;

    if (change > limit) {
        move->restore(list_.order);
        for (; !undo_.empty(); undo_.pop_back()) list_.steps[undo_.back().first] = undo_.back().second;
        return;
    }
    uphillMade_ += change > tuned::kUphill * localTemperature_ ? 1 : 0;
    profile_.changed(move->first, move->end);
    if (horizon == list_.order.size() && energy < leastEnergy_) {
        leastEnergy_ = energy;
        noteCost();
        budget.addEvaluations(1);
    }
}

void ListAnnealer::noteCost() {
    profile_.timeUpTo(list_.order.size());
    Completions completions(list_.shop.jobs.size(), kNoCompletion);
    for (std::size_t position = 0; position < list_.order.size(); ++position)
        completions[list_.order[position]] = profile_.completion(position);
    cost_ = space_.aims.cost(completions, space_.aims.countsSetups() ? profile_.setupTime() : Ticks{});
    if (cost_ >= bestCost_) return;
    bestCost_ = cost_;
    best_.order = list_.order;
    best_.steps = list_.steps;
    improved_ = true;
}

Solution ListAnnealer::solutionOf(const JobList& list) const {
    JobOrder order = list.order;
    order.insert(order.end(), idleJobs_.begin(), idleJobs_.end());
    return makeSolution(space_.instance, list.sequences(), std::move(order));
}

std::optional<Solution> ListAnnealer::takeImprovement() {
    if (!std::exchange(improved_, false)) return std::nullopt;
    return solutionOf(best_);
}

std::optional<Solution> ListAnnealer::current() {
    return solutionOf(list_);
}

}  // namespace millrace
