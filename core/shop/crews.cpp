#include "core/shop/crews.h"

#include <algorithm>

namespace millrace {

const Crew* Crews::crewOf(std::vector<Crew::Member> members) {
    std::ranges::sort(members);
    Crew crew;
    for (const Crew::Member& member : members) {
        if (!crew.members.empty() && crew.members.back().resource == member.resource) crew.members.pop_back();
        crew.members.push_back(member);
        crew.hasShifts = crew.hasShifts || ofResources_[member.resource];
    }
    if (crew.members.empty()) return nullptr;
    const std::scoped_lock lock(mutex_);
    return &*crews_.insert(std::move(crew)).first;
}

const OpenTime* Crews::openTime(const OpenTime* machine, const Crew* crew) {
    if (crew == nullptr || !crew->hasShifts) return machine;
    const std::scoped_lock lock(mutex_);
    const OpenTime* open = machine;
    for (const Crew::Member& member : crew->members) {
        const OpenTime* own = openTime(member.resource);
        if (own == nullptr || own == open) continue;
        if (open != nullptr && !overlaps_.contains({open, own}))
            overlaps_.try_emplace({open, own},
                                  without(open->intervals(), without({{Ticks{}, kNever}}, own->intervals())));
        open = open == nullptr ? own : &overlaps_.at({open, own});
    }
    return open;
}

}  // namespace millrace
