#pragma once

#include <string>
#include <vector>

#include "core/base/text.h"

namespace millrace {

/// One thing that the user has said about some files. It is an option of the command line, without its
/// dashes.
struct ReadingChoice {
    std::string option;
    std::string value;

    bool operator==(const ReadingChoice&) const = default;
};

/// All that the user has said about them.
using Mapping = std::vector<ReadingChoice>;

/// As it is typed into a shell.
std::string commandLineOf(const Mapping& choices);

/// A guess that the evidence does not settle.
struct Question {
    struct Answer {
        Text label;
        Mapping choices;
    };

    /// Its place in Import::problems, which has the same in words for the command line. If that is a warning,
    /// the first answer has been assumed.
    std::size_t problem = 0;
    Text what;
    std::vector<Answer> answers;
};

}  // namespace millrace
