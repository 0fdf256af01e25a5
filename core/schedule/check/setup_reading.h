#pragma once

#include "core/shop/name_index.h"
#include "core/shop/shop.h"

namespace millrace {

/// The checker's own reading of one machine's setups.
class SetupReading {
public:
    SetupReading(const Shop& shop, std::size_t stage, const Machine& machine);

    /// `before` is null for the machine's first job.
    double time(const Job* before, const Job& job) const;

private:
    std::string_view familyOf(const Job& job) const;
    double changeoverWork(const Texts& before, const Texts& after) const;

    std::size_t stage_;
    const Changeovers& changeovers_;
    const Machine& machine_;
    const Setups& table_;
    NameIndex families_;
};

}  // namespace millrace
