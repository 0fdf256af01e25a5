#pragma once

#include <QString>

#include "core/io/import/import.h"

namespace millrace {

/// As plain text, without the folder of its file.
QString problemLine(const Problem& problem, bool namesFiles);

/// The account of an import as rich text. `later` are the problems that the editor can solve.
QString accountHtml(const Account& account, const Problems& problems, const Problems& later, bool namesFiles);

}  // namespace millrace
