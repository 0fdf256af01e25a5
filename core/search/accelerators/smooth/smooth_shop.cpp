#include "core/search/accelerators/smooth/smooth_shop.h"

#include <algorithm>
#include <cassert>
#include <limits>
#include <numeric>

#include "core/base/portable_math.h"

namespace millrace {
namespace {

/// A double spans e^1400. The rest is for plans that grow longer while they are hot.
constexpr double kUsableRange = 1100;
/// The range for one duration, lag or setup, whose weight is 1 or more.
constexpr double kUsableSpan = 650;
constexpr std::size_t kMostLevels = 4096;

/// The distinct setups, or an even sample of them if they are too many.
std::vector<float> levelsOf(const std::vector<float>& setupWork) {
    std::vector<float> levels{0};
    const std::size_t stride = (setupWork.size() / 200000) | 1;
    for (std::size_t i = 0; i < setupWork.size(); i += stride) levels.push_back(setupWork[i]);
    std::ranges::sort(levels);
    levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
    const std::size_t keepEvery = levels.size() / kMostLevels + 1;
    std::vector<float> kept;
    for (std::size_t i = 0; i < levels.size(); i += keepEvery) kept.push_back(levels[i]);
    if (!setupWork.empty() && std::ranges::max(setupWork) > kept.back())
        kept.push_back(std::ranges::max(setupWork));
    return kept;
}

SmoothShop::Stage smoothStage(const FlatShop::Stage& flat, std::size_t jobs) {
    const std::size_t families = flat.families;
    SmoothShop::Stage stage{
        std::vector<std::uint16_t>(std::max(flat.setupWork.size() / families, families + 1) * (families + 1)),
        levelsOf(flat.setupWork), flat.families};
    for (std::size_t cell = 0; cell < flat.setupWork.size(); ++cell) {
        stage.levels[cell + cell / families] = static_cast<std::uint16_t>(
            std::ranges::lower_bound(stage.work, flat.setupWork[cell]) - stage.work.begin());
    }
    for (const FlatShop::Machine& machine : flat.machines)
        stage.kinds.push_back(
            {.firstLevel = flat.setupWork.empty() ? 0 : machine.firstSetup / families * (families + 1)});
    stage.ready.resize(flat.machines.size());
    stage.lag.resize(jobs, 1);
    return stage;
}

}  // namespace

SmoothShop::SmoothShop(const SearchSpace& space)
    : space_(space), anticipatory_(space.flat.anticipatory), lastStage_(space.flat.jobs(), -1) {
    for (const FlatShop::Stage& stage : flat().stages) {
        for (const std::int32_t job : stage.visitors)
            lastStage_[job] = static_cast<std::int32_t>(stages_.size());
        stages_.push_back(smoothStage(stage, flat().jobs()));
        for (const FlatShop::FlatTicks lag : stage.lag) longestSpan_ = std::max(longestSpan_, lag);
        for (const FlatShop::Machine& machine : stage.machines) {
            longestSpan_ = std::max(longestSpan_, machine.timeOf(stages_.back().work.back()));
            for (const FlatShop::FlatTicks duration : machine.duration)
                longestSpan_ = std::max(longestSpan_, duration == FlatShop::kBarred ? 0 : duration);
        }
    }
}

void SmoothShop::setSmoothness(double smoothness, double makespan) {
    assert(smoothness >= 0 && makespan >= 0);
    // The sheer number of paths takes up some of the range too.
    const auto depth = static_cast<double>(stages_.size());
    const double paths = depth * (1 + portableLog(1 + static_cast<double>(flat().jobs()) / depth));
    smoothness_ = std::max({smoothness, makespan / (kUsableRange - paths),
                            std::min<double>(makespan, longestSpan_) / kUsableSpan});
    const double middle = makespan / 2 + smoothness_ * paths / 4;
    const auto span = [this](double time) { return portableExp(time / smoothness_); };
    const auto moment = [&](double time) { return span(time - middle); };

    releases_.clear();
    dues_.clear();
    for (std::size_t job = 0; job < flat().jobs(); ++job)
        releases_.push_back(lastStage_[job] < 0 ? 0 : moment(flat().release[job]));
    for (const FlatShop::FlatTicks due : flat().due) dues_.push_back(moment(std::max(0, due)));
    for (std::size_t k = 0; k < stages_.size(); ++k) {
        const FlatShop::Stage& source = flat().stages[k];
        Stage& stage = stages_[k];
        for (std::size_t job = 0; job < source.lag.size(); ++job)
            stage.lag[job] = lastStage_[job] > static_cast<std::int32_t>(k) ? span(source.lag[job]) : 1;
        for (std::size_t m = 0; m < source.machines.size(); ++m) {
            const FlatShop::Machine& machine = source.machines[m];
            stage.ready[m] = moment(machine.availableFrom);
            if (machine.kind != m) continue;
            stage.kinds[m].duration.resize(flat().jobs());
            stage.kinds[m].setup.resize(stage.work.size());
            std::ranges::transform(
                machine.duration, stage.kinds[m].duration.begin(), [&](FlatShop::FlatTicks duration) {
                    return duration == FlatShop::kBarred ? std::numeric_limits<double>::infinity()
                                                         : span(duration);
                });
            std::ranges::transform(stage.work, stage.kinds[m].setup.begin(),
                                   [&](float work) { return span(work * machine.ticksPerWork); });
        }
    }
}

double SmoothShop::tardiness(std::size_t job, double end) const {
    if (dues_.empty() || end < 1e-9 * dues_[job]) return 0;
    return flat().weight[job] / space_.aims.scale() *
           (portableLog(dues_[job] + end) - portableLog(dues_[job]));
}

double SmoothShop::energy(const std::vector<double>& ends) const {
    double total =
        space_.aimTuning.makespanWeight * portableLog(std::accumulate(ends.begin(), ends.end(), 0.0));
    for (std::size_t job = 0; job < dues_.size(); ++job) total += tardiness(job, ends[job]);
    return total;
}

void SmoothShop::slopes(const std::vector<double>& ends, std::vector<double>& result) const {
    result.assign(ends.size(),
                  space_.aimTuning.makespanWeight / std::accumulate(ends.begin(), ends.end(), 0.0));
    for (std::size_t job = 0; job < dues_.size(); ++job)
        result[job] += flat().weight[job] / space_.aims.scale() / (dues_[job] + ends[job]);
}

}  // namespace millrace
