#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>

#include "core/lab/experiment/experiment_folder.h"

namespace millrace {

/// Hands out what an experiment still lacks, and stores what comes back. Any thread may call it.
class TaskBoard {
public:
    /// `workers` is how many tasks may be under way at once.
    TaskBoard(ExperimentFolder& folder, std::size_t workers);

    /// Nothing if no task is ready. More may be once those under way have finished.
    std::optional<LabTask> take();
    /// Throws InputError if the disk fails.
    void finish(const LabTask& task, std::vector<RunRecord> records);
    /// Does tasks on this thread until none is left anywhere, or it is stopped.
    void work(const std::stop_token& stop);

    LabProgress progress() const;

private:
    void addTasks(std::size_t shop, std::size_t contender, std::size_t largestGroup);
    /// A guess at a run's seconds, for the time left.
    double effortOf(std::size_t shop, std::size_t contender) const;

    ExperimentFolder& folder_;
    const Experiment& experiment_;
    mutable std::mutex mutex_;
    std::condition_variable_any changed_;
    std::deque<LabTask> waiting_;
    std::size_t underway_ = 0;
    std::size_t done_;
    double effortDone_ = 0;
    double effortInAll_ = 0;
    TimeLeft timeLeft_;
};

/// Does what the folder still lacks. Throws InputError.
ExperimentResults runExperiment(const std::filesystem::path& folder, const Experiment& experiment,
                                const LabControl& control);

}  // namespace millrace
