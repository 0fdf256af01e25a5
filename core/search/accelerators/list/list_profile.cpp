#include "core/search/accelerators/list/list_profile.h"

#include <numeric>

#include "core/search/tuning.h"

namespace millrace {
namespace {

/// Rises from 0 to 1 as `ticks` goes from -softness to softness.
double softStep(std::int64_t ticks, double softness) {
    return std::clamp(0.5 + static_cast<double>(ticks) / (2 * softness), 0.0, 1.0);
}

}  // namespace

ListProfile::ListProfile(const JobList& list)
    : list_(list),
      machines_(list.shop.machines.size()),
      states_((list.shop.jobs.size() + 1) * machines_),
      prices_(states_.size()),
      nextSetups_(states_.size(), list.shop.noSetups.data()),
      energies_(list.shop.jobs.size() + 1) {
    std::ranges::copy(list.shop.initial, states_.begin());
    std::vector<double> capacities(list.shop.stages);
    for (const ListShop::Machine& machine : list.shop.machines)
        capacities[machine.stage] += machine.speed * machine.openShare;
    for (const ListShop::Machine& machine : list.shop.machines)
        shares_.push_back(machine.speed / capacities[machine.stage]);
}

void ListProfile::changed(std::size_t first, std::size_t end) {
    timed_ = std::min(timed_, first);
    linkSetups(first, end);
}

void ListProfile::linkSetups(std::size_t first, std::size_t end) {
    for (std::size_t position = end; list_.shop.hasSetups && position-- > first;) {
        const std::int64_t** const row = &nextSetups_[position * machines_];
        std::copy_n(row + machines_, machines_, row);
        for (const ListShop::Step& step : list_.stepsOf(list_.order[position]))
            row[step.machine] = step.setups;
    }
}

std::size_t ListProfile::timeUpTo(std::size_t position) {
    const std::size_t before = timed_;
    for (; timed_ < position; ++timed_) {
        State* const next = &states_[(timed_ + 1) * machines_];
        std::copy_n(next - machines_, machines_, next);
        energies_[timed_ + 1] = energies_[timed_] + list_.time(timed_, timed_ + 1, next);
    }
    return timed_ - before;
}

double ListProfile::changeInEnergy(std::size_t position, const State* states, double energy) const {
    const State* const present = this->states(position).data();
    const double* const prices = &prices_[position * machines_];
    const std::int64_t* const* const next = &nextSetups_[position * machines_];
    double change = energy - energies_[position];
    std::int64_t setups = 0;
    for (std::size_t m = 0; m < machines_; ++m) {
        const std::int64_t setup = next[m][states[m].family] - next[m][present[m].family];
        change += prices[m] * static_cast<double>(states[m].free - present[m].free + setup);
        setups += setup;
    }
    return change + list_.energy.perTickOfSetup * static_cast<double>(setups);
}

double ListProfile::meanPrice(std::size_t position) const {
    const double* const prices = &prices_[position * machines_];
    return std::accumulate(prices, prices + machines_, 0.0) / static_cast<double>(machines_);
}

Ticks ListProfile::completion(std::size_t position) const {
    const std::uint32_t machine = list_.stepsOf(list_.order[position]).back().machine;
    return {list_.shop.machines[machine].clock->endAt(states(position + 1)[machine].free)};
}

Ticks ListProfile::setupTime() const {
    Ticks total;
    for (std::size_t position = 0; position < list_.order.size(); ++position) {
        for (const ListShop::Step& step : list_.stepsOf(list_.order[position]))
            total.count += step.setups[states(position)[step.machine].family];
    }
    return total;
}

/// What a tick of delay at the end of the job's last operation adds to the job's own energy.
double ListProfile::slopeAtEnd(std::size_t position, double softness) const {
    const JobId job = list_.order[position];
    const std::uint32_t last = list_.stepsOf(job).back().machine;
    const ListShop::Machine& machine = list_.shop.machines[last];
    const auto past = [&](std::int64_t moment) {
        return softStep(
            states(position + 1)[last].free - machine.clock->workedBy(std::max<std::int64_t>(0, moment)),
            softness);
    };
    const ListEnergy& energy = list_.energy;
    const double late = past(energy.terms[job].due);
    const double nearDue = late > 0 && late < 1 ? energy.perLateJob / (2 * softness) : 0;
    return nearDue +
           (energy.terms[job].perTickLate * late + energy.perTickPastDeadline * past(energy.deadline)) /
               machine.openShare;
}

/// `flows` holds what a delay of each machine costs after that position, and is moved back to before it. Each
/// operation passes its cost on to whichever it has waited for: its machine, or its job.
void ListProfile::passBack(std::size_t position, double softness, std::vector<double>& flows) const {
    const ListShop& shop = list_.shop;
    const JobId job = list_.order[position];
    const std::span<const ListShop::Step> steps = list_.stepsOf(job);
    double fromJob = slopeAtEnd(position, softness);
    for (std::size_t i = steps.size(); i-- > 0;) {
        const ListShop::Machine& machine = shop.machines[steps[i].machine];
        const ListShop::Machine& earlier = shop.machines[steps[i - (i > 0 ? 1 : 0)].machine];
        std::int64_t arrival =
            i > 0 ? states(position + 1)[steps[i - 1].machine].free : shop.jobs[job].release;
        if (i > 0 && shop.clocks != ListShop::Clocks::Shared)
            arrival = earlier.clock->endAt(arrival) + steps[i - 1].lag;
        if (shop.clocks == ListShop::Clocks::Own) arrival = machine.clock->workedBy(arrival);

        const auto [free, family] = states(position)[steps[i].machine];
        const double byMachine =
            arrival == 0
                ? 1
                : softStep(free + (shop.anticipatory ? steps[i].setups[family] : 0) - arrival, softness);
        const double flow = fromJob + flows[steps[i].machine];
        flows[steps[i].machine] = flow * byMachine;
        fromJob = flow * (1 - byMachine) * machine.openShare / earlier.openShare;
    }
}

void ListProfile::reprice(double share, double softness) {
    const std::vector<ListShop::Machine>& machines = list_.shop.machines;
    linkSetups(0, list_.order.size());
    const double discount = list_.shop.hasChoices ? tuning::list::kPriceWithChoices : 1;
    std::vector<double> flows(machines_);
    std::vector<double> ofStages(list_.shop.stages);
    for (std::size_t position = list_.order.size(); position-- > 0;) {
        passBack(position, softness, flows);
        std::ranges::fill(ofStages, 0);
        for (std::size_t m = 0; m < machines_; ++m)
            ofStages[machines[m].stage] += flows[m] * machines[m].openShare;
        for (std::size_t m = 0; m < machines_; ++m) {
            const double pooled = ofStages[machines[m].stage] * shares_[m];
            const double wanted = flows[m] + tuning::list::kPooling * (pooled - flows[m]);
            double& price = prices_[position * machines_ + m];
            price += share * (discount * wanted - price);
        }
    }
}

}  // namespace millrace
