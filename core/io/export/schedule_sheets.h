#pragma once

#include <string>

#include "core/base/text.h"
#include "core/schedule/dispatch.h"

namespace millrace {

/// A row an operation, for programs: the headings are never translated.
std::string writeScheduleCsv(const Plan& plan);

/// A sheet of operations and one of jobs, for people.
std::string writeScheduleXlsx(const Plan& plan, Text::Translator translate = nullptr);

/// A sheet for each machine, and for each crew or tool.
std::string writeDispatchXlsx(const Plan& plan, const Excerpt& excerpt, Text::Translator translate = nullptr);

}  // namespace millrace
