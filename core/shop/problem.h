#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "core/base/text.h"

namespace millrace {

struct Shop;

enum class Field {
    None,
    Name,
    Start,
    TimeZone,
    Objective,
    Shifts,
    Holidays,
    Machines,
    Speed,
    InitialFamily,
    AvailableFrom,
    Calendar,
    Downtime,
    Families,
    InitialSetup,
    Setup,
    Family,
    Release,
    Due,
    Weight,
    Operations,
    Work,
    Times,
    AllowedMachines,
    Lag,
    Pauses,
    Product,
    Quantity,
    Attributes,
    Details,
    SetupSpeed,
    Changeovers,
    OwnSetup,
    TransferLot,
    MaxWait,
    Buffer,
    Needs,
    Capacity,
    Size,
    After,
    Count,
};

/// A spot in a shop that the editor can jump to.
struct Place {
    Field field = Field::None;
    std::optional<std::size_t> job;
    std::optional<std::size_t> stage;
    std::optional<std::size_t> machine;  ///< Within the stage.
    std::optional<std::size_t> calendar;
    std::optional<std::size_t> row;     ///< The family set up from, or the weekday.
    std::optional<std::size_t> column;  ///< The family set up for.
    std::optional<std::size_t> item;    ///< Which of a machine's downtimes, or of a stage's changeover rules.
    std::optional<std::size_t> product;
    std::optional<std::size_t> resource;

    Place at(Field other) const;
    bool operator==(const Place&) const = default;
};

/// As in: job “A-100”, stage “Print”, work.
Text describe(const Shop& shop, const Place& place);

enum class Severity { Error, Warning };

struct Problem {
    std::string code;  ///< Stable, for programs and tests.
    Text where;
    Text what;
    Severity severity = Severity::Error;
    Place place;
    std::string file;

    /// File, place and cause on one line.
    Text text() const;
};

using Problems = std::vector<Problem>;

bool hasErrors(const Problems& problems);

/// Names the file in those problems that name none yet.
Problems inFile(Problems problems, const std::string& file);

/// Input that cannot be used, with everything that is wrong with it.
class InputError : public std::runtime_error {
public:
    explicit InputError(Problems problems);
    InputError(std::string code, Text where, Text what);

    const Problems& problems() const { return problems_; }

private:
    Problems problems_;
};

/// The shop is valid, but no plan was found that keeps its rules. The problems name the jobs and the rules.
class NoPlanError : public InputError {
public:
    using InputError::InputError;
};

void throwOnErrors(const Problems& problems);

/// Runs `action`, and names the file in any InputError that it throws.
auto namingFile(const std::string& file, auto&& action) {
    try {
        return action();
    } catch (const NoPlanError& error) {
        throw NoPlanError(inFile(error.problems(), file));
    } catch (const InputError& error) {
        throw InputError(inFile(error.problems(), file));
    }
}

}  // namespace millrace
