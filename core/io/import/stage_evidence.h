#pragma once

#include <vector>

#include "core/io/import/roles.h"

namespace millrace {

/// What speaks for and against a column of numbers being a stage.
struct StageEvidence {
    /// From 0 it is a stage. At -1 it is one in doubt, and below that it is none.
    int score = 0;
    std::vector<Text> reasons;
};

/// One for each of the `columns`, which are also compared with each other.
std::vector<StageEvidence> weighAsStages(const Table& table, const std::vector<std::size_t>& columns,
                                         const KnownNames& known);

}  // namespace millrace
