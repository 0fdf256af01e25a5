#pragma once

#include <QDateTime>
#include <QLockFile>
#include <QObject>
#include <QTimer>
#include <future>
#include <memory>

namespace millrace {

class Document;

/// Keeps a copy of unsaved work on disk, and finds the copies of windows that did not close properly.
/// A copy is locked by its window's process, so a window never takes another's that is still running.
class Recovery : public QObject {
    Q_OBJECT

public:
    struct Leftover {
        QString copy;
        QString title;
        QString originalPath;
        QDateTime written;
    };

    explicit Recovery(Document& document, QObject* parent = nullptr);

    /// The newest first.
    static QList<Leftover> leftovers();
    /// Into the document, as unsaved work. Throws InputError.
    void restore(const Leftover& leftover);
    static void remove(const QString& copy);

    /// For when the user has saved the work or given it up.
    void discard();

signals:
    /// From another thread.
    void failed(const QString& why);

private:
    void write();

    Document& document_;
    QString copy_;
    QLockFile lock_;
    QTimer timer_;
    std::shared_future<bool> writing_;  ///< Last, so that it is waited for before the rest goes.
};

}  // namespace millrace
