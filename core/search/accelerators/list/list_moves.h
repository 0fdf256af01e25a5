#pragma once

#include "core/base/random.h"
#include "core/search/accelerators/list/job_list.h"

namespace millrace {

/// A change to the positions from `first` to before `end` of a JobList.
struct ListMove {
    std::size_t first = 0;
    /// The block before this position and the block from here on change places. It is `first` if the order
    /// stays.
    std::size_t middle = 0;
    std::size_t end = 0;
    bool swapsEnds = false;  ///< Instead, the first and the last job change places.
    /// After the move, the jobs at these positions choose their machines anew.
    std::size_t chooseFrom = 0;
    std::size_t chooseEnd = 0;
    std::vector<std::pair<std::uint32_t, const ListShop::Step*>> machines;  ///< New ones, by operation.

    void reorder(JobOrder& order) const;
    void restore(JobOrder& order) const;
};

/// Draws the moves that begin at a position.
class ListMoves {
public:
    explicit ListMoves(const JobList& list);

    /// Null if the draw gives no change. The move ends at `limit` or before, and holds until the next draw.
    const ListMove* draw(std::size_t first, std::size_t limit, Random& random);

private:
    enum class Kind : char { Shift, ShiftAndChoose, Swap, Join, Reassign, TradeMachines, ExchangeBlocks };

    /// These return whether they have made a move. `other` is a position after the first.
    bool shift(std::size_t other, std::size_t length, bool later);
    bool swap(std::size_t other, bool withMachines);
    bool join(std::size_t from, std::size_t stage, Random& random);
    bool reassign(std::uint32_t operation, bool wholeCampaign, Random& random);
    bool tradeMachines(std::uint32_t operation, Random& random);
    bool exchangeBlocks(std::size_t stage, Random& random);

    void assign(std::uint32_t operation, std::uint32_t machine);
    std::uint32_t operationAt(std::size_t position, std::size_t stage) const {
        return shop_.operationOf(list_.order[position], stage);
    }
    std::uint32_t anyOtherMachine(std::uint32_t operation, Random& random) const;
    bool keepsPins();

    const JobList& list_;
    const ListShop& shop_;
    std::vector<Kind> kinds_;  ///< Each as often as it is to be drawn.
    std::size_t limit_ = 0;
    ListMove move_;
    JobOrder reordered_;
};

}  // namespace millrace
