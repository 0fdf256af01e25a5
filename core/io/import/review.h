#pragma once

#include "core/io/import/draft.h"

namespace millrace {

/// Asks about each table, column and unit that was guessed in doubt or left out.
void reviewTables(Draft& draft);

/// Asks about what no plant would have, since it shows that something was misread.
void reviewShop(Draft& draft);

}  // namespace millrace
