#pragma once

#include <QObject>

#include "core/io/open.h"

namespace millrace {

struct Actions;
class Document;

/// Brings shops into the document. A failure leaves the document as it was.
class FileController : public QObject {
    Q_OBJECT

public:
    FileController(Document& document, const Actions& actions, QWidget* window);

    bool open(const QString& path);
    bool openExample(const QString& id);

private:
    void askAndOpen();
    /// Nothing if the user cancels the choice among several shops.
    std::optional<OpenedShop> read(const QString& path);

    Document& document_;
    QWidget* window_;
};

}  // namespace millrace
