#pragma once

#include <map>

#include "app/mpi/ranks.h"
#include "core/lab/experiment/task_board.h"

namespace millrace::mpi {

/// On rank 0, which alone touches the disk: hands the other ranks their shops and tasks as they come free.
class Dispatcher {
public:
    explicit Dispatcher(const Ranks& ranks) : ranks_(ranks) {}

    /// On that many ranks, this one included. Throws InputError.
    ExperimentResults run(const std::string& folder, const Experiment& experiment, int ranks,
                          const LabControl& control);
    /// Whether some rank is at work, as after an exception.
    bool busy() const { return !underway_.empty(); }
    /// How many runs each of the other ranks has made.
    const std::map<int, std::size_t>& runsByRank() const { return runs_; }

private:
    void exchange(TaskBoard& board, const Experiment& experiment, int ranks);
    void sendShop(int rank, std::size_t shop, const Experiment& experiment);

    const Ranks& ranks_;
    std::map<int, LabTask> underway_;
    std::map<int, std::size_t> shopOf_;
    std::map<int, std::size_t> runs_;
    std::optional<std::pair<std::size_t, std::string>> lastShop_;
};

/// On every other rank: does tasks until it is told to quit.
void serve(const Ranks& ranks);

}  // namespace millrace::mpi
