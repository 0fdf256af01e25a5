#pragma once

#include <QString>

#include "core/io/import/import.h"

namespace millrace {

/// The account of an import as rich text. `later` are the problems that the editor can solve.
QString accountHtml(const Account& account, const Problems& problems, const Problems& later, bool namesFiles);

}  // namespace millrace
