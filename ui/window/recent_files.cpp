#include "ui/window/recent_files.h"

#include <QFileInfo>
#include <QSettings>

namespace millrace {
namespace {

constexpr const char* kKey = "recentFiles";
constexpr qsizetype kMost = 10;

}  // namespace

QStringList recentFiles() {
    QStringList paths = QSettings().value(kKey).toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void rememberFile(const QString& path) {
    QStringList paths =
        QStringList{QFileInfo(path).absoluteFilePath()} + QSettings().value(kKey).toStringList();
    paths.removeDuplicates();
    QSettings().setValue(kKey, paths.mid(0, kMost));
}

}  // namespace millrace
