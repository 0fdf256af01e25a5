#pragma once

#include "app/shell/command_line.h"
#include "core/lab/experiment/experiment.h"
#include "core/lab/report/report.h"

namespace millrace::cli {

/// Shows the lab's progress on standard error, and stops the work once the program is interrupted.
class LabConsole {
public:
    LabConsole();
    ~LabConsole();

    /// It refers to this console.
    LabControl control(std::size_t threads);
    void show(const LabProgress& progress);
    /// Prints the first section of the report on those results, and says what is missing.
    ExitStatus conclude(const ExperimentResults& results, const Report& report, const std::string& folder);

private:
    void clearLine();

    std::stop_source stop_;
    bool onTerminal_;
    std::chrono::steady_clock::time_point shown_ = std::chrono::steady_clock::now();
};

}  // namespace millrace::cli
