#pragma once

#include <QDoubleSpinBox>

namespace millrace {

/// A spin box that groups thousands, drops trailing zeros, and reports a typed value only once it is
/// complete.
class NumberBox : public QDoubleSpinBox {
    Q_OBJECT

public:
    NumberBox(double least, double most, int decimals, QWidget* parent = nullptr);

    /// Without reporting it.
    void showValue(double value);

    QString textFromValue(double value) const override;
    QValidator::State validate(QString& text, int& position) const override;
    double valueFromText(const QString& text) const override;
};

/// Makes the field under the cursor hand over what was typed. Tool buttons and shortcuts take no focus, so a
/// command calls this before it reads the document.
void commitTyping();

}  // namespace millrace
