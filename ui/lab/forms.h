#pragma once

#include <QWidget>
#include <functional>

class QFormLayout;
class QLineEdit;
class QPushButton;

/// What the Lab's forms share.
namespace millrace {

class NumberBox;

/// A form of labelled fields that ends in a button.
class LabForm : public QWidget {
    Q_OBJECT

public:
    explicit LabForm(const QString& introduction, QWidget* parent = nullptr);

protected:
    /// The label names the field for screen readers too.
    void addField(const QString& label, QWidget* field, const QString& help = {});
    void addWide(QWidget* part);
    NumberBox* addNumber(const char* name, const QString& label, double least, double most, double value);
    /// Where results go. The function gives what is typed there, or else a new folder named after `kind`.
    std::function<QString()> addFolder(const QString& kind);
    QPushButton* addButton(const char* name, const QString& text, const std::function<void()>& action);

    QFormLayout* form_;
};

/// Side by side, without margins.
QWidget* inRow(const QList<QWidget*>& parts);

}  // namespace millrace
