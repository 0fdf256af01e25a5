#include "core/search/accelerators/vector/segments.h"

#include <cassert>

namespace millrace {
namespace {

constexpr std::int32_t kGone = -1;

void strike(Segments& segments, std::int32_t job) {
    for (Segment& segment : segments) segment.job = segment.job == job ? kGone : segment.job;
}

/// Drops the struck segments, and joins those that they kept apart.
void tidy(Segments& segments) {
    std::size_t kept = 0;
    for (const Segment segment : segments) {
        if (segment.job == kGone) continue;
        if (kept > 0 && segments[kept - 1].job == segment.job) {
            segments[kept - 1].lastStage = segment.lastStage;
        } else {
            segments[kept++] = segment;
        }
    }
    segments.resize(kept);
}

}  // namespace

void placeJob(Segments& segments, std::int32_t job, SegmentPlace place, std::int32_t stages) {
    assert(place.segment < segments.size() + (place.kind == SegmentPlace::Before ? 1 : 0));
    strike(segments, job);
    const auto at = segments.begin() + static_cast<std::ptrdiff_t>(place.segment);
    const Segment whole{job, 0, stages - 1};
    if (place.kind == SegmentPlace::Before) {
        segments.insert(at, whole);
    } else {
        const Segment passed = place.kind == SegmentPlace::Passing ? *at : whole;
        const Segment passing = place.kind == SegmentPlace::Passing ? whole : *at;
        *at = {passed.job, passed.firstStage, place.stage};
        segments.insert(at + 1, {passing, {passed.job, place.stage + 1, passed.lastStage}});
    }
    tidy(segments);
}

void removeJob(Segments& segments, std::int32_t job) {
    strike(segments, job);
    tidy(segments);
}

}  // namespace millrace
