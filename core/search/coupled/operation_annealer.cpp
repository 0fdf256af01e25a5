#include "core/search/coupled/operation_annealer.h"

#include <algorithm>

#include "core/base/portable_math.h"
#include "core/schedule/loads.h"
#include "core/search/local/retiming_annealer.h"

namespace millrace {
namespace {

/// Whether the InsertionGuide knows all the shop's rules.
bool guessesWell(const Instance& instance) {
    const Couplings& couplings = *instance.couplings();
    return !couplings.hasCrews && !couplings.hasBuffers && !couplings.hasWaits && !couplings.hasLoads &&
           !instance.hasClosedTime();
}

void insertStep(OperationList& list, std::size_t gap, Step step) {
    list.insert(list.begin() + static_cast<std::ptrdiff_t>(gap), step);
}

}  // namespace

OperationAnnealer::OperationAnnealer(const SearchSpace& space, double heat, const Aims& aims,
                                     std::size_t kept)
    : instance_(space.instance),
      aims_(aims),
      pursuit_(space, aims, kept),
      hottest_(pursuit_.temperature(
          heat * (guessesWell(instance_) ? tuning::coupled::kHottestGuided : tuning::coupled::kHottest))),
      evaluator_(space.instance, space.pinned, {.patient = false}),
      guide_(space.instance),
      guidedShare_(guessesWell(instance_) ? tuning::coupled::kGuidedShare : tuning::coupled::kGuessedShare) {}

void OperationAnnealer::startFrom(const Solution& solution) {
    OperationTimes sorted = solution.times;
    sortByTakingUp(instance_, sorted);
    list_ = listOf(sorted);

    // The list may get other times than the solution has, or none. Only a better plan counts as found.
    Completions completions(instance_.jobs().size(), kNoCompletion);
    for (const ScheduledOperation& operation : solution.times)
        completions[operation.job] = operation.slot.end;
    totals_ = {};
    for (const Load& load : loadsOf(instance_, solution.times)) {
        totals_.setup += load.demand.setup;
        totals_.busy += load.demand.setup + load.demand.duration;
    }
    bestCost_ = aims_.cost(completions, totals_.setup);
    bestCost_.overdue = solution.cost.overdue;
    cost_ = bestCost_;
    times_ = std::move(sorted);
    for (const ScheduledOperation& operation : times_)
        totals_.sumOfEnds += static_cast<double>(operation.slot.end.count);
    critical_.clear();
    guide_.clear();
    acceptedSinceSorting_ = tuning::coupled::kAcceptedPerSorting;
}

double OperationAnnealer::energy(const Cost& cost, const ShopFloor::Totals& totals, double progress) const {
    return pursuit_.energy(cost) +
           tuning::coupled::kEarliness * (1 - progress) * totals.sumOfEnds /
               static_cast<double>(list_.size()) +
           tuning::coupled::kBusy * static_cast<double>(totals.busy.count) /
               static_cast<double>(instance_.machines().size());
}

void OperationAnnealer::accept(Random& random) {
    const ShopFloor& floor = evaluator_.floor();
    list_.swap(trial_);
    times_ = floor.times();
    cost_ = floor.cost(aims_);
    totals_ = floor.totals();
    guide_.study(floor, aims_);
    if (cost_ < bestCost_) {
        bestCost_ = cost_;
        improvement_ = times_;
    }

    // The path leads to a job that adds to the cost: a late one, or else one that ends last.
    std::optional<std::size_t> at;
    std::size_t candidates = 0;
    const bool byTerms = !aims_.jobTerms().empty();
    for (std::size_t i = 0; i < times_.size(); ++i) {
        const Ticks end = times_[i].slot.end;
        const bool counts =
            byTerms ? !floor.at(i).next && end > aims_.termOf(times_[i].job).from : end == cost_.makespan;
        if (counts && random.below(++candidates) == 0) at = i;
    }
    for (critical_.clear(); at && critical_.size() < times_.size(); at = floor.causeOf(*at))
        critical_.push_back(*at);
}

/// Moves let the list drift away from the order in time, by which neighbours are found.
void OperationAnnealer::sortList(Random& random) {
    acceptedSinceSorting_ = 0;
    OperationTimes sorted = times_;
    sortByTakingUp(instance_, sorted);
    trial_ = listOf(sorted);
    if (!evaluator_.time(trial_) && evaluator_.floor().cost(aims_) <= cost_) accept(random);
}

void OperationAnnealer::advance(Budget& budget, Random& random) {
    namespace tuned = tuning::coupled;
    const ShopFloor& floor = evaluator_.floor();
    while (!budget.spent()) {
        budget.addSteps(2 * Budget::kStepsPerMove);
        if (list_.empty()) continue;
        const std::uint64_t offers = floor.offers();
        if (acceptedSinceSorting_ >= tuned::kAcceptedPerSorting) sortList(random);
        const double progress = budget.progress();
        const double temperature = hottest_ * geometricBlend(1, tuned::kCooling, progress);
        trial_ = list_;
        if (!propose(temperature, random)) continue;
        const bool timed = !evaluator_.time(trial_);
        budget.addBoundedSteps(tuned::kStepsPerOffer * (floor.offers() - offers) + list_.size());
        if (!timed) continue;
        const Cost cost = floor.cost(aims_);
        const double allowed = energy(cost_, totals_, progress) + temperature * tolerance(random.bits());
        if (cost >= bestCost_ &&
            (pursuit_.spoilsKeptAims(cost, bestCost_) || energy(cost, floor.totals(), progress) > allowed))
            continue;
        accept(random);
        ++acceptedSinceSorting_;
    }
}

bool OperationAnnealer::propose(double temperature, Random& random) {
    namespace tuned = tuning::coupled;
    const Couplings& couplings = *instance_.couplings();
    const bool onPath = !critical_.empty() && random.chance(tuned::kCriticalShare);
    const std::size_t at = onPath ? critical_[random.below(critical_.size())] : random.below(list_.size());
    if (!guide_.isEmpty() && random.chance(guidedShare_)) return moveToRoom(at, temperature, random);
    if (couplings.machines[list_[at].machine].capacity && random.chance(tuned::kJoinShare))
        return joinLoad(at, random);
    if (couplings.hasCrews && random.chance(tuned::kListShare)) return moveInList(at, random);
    if (random.chance(tuned::kSwapShare)) return swapJobs(at, random);
    const Couplings::JobRules& job = couplings.jobs[list_[at].job];
    return job.first != job.last && random.chance(tuned::kJobShare) ? moveJob(at, random)
                                                                    : moveOperation(at, random);
}

std::optional<std::size_t> OperationAnnealer::neighbour(std::size_t at, Random& random) const {
    const StageId stage = stageOf(list_[at]);
    const std::size_t near = tuning::coupled::kNear * instance_.machines(stage).size();
    std::size_t left =
        1 + random.below(random.chance(tuning::coupled::kFarShare) ? instance_.jobs().size() / 2 + 1 : near);
    const std::size_t direction = random.chance(0.5) ? 1 : ~std::size_t{0};
    std::optional<std::size_t> found;
    for (std::size_t i = at + direction; i < list_.size() && left > 0; i += direction) {
        if (stageOf(list_[i]) != stage) continue;
        found = i;
        --left;
    }
    return found;
}

/// A move that the guide expects to be refused is not timed.
bool OperationAnnealer::moveToRoom(std::size_t at, double temperature, Random& random) {
    const auto place = guide_.best(at, tuning::coupled::kGuideNoise * temperature, random);
    if (!place || place->delay > tuning::coupled::kDoubt * temperature * tolerance(random.bits()))
        return false;
    std::size_t gap = loadStart(list_, at);
    if (place->after) gap = std::max(gap, loadStop(list_, *place->after));
    if (place->before) gap = std::min(gap, *place->before);
    const Step step = takeStep(trial_, at);
    insertStep(trial_, gap > at ? gap - 1 : gap, {step.job, place->machine});
    return true;
}

/// To a machine of its stage, a few loads before or after its present time.
bool OperationAnnealer::moveOperation(std::size_t at, Random& random) {
    const Step step = takeStep(trial_, at);
    const IdRange<MachineId> machines = instance_.machines(stageOf(step));
    MachineId machine = step.machine;
    std::size_t able = 0;
    for (const MachineId other : machines) {
        if (instance_.canRun(step.job, other) && random.below(++able) == 0) machine = other;
    }
    int passes = random.between(-tuning::coupled::kPassed, tuning::coupled::kPassed);
    if (machine != step.machine && random.chance(0.5)) passes = -random.between(0, 1);
    if (machine == step.machine && passes == 0 &&
        loadStop(list_, loadStart(list_, at)) - loadStart(list_, at) == 1)
        passes = -1;

    std::size_t gap = at < trial_.size() ? loadStart(trial_, at) : at;
    for (std::size_t i = gap; passes < 0 && i-- > 0;) {
        if (trial_[i].machine != machine || trial_[i].joins) continue;
        gap = i;
        ++passes;
    }
    for (std::size_t i = gap; passes > 0 && i < trial_.size(); ++i) {
        if (trial_[i].machine != machine || trial_[i].joins) continue;
        gap = loadStop(trial_, i);
        --passes;
    }
    insertStep(trial_, gap, {step.job, machine});
    return trial_ != list_;
}

/// Changes who has the first claim to a crew.
bool OperationAnnealer::moveInList(std::size_t at, Random& random) {
    const int reach = static_cast<int>(instance_.machines().size());
    const std::size_t other = at + random.between(-reach, reach);
    if (other >= list_.size() || loadStart(list_, other) == loadStart(list_, at)) return false;
    const auto position = [this](std::size_t index) {
        return trial_.begin() + static_cast<std::ptrdiff_t>(index);
    };
    if (other < at) {
        std::rotate(position(loadStart(list_, other)), position(loadStart(list_, at)),
                    position(loadStop(list_, at)));
    } else {
        std::rotate(position(loadStart(list_, at)), position(loadStop(list_, at)),
                    position(loadStop(list_, other)));
    }
    return true;
}

/// A step at the same stage comes into this load.
bool OperationAnnealer::joinLoad(std::size_t at, Random& random) {
    const std::optional<std::size_t> other = neighbour(at, random);
    if (!other || loadStart(list_, *other) == loadStart(list_, at)) return false;
    const JobId job = list_[*other].job;
    const MachineId machine = list_[at].machine;
    if (!instance_.canRun(job, machine) || !evaluator_.floor().mayShare(job, list_[at].job, machine, 0))
        return false;
    takeStep(trial_, *other);
    // In a full load, the step that this pushes out becomes the next load.
    insertStep(trial_, at + (*other < at ? 0 : 1), {job, machine, true});
    return true;
}

bool OperationAnnealer::moveJob(std::size_t at, Random& random) {
    const std::optional<std::size_t> other = neighbour(at, random);
    if (!other) return false;
    const JobId job = list_[at].job;
    const JobId guide = list_[*other].job;
    followGuide(instance_, trial_, job, guide, random.chance(0.5));
    if (random.chance(0.5)) return true;
    // The job also takes the guide's machines, and joins its loads where it can.
    for (std::size_t i = 0; i + 1 < trial_.size(); ++i) {
        Step& first = trial_[i];
        Step& second = trial_[i + 1];
        if ((first.job != job && second.job != job) || stageOf(first) != stageOf(second)) continue;
        Step& own = first.job == job ? first : second;
        const Step& beside = first.job == job ? second : first;
        if (!instance_.canRun(job, beside.machine) ||
            (beside.job != guide && !instance_.couplings()->hasLoads))
            continue;
        own.machine = beside.machine;
        second.joins = second.joins || instance_.couplings()->machines[own.machine].capacity;
    }
    return true;
}

/// The two take each other's places at this stage, at those from here on or up to here, or at all.
bool OperationAnnealer::swapJobs(std::size_t at, Random& random) {
    const std::optional<std::size_t> other = neighbour(at, random);
    if (!other) return false;
    const JobId a = list_[at].job;
    const JobId b = list_[*other].job;
    const bool whole = random.chance(0.5);
    const StageId first = whole || random.chance(0.5) ? StageId(0) : stageOf(list_[at]);
    const StageId last =
        whole || random.chance(0.5) ? StageId(instance_.stages().size()) : stageOf(list_[at]);
    for (std::size_t i = 0; i < list_.size(); ++i) {
        const StageId stage = stageOf(list_[i]);
        if (list_[i].job != a || stage < first || stage > last || !instance_.visits(b, stage)) continue;
        const std::size_t j =
            std::ranges::find_if(list_,
                                 [&](const Step& step) { return step.job == b && stageOf(step) == stage; }) -
            list_.begin();
        std::swap(trial_[i].job, trial_[j].job);
        if (!instance_.canRun(b, list_[i].machine) || !instance_.canRun(a, list_[j].machine))
            std::swap(trial_[i].machine, trial_[j].machine);
    }
    return true;
}

std::optional<Solution> OperationAnnealer::takeImprovement() {
    if (improvement_.empty()) return std::nullopt;
    return makeSolution(instance_, Schedule::at(instance_, std::exchange(improvement_, {})));
}

std::optional<Solution> OperationAnnealer::current() {
    return makeSolution(instance_, Schedule::at(instance_, times_));
}

std::unique_ptr<LocalSearch> makeExactAnnealer(const SearchSpace& space, double heat, const Aims& aims,
                                               std::size_t kept) {
    if (space.instance.couplings() != nullptr)
        return std::make_unique<OperationAnnealer>(space, heat, aims, kept);
    return std::make_unique<RetimingAnnealer>(space, heat, aims, kept);
}

}  // namespace millrace
