#pragma once

#include <vector>

#include "core/schedule/coupled/builder.h"
#include "core/schedule/evaluator.h"

namespace millrace {

/// The paper's CP(π), section 4.1: turns a job order into a schedule. The first stage takes the jobs in the
/// given order and each later one by arrival; an operation goes to the machine that would finish it first.
/// On a shop with other rules than kSupportedRules, the evaluator says when a machine would finish.
/// On a coupled shop the Builder takes its place. An order that it cannot build gets the plan of one that it
/// can, and if it finds no such order, the decoder throws NoPlanError. A decoder keeps its working memory
/// between calls, so each thread needs its own.
class Decoder {
public:
    /// The optional rules that the decoder can time by itself.
    static constexpr std::array<Rule, 0> kSupportedRules{};

    /// `pinned` is empty, or holds for each machine the jobs that must keep their order there. They take each
    /// other's turns in the queue as needed.
    explicit Decoder(const Instance& instance, Sequences pinned = {});

    /// `order` holds each job at most once. Jobs that it lacks are left out.
    Cost cost(const JobOrder& order);
    Sequences sequences(const JobOrder& order);
    /// These two need an order of all jobs. The second gives nothing for one that cannot be built.
    Schedule schedule(const JobOrder& order);
    std::optional<Schedule> ownSchedule(const JobOrder& order);

private:
    struct Waiting {
        Ticks arrival;
        JobId job;
    };

    Cost decode(const JobOrder& order, Sequences* sequences);
    const Schedule& standIn();
    void sortByArrival();
    void orderPinned(const JobOrder& pinned);
    void runStageByEvaluator(StageId stage);
    template <bool MachinesClose>
    void runStage(StageId stage, Sequences* sequences);

    const Instance& instance_;
    Aims aims_;
    Sequences pinned_;
    std::optional<Evaluator> evaluator_;
    std::optional<Builder> builder_;
    std::optional<Schedule> standIn_;  ///< For orders that cannot be built.
    std::vector<Waiting> queue_;
    IdVector<MachineId, MachineState> machines_;
    Completions completions_;
};

}  // namespace millrace
