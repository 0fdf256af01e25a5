#include "core/schedule/rules/rule.h"

#include <algorithm>

#include "core/schedule/rules/no_pause.h"
#include "core/schedule/rules/transfer_lot.h"

namespace millrace {

Constraints optionalConstraints(const Instance& instance) {
    Constraints constraints;
    if (instance.hasTransferLots()) constraints.push_back(std::make_unique<TransferLot>());
    if (NoPause::appliesTo(instance)) constraints.push_back(std::make_unique<NoPause>());
    return constraints;
}

bool supportsRules(std::span<const Rule> supported, const Instance& instance) {
    return instance.couplings() == nullptr &&
           std::ranges::all_of(optionalConstraints(instance), [&](const auto& constraint) {
               return std::ranges::count(supported, constraint->rule()) > 0;
           });
}

}  // namespace millrace
