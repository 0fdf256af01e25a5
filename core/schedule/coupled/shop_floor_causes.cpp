// The part of ShopFloor that says what an operation waits for.

#include <algorithm>

#include "core/schedule/coupled/shop_floor.h"

namespace millrace {
namespace {

bool shareAResource(const Crew* a, const Crew* b) {
    return a != nullptr && b != nullptr && std::ranges::any_of(a->members, [b](const Crew::Member& member) {
               return std::ranges::count(b->members, member.resource, &Crew::Member::resource) > 0;
           });
}

}  // namespace

/// The operation that hands a crew over to this one last, and later than `after`.
std::optional<std::uint32_t> ShopFloor::crewCause(std::uint32_t index, Ticks after) const {
    constexpr std::size_t kNear = 200;
    const auto phasesOf = [this](const Placed& placed) {
        const Couplings::OperationRules& rules =
            couplings_.of({placed.job, instance_.stageOf(placed.machine)});
        const auto [setupStart, start, end] = placed.slot;
        return std::array{
            std::pair(setupStart < start ? rules.setupCrew : nullptr, Interval{setupStart, start}),
            std::pair(rules.processingCrew, Interval{start, end})};
    };
    std::optional<std::uint32_t> cause;
    for (const auto& [crew, phase] : phasesOf(placed_[index])) {
        for (std::uint32_t i = index; crew != nullptr && i-- > past_ && index - i < kNear;) {
            for (const auto& [otherCrew, other] : phasesOf(placed_[i])) {
                if (other.end <= after || other.end > phase.begin || !shareAResource(crew, otherCrew))
                    continue;
                after = other.end;
                cause = i;
            }
        }
    }
    return cause;
}

std::optional<std::size_t> ShopFloor::causeOf(std::size_t position) const {
    const Placed& own = at(position);
    const Placed& leader = placed_[own.leader];
    const Ticks lead = takenUp(own.slot) - own.slot.setupStart;
    // Each cause has the time from which it lets the setup begin. The latest counts.
    std::pair<Ticks, std::uint32_t> cause(placed_[leader.onMachine].slot.end, leader.onMachine);
    forLoad(leader.onMachine, [&](std::uint32_t i) {
        const Ticks leaves = leavesBuffer(placed_[i]);
        if (needsPlace(placed_[i]) && leaves > cause.first && leaves == own.slot.setupStart)
            cause = {leaves, placed_[i].after};
    });
    for (std::uint32_t i = own.leader; i < placed_.size() && placed_[i].leader == own.leader; ++i) {
        const auto [before, arrival] = arrivalOf(placed_[i].job, placed_[i].before);
        // An operation that was delayed for this one's sake is no cause.
        const bool delayed =
            before >= past_ && before == placed_[i].before && takenUp(own.slot) >= placed_[before].deadline &&
            bounds_[couplings_.indexOf({placed_[i].job, instance_.stageOf(placed_[before].machine)})].ready >
                Ticks{};
        if (!delayed && arrival - lead > cause.first) cause = {arrival - lead, before};
    }
    if (cause.first < own.slot.setupStart) {
        if (const auto crew = crewCause(static_cast<std::uint32_t>(past_ + position), cause.first))
            return *crew - past_;
        // What is left is the longest wait, if the job's next operation is held up by something else.
        if (own.after != kNone && leavesBuffer(own) >= own.deadline) {
            const std::optional<std::size_t> further = causeOf(own.after - past_);
            if (further != position) return further;
        }
    }
    return cause.second >= past_ ? std::optional(cause.second - past_) : std::nullopt;
}

}  // namespace millrace
