#pragma once

#include <QWidget>

class QComboBox;

namespace millrace {

class Document;
class NumberBox;

/// Which algorithm searches and for how long, in evaluations or seconds.
class LimitControl : public QWidget {
    Q_OBJECT

public:
    explicit LimitControl(Document& document, QWidget* parent = nullptr);

private:
    void offerAlgorithms();
    void showLimit();
    void setLimit(double amount);

    Document& document_;
    QComboBox* algorithm_;
    NumberBox* amount_;
    QComboBox* unit_;
};

}  // namespace millrace
