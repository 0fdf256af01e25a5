#pragma once

#include <QFrame>

class QLabel;
class QPushButton;

namespace millrace {

/// A notice across a page that does not interrupt, with at most one button. It is hidden while it has no
/// text.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(QWidget* parent = nullptr);

    void setNotice(const QString& text, const QString& button = {});
    QString text() const;

signals:
    void pressed();

private:
    QLabel* label_;
    QPushButton* button_;
};

}  // namespace millrace
