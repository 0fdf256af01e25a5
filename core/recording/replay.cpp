#include "core/recording/replay.h"

#include <cmath>

#include "core/search/solve.h"

namespace millrace {

static OperationTimes timesOf(const Instance& instance, const RecordedBest& best) {
    OperationTimes times;
    for (const MachineId machine : IdRange<MachineId>(0, best.times.empty() ? 0 : best.sequences->size())) {
        for (const JobId job : (*best.sequences)[machine]) {
            const auto [setupStart, start, end] = best.times.at(times.size());
            const TickScale& scale = instance.scale();
            times.push_back({job,
                             instance.stageOf(machine),
                             machine,
                             {scale.ticks(setupStart), scale.ticks(start), scale.ticks(end)}});
        }
    }
    return times;
}

Replay::Replay(std::shared_ptr<const Recording> recording)
    : recording_(std::move(recording)), replanner_(*recording_->setup->shop, recording_->setup->earlier) {}

std::shared_ptr<const Plan> Replay::planAt(std::size_t frame) {
    const RecordedFrame& recorded = *recording_->frames.at(frame);
    const RecordedBest& best = *recorded.best;
    if (planned_ == &best) return plan_;
    std::shared_ptr<const Plan> plan;
    try {
        plan = std::make_shared<Plan>(replanner_.planOf(
            best.order, best.sequences ? &*best.sequences : nullptr, timesOf(*replanner_.instance(), best),
            replanner_.instance()->scale().ticks(recording_->lowerBound)));
    } catch (const std::logic_error&) {
        // Only a damaged file holds sequences that are no schedule.
    }
    if (!plan || std::abs(plan->makespan() - recorded.point.bestMakespan) > kSameTime) {
        throw InputError("damaged", Text::tr("iteration %1").arg(recorded.point.iteration),
                         Text::tr("The recorded plan does not fit the recorded shop."));
    }
    planned_ = &best;
    return plan_ = plan;
}

Recording recordRun(Shop shop, const SolveSettings& settings, std::stop_token stop) {
    const auto instance = std::make_shared<const Instance>(std::move(shop));
    Recorder recorder(std::make_shared<RunSetup>(RunSetup{{instance, &instance->shop()}, {}, settings}),
                      *instance);
    solve(instance, settings, std::move(stop), &recorder);
    return recorder.recording();
}

}  // namespace millrace
