#pragma once

#include <QStringList>

namespace millrace {

/// The newest first; those that are gone are left out.
QStringList recentFiles();
void rememberFile(const QString& path);

}  // namespace millrace
