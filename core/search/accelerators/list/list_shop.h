#pragma once

#include <array>
#include <deque>
#include <span>
#include <vector>

#include "core/schedule/rules/pinned_order.h"
#include "core/schedule/schedule.h"
#include "core/search/accelerators/list/shift_clock.h"

namespace millrace {

/// An instance laid out for timing a JobList, a whole job at a time. Unlike the flat shop, it has each
/// machine's own shifts. Times are the instance's ticks as plain numbers, and jobs, operations and machines
/// are indices.
struct ListShop {
    static constexpr std::array kSupportedRules{PinnedOrder::kRule};
    static constexpr std::uint32_t kSkipped = ~std::uint32_t{0};

    enum class Clocks {
        None,    ///< No machine ever closes.
        Shared,  ///< All machines close together, and no lag runs through closed time, so one stopwatch
                 ///< serves all.
        Own
    };

    /// An operation on one machine, with all that timing it needs.
    struct Step {
        const std::int64_t* setups;  ///< By the family before it.
        const ShiftClock::Entry* clock;
        std::int64_t duration;
        std::int64_t lag;
        std::uint32_t machine;
        std::uint32_t family;
    };

    /// A machine after the work given to it so far.
    struct State {
        std::int64_t free;  ///< On its stopwatch.
        std::int64_t family;
    };

    struct Job {
        std::int64_t release;  ///< On the shared stopwatch, if there is one.
        std::uint32_t firstOperation;
        std::uint32_t endOperation;
    };

    struct Operation {
        std::uint32_t stage;
        std::uint32_t firstChoice;
        std::uint32_t endChoice;
    };

    struct Machine {
        const ShiftClock* clock;
        std::size_t stage;
        double speed;
        double openShare;  ///< Of the wall clock's time.
    };

    /// Whether the tables stay small enough. It says nothing of the rules.
    static bool fits(const Instance& instance);

    /// The clocks are exact for plans that end before `horizon`.
    ListShop(const Instance& instance, const Sequences& pinned, Ticks horizon);
    ListShop(const ListShop&) = delete;

    std::uint32_t operationOf(JobId job, std::size_t stage) const {
        return operationAt[job.index() * stages + stage];
    }
    std::span<const Step> choicesOf(std::uint32_t operation) const {
        return {steps.data() + operations[operation].firstChoice,
                steps.data() + operations[operation].endChoice};
    }
    /// Null where the machine cannot run the operation.
    const Step* stepOn(std::uint32_t operation, std::uint32_t machine) const;

    /// The order, with each job moved behind those that pins put before it. Empty if the pins allow no order.
    JobOrder keepingPins(const JobOrder& order) const;

    std::size_t stages;
    bool anticipatory;
    bool hasSetups = false;
    bool hasChoices = false;
    Clocks clocks = Clocks::None;
    ShiftClock::Grid grid;
    IdVector<JobId, Job> jobs;
    std::vector<Operation> operations;
    std::vector<std::uint32_t> operationAt;  ///< [job][stage]
    std::vector<Step> steps;                 ///< Each operation's choices.
    std::vector<Machine> machines;
    std::vector<State> initial;
    std::vector<std::int64_t> noSetups;      ///< Zeros, for what follows a machine's last operation.
    IdVector<JobId, JobOrder> pinnedBefore;  ///< Empty without pins.

private:
    void addClocks(const Instance& instance, Ticks horizon);
    std::vector<const std::int64_t*> addSetups(const Instance& instance);

    std::deque<ShiftClock> clocks_;
    std::deque<std::vector<std::int64_t>> setups_;  ///< [to][from]
};

}  // namespace millrace
