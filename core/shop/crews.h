#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <set>

#include "core/shop/open_time.h"
#include "core/shop/units.h"

namespace millrace {

/// All that one phase of an operation needs: so many of each of some resources.
struct Crew {
    struct Member {
        ResourceId resource;
        int count;

        auto operator<=>(const Member&) const = default;
    };

    std::vector<Member> members;  ///< By resource.
    bool hasShifts = false;

    bool operator<(const Crew& other) const { return members < other.members; }
};

/// Keeps one copy of each crew, and of each time in which a crew and a machine are both open. Loads make new
/// crews while a search runs, so any thread may ask. The answers hold for as long as this object lives.
class Crews {
public:
    /// An open time is null for a resource that is always there.
    explicit Crews(IdVector<ResourceId, std::shared_ptr<const OpenTime>> openTimes)
        : ofResources_(std::move(openTimes)) {}

    /// Null for no members. A resource that stands twice counts with its greater need.
    const Crew* crewOf(std::vector<Crew::Member> members);

    const OpenTime* openTime(ResourceId resource) const { return ofResources_[resource].get(); }
    /// Null stands for always open, and for no crew.
    const OpenTime* openTime(const OpenTime* machine, const Crew* crew);

private:
    IdVector<ResourceId, std::shared_ptr<const OpenTime>> ofResources_;
    std::mutex mutex_;
    std::set<Crew> crews_;
    std::map<std::pair<const OpenTime*, const OpenTime*>, OpenTime> overlaps_;
};

}  // namespace millrace
