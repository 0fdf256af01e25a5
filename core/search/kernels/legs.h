#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace millrace {

/// A job on a range of stages. A list of legs is a plan for a shop with one machine a stage: each machine
/// takes its jobs in the list's order. A job that is passed by another has several legs.
struct Leg {
    std::int32_t job;
    std::int32_t firstStage;
    std::int32_t lastStage;

    bool operator==(const Leg&) const = default;
};
using Legs = std::vector<Leg>;

/// A place for a job in a list of legs, counted with the job's own legs still there.
struct LegPlace {
    enum Kind {
        Before,   ///< Before that leg.
        Passing,  ///< After it up to `stage`, and before it from there on.
        Passed    ///< Before it up to `stage`, and after it from there on.
    };
    std::size_t leg = 0;
    Kind kind = Before;
    std::int32_t stage = 0;
};

/// Takes the job's legs out, if it has any, and puts it at the place.
void placeJob(Legs& legs, std::int32_t job, LegPlace place, std::int32_t stages);
void removeJob(Legs& legs, std::int32_t job);

}  // namespace millrace
