#pragma once

#include <QLabel>

namespace millrace {

class Document;
class SearchRunner;

/// The best plan in a few words, and how the search stands.
class StatusLine : public QLabel {
    Q_OBJECT

public:
    StatusLine(const Document& document, const SearchRunner& runner, QWidget* parent = nullptr);

private:
    void refresh();
    QString ofDocument() const;

    const Document& document_;
    const SearchRunner& runner_;
    QString progress_;
};

}  // namespace millrace
