#pragma once

#include <QFrame>

class QLabel;
class QPushButton;

namespace millrace {

/// A notice across a page that does not interrupt. It is hidden while it has no
/// text.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(QWidget* parent = nullptr);

    void setNotice(const QString& text, const QString& button = {});
    QString text() const;
    /// Takes the warning sign away.
    void makeReport();
    /// Makes it a report rather than a warning, with one more button that is always there.
    QPushButton* addChoice(const QString& text);

signals:
    void pressed();

private:
    QLabel* icon_;
    QLabel* label_;
    QPushButton* button_;
};

}  // namespace millrace
