#pragma once

#include "core/schedule/rules/rule.h"
#include "core/shop/crews.h"

namespace millrace {

/// What a load takes on its machine. On a machine without a capacity, each job is a load by itself.
struct LoadDemand {
    Ticks setup;
    Ticks duration;
    double size = 0;
    bool mayPause = true;
    const Crew* setupCrew = nullptr;  ///< Null if there is no setup.
    const Crew* processingCrew = nullptr;
    /// When the machine and that phase's crew are both there. Null stands for always.
    const OpenTime* setupOpen = nullptr;
    const OpenTime* processingOpen = nullptr;
};

/// Times the loads of one machine. It remembers which shift it has reached, since the next load is near.
class LoadTimer {
public:
    /// The first slot that keeps both bounds, with the setup as late as it can be.
    Slot earliestSlot(const LoadDemand& demand, Earliest earliest);

    /// The first start after which `work` of the processing is not done before `time`. Work cannot end in
    /// closed time, so `sliver` of it is then left for the next shift.
    static Ticks startToEndAt(const LoadDemand& demand, Ticks work, Ticks time, Ticks sliver);

private:
    std::size_t setupShift_ = 0;
    std::size_t processingShift_ = 0;
};

}  // namespace millrace
