#pragma once

#include <QDateTime>
#include <QTimer>
#include <optional>

#include "core/io/mapping.h"
#include "ui/widgets/banner.h"

namespace millrace {

class Document;

/// Says when another program has changed the open shop's file, or the spreadsheets that it came from. It
/// looks at the files every few seconds, since network drives send no notices.
class FileWatch : public Banner {
    Q_OBJECT

public:
    /// Also names the action after the spreadsheets, and hides it while there are none.
    FileWatch(const Document& document, QAction* updateFromSource, QWidget* parent = nullptr);

signals:
    void reloadWanted(const QString& path);

private:
    /// When each file was written, and its size.
    using Stamps = QList<std::pair<QDateTime, qint64>>;

    Stamps stamps() const;
    void refresh();

    const Document& document_;
    QAction* update_;
    QTimer timer_;
    Stamps seen_;
    /// What the document last said of its files.
    std::pair<QByteArray, std::optional<ImportSource>> known_;
    bool shopChanged_ = false;
};

}  // namespace millrace
