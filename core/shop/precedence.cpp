#include "core/shop/precedence.h"

#include <algorithm>

#include "core/shop/name_index.h"

namespace millrace {

Predecessors predecessorsOf(const Shop& shop) {
    const NameIndex jobs(shop.jobs);
    Predecessors all;
    for (const Job& job : shop.jobs) {
        std::vector<JobId> own;
        for (const std::string& name : job.after) {
            if (const auto other = jobs.find(name)) own.emplace_back(*other);
        }
        std::ranges::sort(own);
        own.erase(std::unique(own.begin(), own.end()), own.end());
        all.append(std::move(own));
    }
    return all;
}

Precedence::Precedence(const Predecessors& predecessors) : followers_(predecessors.size()) {
    for (const JobId job : IdRange<JobId>(0, predecessors.size())) {
        for (const JobId earlier : predecessors[job]) followers_[earlier].push_back(job);
        empty_ = empty_ && predecessors[job].empty();
    }
}

std::vector<JobId> Precedence::sorted(const std::vector<JobId>& order) const {
    if (empty_) return order;
    // A job waits for its predecessors, and for its own turn. One that the order lacks never gets that.
    IdVector<JobId, std::size_t> awaited(followers_.size(), 1);
    for (const JobId job : order) {
        for (const JobId follower : followers_[job]) ++awaited[follower];
    }
    std::vector<JobId> result;
    result.reserve(order.size());
    for (const JobId job : order) {
        std::size_t next = result.size();
        if (--awaited[job] == 0) result.push_back(job);
        for (; next < result.size(); ++next) {
            for (const JobId follower : followers_[result[next]]) {
                if (--awaited[follower] == 0) result.push_back(follower);
            }
        }
    }
    return result;
}

}  // namespace millrace
