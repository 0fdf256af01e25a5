#include "core/search/local/pursuit.h"

#include <algorithm>
#include <cassert>

namespace millrace {

Pursuit::Pursuit(const SearchSpace& space, const Aims& aims, std::size_t kept)
    : space_(space), kept_(kept), pursued_(aims.list().at(kept)), weights_(space.weightsOf(aims, kept)) {
    assert(kept == 0 || !aims.isObjective());
}

double Pursuit::energy(const Cost& cost) const {
    return (kept_ == 0 ? space_.energy(cost) : weights_.energy(cost)) +
           tuning::coupled::kOverdue * static_cast<double>(cost.overdue.count);
}

bool Pursuit::spoilsKeptAims(const Cost& cost, const Cost& best) const {
    return std::ranges::lexicographical_compare(std::span(best.ranked).first(kept_),
                                                std::span(cost.ranked).first(kept_));
}

double Pursuit::temperature(double scales) const {
    if (pursued_ == Aim::SetupTime)
        return scales / tuning::retiming::kHottest * space_.timeOf(tuning::aims::kSetupsHottest) *
               space_.flat.coarseness;
    return scales * tuning::forAim(pursued_).exactHeat * space_.timeOf(tuning::retiming::kScale) *
           space_.flat.coarseness;
}

}  // namespace millrace
