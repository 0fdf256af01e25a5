#include "core/search/accelerators/vector/taillard_insertion.h"

#include <algorithm>
#include <cassert>

#include "core/shop/limits.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/search/accelerators/vector/taillard_insertion.cpp"
#include <hwy/foreach_target.h>

#include "core/search/accelerators/vector/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace millrace::HWY_NAMESPACE {

/// The scan for one vector's worth of lanes. In each lane the segments of its own job are passed over.
template <bool HasSetups>
class Scan : LaneSlice {
public:
    Scan(const FlatShop& shop, const Segments& segments, TaillardInsertion::Work& work, std::size_t firstLane)
        : LaneSlice{firstLane},
          shop_(shop),
          segments_(segments),
          work_(work),
          stages_(static_cast<int>(shop.stages.size())) {}

    void run() {
        job_ = load(work_.jobs);
        for (int k = 0; k < stages_; ++k) {
            own_[k] = lookUp(shop_.stages[k].machines[0].duration, job_);
            cuts_[0].free[k] = all(0);
            if constexpr (HasSetups) {
                family_[k] = lookUp(shop_.stages[k].family, job_);
                lastFamily_[k] = all(shop_.stages[k].machines[0].initialFamily);
            }
        }
        computeTails();
        score_ = all(std::numeric_limits<std::int32_t>::max());
        tryBefore(0, cuts_[0]);
        for (std::size_t i = 0; i < segments_.size(); ++i) {
            const Cut& before = cuts_[i % 2];
            Cut& after = cuts_[1 - i % 2];
            const Vector ready = segments_[i].firstStage > 0 ? load(work_.byJob[segments_[i].job]) : all(0);
            advance(segments_[i], ready, before, after);
            tryBefore(i + 1, after);
            if (HasSetups || !work_.passing) continue;
            tryPassing(i, before, after);
            tryPassed(i, ready, before, after);
        }
        store(work_.scores, score_);
        store(work_.places, place_);
    }

private:
    /// Between two segments: when each machine is free, and the lane's job's ends and tails if it stands
    /// there.
    struct Cut {
        Vector free[limits::kStages];
        Vector end[limits::kStages];
        Vector tail[limits::kStages];
    };

    HWY_INLINE Vector duration(const Segment& segment, int k) const {
        return all(work_.durations[segment.job * stages_ + k]);
    }
    HWY_INLINE Vector tail(std::size_t segment, int k) const {
        return load(work_.tails[segment * stages_ + k]);
    }

    HWY_INLINE Vector setup(int k, Vector from, Vector to) const {
        const FlatShop::Stage& stage = shop_.stages[k];
        if (stage.setupWork.empty()) return all(0);
        const Vector cell = hn::Add(hn::Mul(from, all(stage.families)), to);
        return timeOf(hn::GatherIndex(Floats(), stage.setupWork.data(), cell),
                      hn::Set(Floats(), stage.machines[0].ticksPerWork));
    }

    /// The tail from that segment on, with the setup after the family `from`.
    HWY_INLINE Vector tailAfter(std::size_t segment, int k, Vector from) const {
        const Vector rest = tail(segment, k);
        if (!HasSetups || segment == segments_.size()) return rest;
        const std::vector<std::int32_t>& families = shop_.stages[k].family;
        const Vector to =
            hn::IfThenElse(hn::Eq(job_, all(segments_[segment].job)),
                           all(families[segments_[std::min(segment + 1, segments_.size() - 1)].job]),
                           all(families[segments_[segment].job]));
        return hn::IfThenElse(hn::Eq(rest, all(0)), rest, hn::Add(rest, setup(k, from, to)));
    }

    void computeTails() {
        for (int k = 0; k < stages_; ++k) store(work_.tails[segments_.size() * stages_ + k], all(0));
        for (std::size_t i = segments_.size(); i-- > 0;) {
            const Segment segment = segments_[i];
            const auto own = hn::Eq(job_, all(segment.job));
            Vector rest = segment.lastStage + 1 < stages_ ? load(work_.byJob[segment.job]) : all(0);
            store(work_.bySegment[i], rest);
            for (int k = stages_ - 1; k >= 0; --k) {
                Vector result = tail(i + 1, k);
                if (k >= segment.firstStage && k <= segment.lastStage) {
                    const Vector next =
                        HasSetups ? tailAfter(i + 1, k, all(shop_.stages[k].family[segment.job])) : result;
                    rest = hn::Add(hn::Max(rest, next), duration(segment, k));
                    result = hn::IfThenElse(own, result, rest);
                }
                store(work_.tails[i * stages_ + k], result);
            }
            store(work_.byJob[segment.job], rest);
        }
        // A path that misses the job stays as it is, where segments let one do so.
        without_ = all(0);
        for (int k = 0; !HasSetups && k < stages_; ++k) without_ = hn::Max(without_, tail(0, k));
    }

    void advance(Segment segment, Vector end, const Cut& before, Cut& after) {
        const auto own = hn::Eq(job_, all(segment.job));
        for (int k = 0; k < stages_; ++k) {
            Vector free = after.free[k] = before.free[k];
            if (k < segment.firstStage || k > segment.lastStage) continue;
            if constexpr (HasSetups) {
                const Vector family = all(shop_.stages[k].family[segment.job]);
                free = hn::Add(free, setup(k, lastFamily_[k], family));
                lastFamily_[k] = hn::IfThenElse(own, lastFamily_[k], family);
            }
            end = hn::Add(hn::Max(end, free), duration(segment, k));
            after.free[k] = hn::IfThenElse(own, before.free[k], end);
        }
        store(work_.byJob[segment.job], end);
    }

    /// The score is twice the makespan, plus one for passing. The place packs the segment, the kind and the
    /// stage.
    HWY_INLINE void consider(Vector makespan, std::size_t segment, SegmentPlace::Kind kind, int k) {
        const Vector score = hn::Add(hn::Add(makespan, makespan), all(kind == SegmentPlace::Before ? 0 : 1));
        place_ = hn::IfThenElse(hn::Lt(score, score_), all(static_cast<int>(segment) << 8 | kind << 6 | k),
                                place_);
        score_ = hn::Min(score, score_);
    }

    void tryBefore(std::size_t segment, Cut& cut) {
        Vector end = all(0);
        Vector makespan = without_;
        for (int k = 0; k < stages_; ++k) {
            const Vector free =
                HasSetups ? hn::Add(cut.free[k], setup(k, lastFamily_[k], family_[k])) : cut.free[k];
            cut.end[k] = end = hn::Add(hn::Max(end, free), own_[k]);
            makespan = hn::Max(
                makespan, hn::Add(end, HasSetups ? tailAfter(segment, k, family_[k]) : tail(segment, k)));
        }
        consider(makespan, segment, SegmentPlace::Before, 0);
        Vector rest = all(0);
        for (int k = stages_ - 1; work_.passing && k >= 0; --k)
            cut.tail[k] = rest = hn::Add(hn::Max(rest, tail(segment, k)), own_[k]);
    }

    /// A job cannot pass itself.
    HWY_INLINE Vector floorAt(Segment segment) const {
        return hn::IfThenElse(hn::Eq(job_, all(segment.job)), all(FlatShop::kBarred - 1), without_);
    }

    void tryPassing(std::size_t i, const Cut& before, const Cut& after) {
        const Segment segment = segments_[i];
        Vector longest = floorAt(segment);
        for (int k = stages_ - 1; k > segment.firstStage; --k)
            later_[k] = longest = hn::Max(longest, hn::Add(before.free[k], before.tail[k]));
        longest = all(0);
        for (int k = 0; k < segment.lastStage; ++k) {
            longest = hn::Max(longest, hn::Add(after.end[k], tail(i + 1, k)));
            if (k < segment.firstStage) continue;
            const Vector across = hn::Add(after.end[k], before.tail[k + 1]);
            consider(hn::Max(hn::Max(longest, later_[k + 1]), across), i, SegmentPlace::Passing, k);
        }
    }

    void tryPassed(std::size_t i, Vector end, const Cut& before, const Cut& after) {
        const Segment segment = segments_[i];
        Vector longest = floorAt(segment);
        Vector rest = load(work_.bySegment[i]);
        for (int k = stages_ - 1; k > segment.firstStage; --k) {
            if (k <= segment.lastStage)
                otherTail_[k] = rest = hn::Add(hn::Max(rest, after.tail[k]), duration(segment, k));
            later_[k] = longest =
                hn::Max(longest, hn::Add(before.free[k], k <= segment.lastStage ? rest : after.tail[k]));
        }
        longest = all(0);
        for (int k = 0; k < segment.lastStage; ++k) {
            if (k >= segment.firstStage) end = hn::Add(hn::Max(end, before.end[k]), duration(segment, k));
            longest =
                hn::Max(longest, hn::Add(k >= segment.firstStage ? end : before.end[k], tail(i + 1, k)));
            if (k < segment.firstStage) continue;
            const Vector across =
                hn::Max(hn::Add(end, otherTail_[k + 1]), hn::Add(before.end[k], after.tail[k + 1]));
            consider(hn::Max(hn::Max(longest, later_[k + 1]), across), i, SegmentPlace::Passed, k);
        }
    }

    const FlatShop& shop_;
    const Segments& segments_;
    TaillardInsertion::Work& work_;
    const int stages_;
    Vector job_;
    Vector without_;
    Vector score_;
    Vector place_ = all(0);
    Vector own_[limits::kStages];
    Vector family_[limits::kStages];
    Vector lastFamily_[limits::kStages];
    Vector later_[limits::kStages];  ///< The longest path that enters the two jobs at this stage or after.
    Vector otherTail_[limits::kStages];
    Cut cuts_[2];
};

void scanLanes(const FlatShop& shop, const Segments& segments, TaillardInsertion::Work& work,
               std::size_t lanes) {
    const bool hasSetups = shop.hasSetups();
    for (std::size_t first = 0; first < lanes; first += hn::Lanes(Ints())) {
        if (hasSetups) {
            Scan<true>(shop, segments, work, first).run();
        } else {
            Scan<false>(shop, segments, work, first).run();
        }
    }
}

}  // namespace millrace::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace millrace {

HWY_EXPORT(scanLanes);

bool TaillardInsertion::suits(const FlatShop& shop) {
    const auto single = [&](const FlatShop::Stage& stage) {
        return stage.machines.size() == 1 && stage.visitors.size() == shop.jobs();
    };
    return shop.onlyWorkAndSetups() && std::ranges::all_of(shop.stages, single) &&
           (shop.anticipatory || !shop.hasSetups());
}

bool TaillardInsertion::suitsPassing(const FlatShop& shop) {
    return suits(shop) && !shop.hasSetups();
}

TaillardInsertion::TaillardInsertion(const FlatShop& shop, bool passing) : shop_(shop), work_{passing} {
    assert(passing ? suitsPassing(shop) : suits(shop));
    work_.byJob.resize(shop.jobs());
    for (std::size_t job = 0; job < shop.jobs(); ++job) {
        for (const FlatShop::Stage& stage : shop.stages)
            work_.durations.push_back(stage.machines[0].duration[job]);
    }
}

std::span<const TaillardInsertion::Found> TaillardInsertion::scan(const Segments& segments,
                                                                  std::span<const std::int32_t> jobs) {
    if (work_.bySegment.size() <= segments.size()) {
        work_.bySegment.resize(segments.size() + 1);
        work_.tails.resize(work_.bySegment.size() * shop_.stages.size());
    }
    assert(jobs.size() <= LaneDecoder::kLanes);
    std::ranges::copy(jobs, work_.jobs.begin());
    HWY_DYNAMIC_DISPATCH(scanLanes)(shop_, segments, work_, jobs.size());
    found_.clear();
    for (std::size_t lane = 0; lane < jobs.size(); ++lane) {
        const std::int32_t code = work_.places[lane];
        found_.push_back(
            {{static_cast<std::size_t>(code >> 8), static_cast<SegmentPlace::Kind>(code >> 6 & 3), code & 63},
             work_.scores[lane] / 2});
    }
    return found_;
}

}  // namespace millrace
#endif
