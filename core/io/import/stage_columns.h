#pragma once

#include "core/io/import/draft.h"

namespace millrace {

/// The columns of a table that has a row for each job or product, and a column for each stage or machine.
class StageColumns {
public:
    /// Adds the stages and machines that the shop lacks.
    StageColumns(Draft& draft, const Table& table);

    /// `job` is empty for a product.
    void read(std::size_t row, std::vector<Operation>& operations, std::optional<std::size_t> job) const;
    /// A row such as "Machines, 2, 3" among the jobs.
    void readMachineCounts(std::size_t row) const;
    bool hasTimes(std::size_t row) const;

private:
    struct Target {
        std::size_t column;
        std::optional<std::size_t> stage;  ///< A rule without one is for all.
        std::string machine;
    };

    /// The stage's name and the machine's.
    std::pair<std::string, std::string> placeOf(const std::string& heading) const;

    Draft& draft_;
    const Table& table_;
    std::vector<Target> times_;
    std::vector<Target> rules_;
};

}  // namespace millrace
