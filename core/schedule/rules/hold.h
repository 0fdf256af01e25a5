#pragma once

#include "core/schedule/evaluator.h"

namespace millrace {

/// No setup begins before a fixed moment: now, or the moment at which frozen work began.
class Hold final : public Constraint {
public:
    static constexpr Rule kRule{"hold"};

    /// No constraint if there are no holds. The holds must outlive the constraint.
    static Constraints of(const Holds& holds) {
        Constraints constraints;
        if (holds.size() > 0) constraints.push_back(std::make_unique<Hold>(holds));
        return constraints;
    }

    explicit Hold(const Holds& holds) : holds_(holds) {}

    Rule rule() const override { return kRule; }

    void constrain(const Evaluator&, const Visit& visit, Earliest& earliest) const override {
        earliest.setupStart =
            std::max(earliest.setupStart, holds_[visit.operation.stage][visit.operation.job]);
    }

private:
    const Holds& holds_;
};

}  // namespace millrace
