#pragma once

#include "core/io/import/draft.h"
#include "core/io/import/import.h"

namespace millrace {

/// Also of a draft that was given up half way.
Account accountOf(const Draft& draft);

}  // namespace millrace
