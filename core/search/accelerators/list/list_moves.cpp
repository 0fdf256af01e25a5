#include "core/search/accelerators/list/list_moves.h"

#include "core/search/tuning.h"

namespace millrace {

void ListMove::reorder(JobOrder& order) const {
    if (swapsEnds) return std::swap(order[first], order[end - 1]);
    std::rotate(order.data() + first, order.data() + middle, order.data() + end);
}

void ListMove::restore(JobOrder& order) const {
    if (swapsEnds) return reorder(order);
    std::rotate(order.data() + first, order.data() + end - (middle - first), order.data() + end);
}

ListMoves::ListMoves(const JobList& list) : list_(list), shop_(list.shop) {
    namespace tuned = tuning::list;
    const auto add = [this](Kind kind, bool applies, std::size_t count) {
        kinds_.insert(kinds_.end(), applies ? count : 0, kind);
    };
    add(Kind::Shift, true, tuned::kShifts);
    add(Kind::Swap, true, tuned::kSwaps);
    add(Kind::ShiftAndChoose, shop_.hasChoices, tuned::kShiftsThatChoose);
    add(Kind::Reassign, shop_.hasChoices, tuned::kReassignments);
    add(Kind::TradeMachines, shop_.hasChoices, tuned::kTrades);
    add(Kind::Join, shop_.hasChoices && shop_.hasSetups, tuned::kJoins);
    add(Kind::ExchangeBlocks, !shop_.hasChoices && shop_.hasSetups, tuned::kBlockExchanges);
}

const ListMove* ListMoves::draw(std::size_t first, std::size_t limit, Random& random) {
    namespace tuned = tuning::list;
    limit_ = limit;
    move_.first = move_.middle = move_.chooseFrom = move_.chooseEnd = first;
    move_.end = first + 1;
    move_.swapsEnds = false;
    move_.machines.clear();

    // Half of the distances are below kNear, and a few are far longer.
    const std::size_t other =
        first + 1 + static_cast<std::size_t>(tuned::kNear * (1 / (0.001 + 0.999 * random.fraction()) - 1));
    const ListShop::Job& job = shop_.jobs[list_.order[first]];
    const auto operation =
        static_cast<std::uint32_t>(job.firstOperation + random.below(job.endOperation - job.firstOperation));
    const std::size_t stage = shop_.operations[operation].stage;
    const bool either = random.chance(0.5);
    const auto length = [&](std::size_t most) {
        return random.chance(tuned::kBlockShare) ? 2 + random.below(1 + random.below(most)) : 1;
    };

    bool made = false;
    switch (kinds_[random.below(kinds_.size())]) {
        case Kind::Shift: made = shift(other, length(tuned::kLongestBlock), either); break;
        case Kind::ShiftAndChoose: {
            made = shift(other, length(tuned::kLongestChoosingBlock), either);
            move_.chooseFrom = either ? move_.end - (move_.middle - first) : first;
            move_.chooseEnd = either ? move_.end : first + (move_.end - move_.middle);
            break;
        }
        case Kind::Swap: made = swap(other, shop_.hasChoices && random.chance(tuned::kWithMachines)); break;
        case Kind::Join: made = join((first + other + 1) / 2, stage, random); break;
        case Kind::Reassign: made = reassign(operation, either, random); break;
        case Kind::TradeMachines: made = tradeMachines(operation, random); break;
        case Kind::ExchangeBlocks: made = exchangeBlocks(stage, random); break;
    }
    return made && keepsPins() ? &move_ : nullptr;
}

/// Moves a block from the first position to `other`, or else from there to the first.
bool ListMoves::shift(std::size_t other, std::size_t length, bool later) {
    move_.middle = later ? move_.first + length : other;
    move_.end = other + length;
    return move_.end <= limit_;
}

bool ListMoves::swap(std::size_t other, bool withMachines) {
    if (other >= limit_) return false;
    move_.swapsEnds = true;
    move_.end = other + 1;
    for (std::size_t stage = 0; withMachines && stage < shop_.stages; ++stage) {
        const std::uint32_t a = operationAt(move_.first, stage);
        const std::uint32_t b = operationAt(other, stage);
        if (a == ListShop::kSkipped || b == ListShop::kSkipped) continue;
        assign(a, list_.steps[b].machine);
        assign(b, list_.steps[a].machine);
    }
    return true;
}

/// Finds a later job of the first job's family, and brings one of the two next to the other and onto its
/// machines.
bool ListMoves::join(std::size_t from, std::size_t stage, Random& random) {
    const std::uint32_t family = list_.steps[operationAt(move_.first, stage)].family;
    std::size_t kin = from;
    for (; kin < limit_; ++kin) {
        const std::uint32_t operation = operationAt(kin, stage);
        if (operation != ListShop::kSkipped && list_.steps[operation].family == family) break;
    }
    if (kin >= limit_) return false;

    const bool later = random.chance(0.5);
    const bool everywhere = random.chance(tuning::list::kWithMachines);
    for (std::size_t k = everywhere ? 0 : stage; k < (everywhere ? shop_.stages : stage + 1); ++k) {
        const std::uint32_t moved = operationAt(later ? move_.first : kin, k);
        const std::uint32_t guide = operationAt(later ? kin : move_.first, k);
        if (moved != ListShop::kSkipped && guide != ListShop::kSkipped)
            assign(moved, list_.steps[guide].machine);
    }
    shift(kin, 1, later);
    if (random.chance(0.5)) {  // the job stops short of the other, and does not pass it
        move_.end -= later ? 1 : 0;
        move_.first += later ? 0 : 1;
    }
    return !move_.machines.empty() || (move_.first < move_.middle && move_.middle < move_.end);
}

/// A campaign is the operation and those of its family that directly follow it on its machine.
bool ListMoves::reassign(std::uint32_t operation, bool wholeCampaign, Random& random) {
    const ListShop::Step& own = list_.steps[operation];
    const std::uint32_t machine = anyOtherMachine(operation, random);
    assign(operation, machine);
    for (std::size_t position = move_.end; wholeCampaign && shop_.hasSetups && position < limit_;
         ++position) {
        const std::uint32_t next = operationAt(position, shop_.operations[operation].stage);
        if (next == ListShop::kSkipped || list_.steps[next].machine != own.machine) continue;
        if (list_.steps[next].family != own.family) break;
        assign(next, machine);
        move_.end = position + 1;
    }
    return !move_.machines.empty();
}

/// Two machines exchange their next few operations.
bool ListMoves::tradeMachines(std::uint32_t operation, Random& random) {
    const std::uint32_t a = list_.steps[operation].machine;
    const std::uint32_t b = anyOtherMachine(operation, random);
    std::size_t left = a == b ? 0 : 2 + random.below(1 + random.below(tuning::list::kLongestTrade));
    for (std::size_t position = move_.first; position < limit_ && left > 0; ++position) {
        const std::uint32_t next = operationAt(position, shop_.operations[operation].stage);
        if (next == ListShop::kSkipped) continue;
        const std::uint32_t machine = list_.steps[next].machine;
        if (machine != a && machine != b) continue;
        assign(next, machine == a ? b : a);
        move_.end = position + 1;
        --left;
    }
    return !move_.machines.empty();
}

/// Two neighbouring blocks of any length change places. Of a few cuts, each takes the one that adds least
/// setup.
bool ListMoves::exchangeBlocks(std::size_t stage, Random& random) {
    const std::size_t first = move_.first;
    if (limit_ - first < 2) return false;
    const std::uint32_t machine = list_.steps[operationAt(first, stage)].machine;
    // Between the job before one position and the job at another.
    const auto setup = [&](std::size_t after, std::size_t at) -> std::int64_t {
        if (at == list_.order.size()) return 0;
        const std::uint32_t from = after > 0 ? operationAt(after - 1, stage) : ListShop::kSkipped;
        const std::uint32_t to = operationAt(at, stage);
        if (to == ListShop::kSkipped) return 0;
        return list_.steps[to]
            .setups[from == ListShop::kSkipped ? shop_.initial[machine].family : list_.steps[from].family];
    };
    const auto bestCut = [&](std::size_t lowest, std::size_t highest, auto added) {
        std::pair best{kNever.count, lowest};
        for (std::size_t tries = 1 + random.below(tuning::list::kCutsTried); tries > 0; --tries) {
            const std::size_t cut = lowest + random.below(highest + 1 - lowest);
            best = std::min(best, {added(cut) - setup(cut, cut), cut});
        }
        return best.second;
    };
    const std::size_t middle = move_.middle =
        bestCut(first + 1, limit_ - 1, [&](std::size_t cut) { return setup(first, cut); });
    move_.end =
        bestCut(middle + 1, limit_, [&](std::size_t cut) { return setup(cut, first) + setup(middle, cut); });
    return true;
}

void ListMoves::assign(std::uint32_t operation, std::uint32_t machine) {
    if (list_.steps[operation].machine == machine) return;
    if (const ListShop::Step* step = shop_.stepOn(operation, machine))
        move_.machines.emplace_back(operation, step);
}

/// The operation's own machine if it has no other.
std::uint32_t ListMoves::anyOtherMachine(std::uint32_t operation, Random& random) const {
    const std::span<const ListShop::Step> choices = shop_.choicesOf(operation);
    const std::uint32_t drawn = choices[random.below(std::max<std::size_t>(1, choices.size() - 1))].machine;
    return drawn == list_.steps[operation].machine ? choices.back().machine : drawn;
}

bool ListMoves::keepsPins() {
    if (shop_.pinnedBefore.size() == 0) return true;
    reordered_.assign(list_.order.data() + move_.first, list_.order.data() + move_.end);
    ListMove{0, move_.middle - move_.first, reordered_.size(), move_.swapsEnds}.reorder(reordered_);
    for (auto job = reordered_.begin(); job != reordered_.end(); ++job) {
        for (const JobId earlier : shop_.pinnedBefore[*job]) {
            if (std::find(job, reordered_.end(), earlier) != reordered_.end()) return false;
        }
    }
    return true;
}

}  // namespace millrace
