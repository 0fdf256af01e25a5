#pragma once

#include "core/lab/experiment/task.h"

namespace millrace {

/// What an experiment is. Shops that are not drawn come back without their `load`. Reading throws InputError.
std::string writeExperimentJson(const Experiment& experiment);
Experiment readExperimentJson(std::string_view text);

/// A task, and what came of it, as messages between processes.
std::string writeTaskJson(const LabTask& task);
LabTask readTaskJson(std::string_view text);
std::string writeRecordsJson(const std::vector<RunRecord>& records);
std::vector<RunRecord> readRecordsJson(std::string_view text);

}  // namespace millrace
