#pragma once

#include <cstdint>
#include <vector>

#include "core/shop/instance.h"

namespace millrace {

/// An instance as plain arrays of 32-bit steps, for the kernels. Times are read off a stopwatch that runs
/// while any machine is open, and are rounded if ticks would not fit. So it is either the shop itself or a
/// likeness, good for proposing plans that are then timed in earnest.
struct FlatShop {
    using Steps = std::int32_t;
    /// The duration where a machine cannot run a job. Every plan ends well before it.
    static constexpr Steps kBarred = 1 << 30;

    struct Machine {
        Steps availableFrom = 0;
        std::int32_t initialFamily = 0;
        float stepsPerWork = 1;
        std::vector<Steps> duration;  ///< [job]
        std::size_t kind = 0;         ///< The stage's first machine with the same speed and durations.

        /// Rounded as the vector instructions round. Adding 2^52 does that without a call.
        Steps steps(float work) const {
            return static_cast<Steps>(double{work * stepsPerWork} + 0x1p52 - 0x1p52);
        }
    };
    struct Stage {
        std::vector<Machine> machines;
        std::int32_t families = 1;
        std::vector<std::int32_t> family;  ///< [job]
        std::vector<float> setupWork;      ///< [from][to] as in Instance; empty if there are no setups.
        std::vector<Steps> lag;            ///< [job]; empty if there are none.
        /// [job], if every duration is this times the machine's stepsPerWork, and 0 for a job that skips.
        std::vector<float> work;
        std::vector<std::int32_t> visitors;
        bool jobsAreFamilies = false;  ///< Whether each job's family has the job's own number.
        /// [from][job]: the setup's work and the job's in one, which spares the decoder a look-up. Only where
        /// every job is its own family, visits, and always takes exactly that long; else empty.
        std::vector<float> setupAndWork;

        Steps setup(const Machine& machine, std::int32_t from, std::int32_t to) const {
            return setupWork.empty() ? 0 : machine.steps(setupWork[from * families + to]);
        }
    };

    std::vector<Steps> release;
    std::vector<Steps> due;  ///< kBarred for none. Empty under the makespan objective.
    std::vector<double> weight;
    /// [job]: how much of its time after the last stage is waiting that does not count. That is the lag of
    /// its last operation, or the release of a job that has none. Empty if all are 0.
    std::vector<Steps> lastWait;
    std::vector<Stage> stages;
    bool anticipatory = false;
    double ticksPerStep = 1;
    /// Whether a step is a tick, and every schedule has the times it has in the instance.
    bool exact = true;
    /// Whether it differs by rounding at most.
    bool faithful = true;

    explicit FlatShop(const Instance& instance);

    std::size_t jobs() const { return release.size(); }
    bool hasSetups() const;
    /// Whether it is faithful, wants the makespan, and has nothing else to
    /// wait for: no release, lag or late machine.
    bool onlyWorkAndSetups() const;
};

}  // namespace millrace
