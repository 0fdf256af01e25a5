#include "ui/document/recovery.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>
#include <QUuid>

#include "core/io/file.h"
#include "core/io/open.h"
#include "ui/document/document.h"
#include "ui/text/strings.h"

namespace millrace {
namespace {

constexpr int kDelayMilliseconds = 1000;

QDir folder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery"};
}
QString lockOf(const QString& copy) {
    return copy + ".lock";
}
QString labelOf(const QString& copy) {
    return copy + ".ini";
}

}  // namespace

Recovery::Recovery(Document& document, QObject* parent)
    : QObject(parent),
      document_(document),
      copy_(folder().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces) + ".millrace")),
      lock_(lockOf(copy_)) {
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Recovery::write);
    const auto changed = [this] {
        if (!document_.isModified()) return discard();
        if (!timer_.isActive()) timer_.start(kDelayMilliseconds);
    };
    connect(&document.history(), &QUndoStack::indexChanged, this, changed);
    connect(&document.history(), &QUndoStack::cleanChanged, this, changed);
}

void Recovery::write() {
    if (writing_.valid() && writing_.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
        return timer_.start(kDelayMilliseconds);
    folder().mkpath(".");
    if (!lock_.isLocked()) lock_.tryLock();
    QSettings label(labelOf(copy_), QSettings::IniFormat);
    label.setValue("title", document_.title());
    label.setValue("path", document_.path());
    label.setValue("fingerprint", document_.fingerprint());
    writing_ = std::async(std::launch::async, [this, shop = document_.snapshot(), plans = document_.plans(),
                                               settings = document_.settings(), source = document_.source()] {
        try {
            writeFile(copy_.toStdString(),
                      writeReadableShopJson({*shop, plans.timetable(), settings, plans.kept(), source}));
            return true;
        } catch (const InputError& error) {
            emit failed(translated(error.problems().front().text()));
            return false;
        }
    });
}

void Recovery::discard() {
    timer_.stop();
    if (!writing_.valid()) return;
    std::exchange(writing_, {}).wait();
    remove(copy_);
    lock_.unlock();
}

QList<Recovery::Leftover> Recovery::leftovers() {
    QList<Leftover> found;
    for (const QFileInfo& file : folder().entryInfoList({"*.millrace"}, QDir::Files, QDir::Time)) {
        QLockFile lock(lockOf(file.filePath()));
        lock.setStaleLockTime(0);  // a lock is stale only once its process is gone, however old it is
        if (!lock.tryLock()) continue;
        const QSettings label(labelOf(file.filePath()), QSettings::IniFormat);
        found.push_back({file.filePath(), label.value("title").toString(), label.value("path").toString(),
                         file.lastModified()});
    }
    return found;
}

void Recovery::restore(const Leftover& leftover) {
    document_.load(openShop(leftover.copy.toStdString()).file, leftover.title, leftover.originalPath);
    document_.setFingerprint(
        QSettings(labelOf(leftover.copy), QSettings::IniFormat).value("fingerprint").toByteArray());
    document_.history().resetClean();
    // The old copy goes only once there is a new one.
    write();
    if (writing_.get()) remove(leftover.copy);
}

void Recovery::remove(const QString& copy) {
    QFile::remove(copy);
    QFile::remove(labelOf(copy));
}

}  // namespace millrace
