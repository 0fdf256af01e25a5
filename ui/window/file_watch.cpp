#include "ui/window/file_watch.h"

#include <QAction>
#include <QFileInfo>
#include <QPushButton>

#include "core/io/file.h"
#include "ui/document/document.h"
#include "ui/text/strings.h"

namespace millrace {
namespace {

/// A file that is missing or cannot be read has nothing new to offer.
bool hasChanged(const ImportSource::File& file) {
    try {
        return QFileInfo(toQt(file.path)).isFile() &&
               sourceFile(file.path, readFile(file.path)).fingerprint != file.fingerprint;
    } catch (const InputError&) {
        return false;
    }
}

}  // namespace

FileWatch::FileWatch(const Document& document, QAction* updateFromSource, QWidget* parent)
    : Banner(parent), document_(document), update_(updateFromSource) {
    update_->setVisible(false);
    connect(addChoice(tr("Later")), &QPushButton::clicked, this, &QWidget::hide);
    connect(this, &Banner::pressed, this,
            [this] { shopChanged_ ? emit reloadWanted(QString(document_.path())) : update_->trigger(); });
    const auto look = [this] {
        const std::pair known(document_.fingerprint(), document_.source());
        if (known == known_ && stamps() == seen_) return;
        known_ = known;
        refresh();
    };
    // Queued, since a file that is being opened has no fingerprint yet.
    for (const auto signal : {&Document::planChanged, &Document::saved})
        connect(&document, signal, this, look, Qt::QueuedConnection);
    connect(&timer_, &QTimer::timeout, this, look);
    timer_.start(std::chrono::seconds(2));
}

FileWatch::Stamps FileWatch::stamps() const {
    QStringList paths{document_.path()};
    for (const ImportSource::File& file : document_.source().value_or(ImportSource()).files)
        paths << toQt(file.path);
    Stamps stamps;
    for (const QString& path : paths)
        stamps.emplace_back(QFileInfo(path).lastModified(), QFileInfo(path).size());
    return stamps;
}

void FileWatch::refresh() {
    seen_ = stamps();
    QStringList all;
    QStringList changed;
    for (const ImportSource::File& file : document_.source().value_or(ImportSource()).files) {
        all << QFileInfo(toQt(file.path)).fileName();
        if (hasChanged(file)) changed << all.back();
    }
    const QString update =
        tr("Update from %1").arg(withoutMnemonics((changed.isEmpty() ? all : changed).mid(0, 3).join(", ")));
    update_->setText(update);
    update_->setVisible(!all.isEmpty());
    shopChanged_ = document_.fileHasChanged();
    if (shopChanged_)
        return setNotice(tr("“%1” has been changed by another program or window.")
                             .arg(QFileInfo(document_.path()).fileName()),
                         tr("Open It Again"));
    setNotice(
        changed.isEmpty() ? QString() : tr("Changed since the last import: %1.").arg(changed.join(", ")),
        update);
}

}  // namespace millrace
