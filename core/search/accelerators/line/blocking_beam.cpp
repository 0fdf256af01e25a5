#include "core/search/accelerators/line/blocking_beam.h"

#include <algorithm>
#include <numeric>
#include <unordered_set>

namespace millrace {

BlockingBeam::BlockingBeam(const SearchSpace& space)
    : instance_(space.instance),
      jobs_(instance_.jobs().size()),
      stages_(instance_.stages().size()),
      times_((jobs_ + kLanes - 1) / kLanes),
      sums_(times_) {
    Random random(1);
    for (std::size_t job = 0; job < jobs_; ++job) hashes_.push_back(random.bits());
    for (std::size_t side = 0; side < 2; ++side) {
        Direction& direction = directions_[side];
        direction.prices.resize(jobs_);
        direction.durations.resize(times_.size() * stages_);
        for (std::size_t k = 0; k < stages_; ++k) {
            const auto& durations = space.flat.stages[side == 0 ? k : stages_ - 1 - k].machines[0].duration;
            for (std::size_t job = 0; job < jobs_; ++job)
                direction.prices[job] += direction.durations[job / kLanes * stages_ + k][job % kLanes] =
                    static_cast<float>(durations[job]);
        }
    }
}

void BlockingBeam::append(float* departures, std::size_t job) const {
    const Lanes* durations = &directions_[direction_].durations[job / kLanes * stages_];
    float time = departures[0];
    for (std::size_t k = 0; k < stages_; ++k)
        departures[k] = time =
            std::max(time + durations[k][job % kLanes], k + 1 < stages_ ? departures[k + 1] : 0);
}

void BlockingBeam::beginBeam(double progress, Random& random) {
    namespace tuned = tuning::line;
    if (beams_ > 0) narrowProgress_ = (progress - beganAt_) / static_cast<double>(width_);
    beganAt_ = progress;
    const bool learns = progress < tuned::kLearning;
    const double share = learns ? tuned::kLearningBeam : tuned::kWideBeam;
    const double fitting = narrowProgress_ > 0 ? std::min(share, 0.9 * (1 - progress)) / narrowProgress_
                                               : 2.0 * static_cast<double>(width_);
    width_ = static_cast<std::size_t>(std::clamp(
        fitting, 1.0,
        std::min(8.0 * static_cast<double>(width_ + 1), tuned::kMostNodes / static_cast<double>(jobs_))));
    direction_ = learns || random.chance(tuned::kOtherDirection)     ? beams_ % 2
                 : directions_[1].shortest < directions_[0].shortest ? 1
                                                                     : 0;
    ++beams_;
    // Beams with the same prices would find the same order.
    for (float& price : directions_[direction_].prices)
        price *= static_cast<float>(1 + tuned::kPriceNoise * (random.fraction() - 0.5));
    levels_.clear();
    nodes_.assign(1, {});
    departures_.assign(stages_, 0);
    waiting_.resize(jobs_);
    std::iota(waiting_.begin(), waiting_.end(), 0);
    worstGuide_ = std::numeric_limits<float>::infinity();
}

/// Times each job as the next one, many at once, from when the first stage is free.
void BlockingBeam::expand(std::size_t node) {
    const Direction& direction = directions_[direction_];
    const float* departures = &departures_[node * stages_];
    float before = 0;
    for (std::size_t k = 0; k < stages_; ++k) before += departures[k] - departures[0];
    for (std::size_t block = 0; block < times_.size(); ++block) {
        Lanes times{};
        Lanes sums{};
        for (std::size_t k = 0; k < stages_; ++k) {
            const Lanes& durations = direction.durations[block * stages_ + k];
            const float nextFree = k + 1 < stages_ ? departures[k + 1] - departures[0] : 0;
#pragma GCC unroll 4
            for (std::size_t lane = 0; lane < kLanes; ++lane) {
                const float end = times[lane] + durations[lane];
                times[lane] = end > nextFree ? end : nextFree;
                sums[lane] += times[lane];
            }
        }
        times_[block] = times;
        sums_[block] = sums;
    }
    const std::size_t left = jobs_ - levels_.size();
    for (const std::uint16_t job : std::span(waiting_).subspan(node * left, left)) {
        const float guide = left == 1 ? departures[0] + times_[job / kLanes][job % kLanes]
                                      : nodes_[node].guide + sums_[job / kLanes][job % kLanes] - before -
                                            direction.prices[job];
        if (guide < worstGuide_)
            children_.push_back(
                {guide, static_cast<std::uint32_t>(node), job, nodes_[node].jobs ^ hashes_[job]});
    }
    if (children_.size() > 4 * width_ + jobs_) keepBestChildren();
}

/// Keeps more than the width, since some will turn out to repeat each other.
void BlockingBeam::keepBestChildren() {
    const std::size_t kept = 2 * width_;
    if (children_.size() <= kept) return;
    const auto isBetter = [](const Node& a, const Node& b) {
        return std::tie(a.guide, a.parent, a.job) < std::tie(b.guide, b.parent, b.job);
    };
    std::nth_element(children_.begin(), children_.begin() + static_cast<std::ptrdiff_t>(kept),
                     children_.end(), isBetter);
    worstGuide_ = children_[kept].guide;
    children_.resize(kept);
}

void BlockingBeam::finishLevel() {
    keepBestChildren();
    std::ranges::sort(children_, {},
                      [](const Node& node) { return std::tuple(node.guide, node.parent, node.job); });
    const std::size_t left = jobs_ - levels_.size();
    auto& level = levels_.emplace_back();
    std::vector<float> departures;
    std::vector<std::uint16_t> waiting;
    departures.reserve(width_ * stages_);
    waiting.reserve(width_ * left);
    std::unordered_set<std::uint64_t> seen(2 * width_);
    nodes_.clear();
    for (const Node& child : children_) {
        // Of those with the same jobs and the same last one, only the best stays.
        if (nodes_.size() == width_ || !seen.insert(child.jobs + child.job).second) continue;
        nodes_.push_back(child);
        level.emplace_back(child.parent, child.job);
        const float* before = &departures_[child.parent * stages_];
        departures.insert(departures.end(), before, before + stages_);
        append(&departures[departures.size() - stages_], child.job);
        const std::uint16_t* lacking = &waiting_[child.parent * left];
        waiting.insert(waiting.end(), lacking, lacking + left);
        *std::find(waiting.end() - static_cast<std::ptrdiff_t>(left), waiting.end(), child.job) =
            waiting.back();
        waiting.pop_back();
    }
    departures_.swap(departures);
    waiting_.swap(waiting);
    children_.clear();
    expanded_ = 0;
    worstGuide_ = std::numeric_limits<float>::infinity();
}

void BlockingBeam::finishBeam() {
    Direction& direction = directions_[direction_];
    JobOrder order(jobs_);
    for (std::size_t level = jobs_, node = 0; level-- > 0; node = levels_[level][node].first)
        order[level] = JobId(levels_[level][node].second);
    std::vector<float> departures(stages_);
    float before = 0;
    for (std::size_t i = 0; i < jobs_; ++i) {
        append(departures.data(), order[i].index());
        const float sum = std::accumulate(departures.begin(), departures.end(), 0.0F);
        float& price = direction.prices[order[i].index()];
        if (i > 0) price += static_cast<float>(tuning::line::kRepricing) * (sum - before - price);
        before = sum;
    }
    const float makespan = departures.back();
    direction.shortest = std::min(direction.shortest, makespan);
    nodes_.clear();
    if (makespan >= shortest_) return;
    shortest_ = makespan;
    if (direction_ == 1) std::ranges::reverse(order);
    improvement_ = std::move(order);
}

void BlockingBeam::advance(Budget& budget, Random& random) {
    while (!budget.spent()) {
        if (nodes_.empty()) beginBeam(budget.progress(), random);
        expand(expanded_++);
        budget.addSteps(tuning::line::kStepsPerNode + jobs_ * stages_ / tuning::line::kOperationsPerStep);
        if (expanded_ < nodes_.size()) continue;
        finishLevel();
        if (levels_.size() == jobs_) finishBeam();
    }
}

std::optional<Solution> BlockingBeam::takeImprovement() {
    if (improvement_.empty()) return std::nullopt;
    return RigidLine::solutionOf(instance_, std::exchange(improvement_, {}));
}

}  // namespace millrace
