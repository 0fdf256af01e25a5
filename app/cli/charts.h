#pragma once

#include <memory>

#include "app/cli/commands.h"
#include "core/schedule/plan.h"

namespace millrace::cli {

/// The only part of the command line that uses Qt, and it needs no display.
void writeChart(const PlanOutputs& outputs, const std::shared_ptr<const Plan>& plan,
                const std::string& input);

}  // namespace millrace::cli
