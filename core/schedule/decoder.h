#pragma once

#include <vector>

#include "core/schedule/schedule.h"

namespace millrace {

/// The paper's CP(π), section 4.1: turns a job order into a schedule. The first stage takes the jobs in the
/// given order and each later one by arrival; an operation goes to the machine that would finish it first.
/// A decoder keeps its working memory between calls, so each thread needs its own.
class Decoder {
public:
    explicit Decoder(const Instance& instance);

    /// `order` holds every job once.
    Cost cost(const JobOrder& order);
    Sequences sequences(const JobOrder& order);

private:
    struct Waiting {
        Ticks arrival;
        JobId job;
    };

    Cost decode(const JobOrder& order, Sequences* sequences);
    void sortByArrival();
    template <bool MachinesClose>
    void runStage(StageId stage, Sequences* sequences);

    const Instance& instance_;
    std::vector<Waiting> queue_;
    IdVector<MachineId, MachineState> machines_;
    Completions completions_;
};

}  // namespace millrace
