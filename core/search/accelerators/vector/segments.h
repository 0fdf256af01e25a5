#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace millrace {

/// A job on a range of stages. A list of segments is a plan for a shop with one machine a stage: each machine
/// takes its jobs in the list's order. A job that is passed by another has several segments.
struct Segment {
    std::int32_t job;
    std::int32_t firstStage;
    std::int32_t lastStage;

    bool operator==(const Segment&) const = default;
};
using Segments = std::vector<Segment>;

/// A place for a job in a list of segments, counted with the job's own segments still there.
struct SegmentPlace {
    enum Kind {
        Before,   ///< Before that segment.
        Passing,  ///< After it up to `stage`, and before it from there on.
        Passed    ///< Before it up to `stage`, and after it from there on.
    };
    std::size_t segment = 0;
    Kind kind = Before;
    std::int32_t stage = 0;
};

/// Takes the job's segments out, if it has any, and puts it at the place.
void placeJob(Segments& segments, std::int32_t job, SegmentPlace place, std::int32_t stages);
void removeJob(Segments& segments, std::int32_t job);

}  // namespace millrace
