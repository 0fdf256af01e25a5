#pragma once

#include <QObject>

namespace millrace {

struct Actions;
class Document;

/// Takes the document's plan out to files.
class ExportController : public QObject {
    Q_OBJECT

public:
    ExportController(Document& document, const Actions& actions, QWidget* window);

signals:
    void exported(const QString& path);

private:
    void exportChart();

    Document& document_;
    QWidget* window_;
};

}  // namespace millrace
