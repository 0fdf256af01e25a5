#pragma once

#include <QWidget>

class QComboBox;

namespace millrace {

class Document;
class NumberBox;

/// How long a search may take, in evaluations or seconds.
class LimitControl : public QWidget {
    Q_OBJECT

public:
    explicit LimitControl(Document& document, QWidget* parent = nullptr);

private:
    void showLimit();
    void setLimit(double amount);

    Document& document_;
    NumberBox* amount_;
    QComboBox* unit_;
};

}  // namespace millrace
