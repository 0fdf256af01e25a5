#include "core/schedule/check/setup_reading.h"

#include <algorithm>

namespace millrace {

SetupReading::SetupReading(const Shop& shop, std::size_t stage, const Machine& machine)
    : stage_(stage),
      changeovers_(shop.stages[stage].changeovers),
      machine_(machine),
      table_(machine.setups.empty() ? shop.stages[stage].setups : machine.setups),
      families_(table_.families) {}

double SetupReading::time(const Job* before, const Job& job) const {
    const double speed = machine_.setupSpeed.value_or(machine_.speed);
    const auto from = families_.find(before != nullptr ? familyOf(*before) : machine_.initialFamily);
    const auto to = families_.find(familyOf(job));
    const double entry = !to ? 0 : from ? table_.matrix[*from][*to] : table_.initial[*to];
    const double changeover =
        changeoverWork(before != nullptr ? before->attributes : machine_.initialAttributes, job.attributes);
    const Operation& operation = job.operations[stage_];
    const auto listed = operation.setupTimes.find(machine_.name);
    const double own = operation.setupTimes.empty()           ? operation.setup
                       : listed != operation.setupTimes.end() ? listed->second
                                                              : 0;
    return (machine_.setups.empty() ? entry / speed : entry) + changeover / speed + own;
}

std::string_view SetupReading::familyOf(const Job& job) const {
    for (const std::string* name : {&job.operations[stage_].family, &job.family}) {
        if (!name->empty()) return *name;
    }
    return job.name;
}

double SetupReading::changeoverWork(const Texts& before, const Texts& after) const {
    double work = 0;
    for (const auto& attribute : after) {
        const auto old = before.find(attribute.first);
        if (old == before.end() || old->second == attribute.second) continue;
        const auto rule = std::ranges::find_if(changeovers_.rules, [&](const ChangeoverRule& each) {
            return each.attribute == attribute.first && (!each.from || each.from == old->second) &&
                   (!each.to || each.to == attribute.second);
        });
        if (rule == changeovers_.rules.end()) continue;
        work = changeovers_.combine == Changeovers::Combine::Max ? std::max(work, rule->work)
                                                                 : work + rule->work;
    }
    return work;
}

}  // namespace millrace
