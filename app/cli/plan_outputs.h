#pragma once

#include <memory>
#include <optional>

#include "app/cli/commands.h"
#include "core/schedule/plan.h"

namespace millrace::cli {

/// Throws InputError now, before any work, if the file has another
/// ending, cannot be written, or is the input.
void checkOutput(const std::string& path, const std::vector<std::string>& extensions,
                 const std::string& input = {});
void checkOutputs(const PlanOutputs& outputs, const std::string& input);

/// As a workbook or as JSON, by the name's ending.
void writeShop(const std::string& path, ShopFile file);

void writeOutputs(const PlanOutputs& outputs, const std::shared_ptr<const Plan>& plan,
                  const std::optional<SolveSettings>& settings, const std::string& input,
                  const std::vector<KeptPlan>& kept, const std::optional<ImportSource>& source);

}  // namespace millrace::cli
