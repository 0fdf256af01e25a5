#pragma once

#include <memory>

#include "app/cli/commands.h"
#include "core/schedule/plan.h"

namespace millrace::cli {

/// Throws InputError now, before a search, for a choice that does not fit the shop.
void checkLayout(const Layout& layout, const Instance& instance);

/// The chart and the dispatch lists, as far as they are asked for.
void writePrintouts(const PlanOutputs& outputs, const std::shared_ptr<const Plan>& plan,
                    const std::string& input);

}  // namespace millrace::cli
