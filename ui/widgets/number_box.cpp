#include "ui/widgets/number_box.h"

#include <QApplication>
#include <QPointer>

#include "ui/text/time_format.h"

namespace millrace {

NumberBox::NumberBox(double least, double most, int decimals, QWidget* parent) : QDoubleSpinBox(parent) {
    setDecimals(decimals);
    setRange(least, most);
    setKeyboardTracking(false);
    setCorrectionMode(QAbstractSpinBox::CorrectToPreviousValue);
}

void NumberBox::showValue(double value) {
    const QSignalBlocker blocker(this);
    setValue(value);
}

QString NumberBox::textFromValue(double value) const {
    return formatNumber(value, decimals());
}

/// In whole numbers the separators may stand anywhere, or "10,000" could not be edited digit by digit.
QValidator::State NumberBox::validate(QString& text, int& position) const {
    if (decimals() > 0) return QDoubleSpinBox::validate(text, position);
    QString digits = QString(text).remove(locale().groupSeparator());
    int unused = 0;
    return QDoubleSpinBox::validate(digits, unused);
}

double NumberBox::valueFromText(const QString& text) const {
    return QDoubleSpinBox::valueFromText(decimals() > 0 ? text
                                                        : QString(text).remove(locale().groupSeparator()));
}

void commitTyping() {
    const QPointer<QWidget> field = QApplication::focusWidget();
    if (!field) return;
    field->clearFocus();
    if (field && field->isVisible() && QApplication::focusWidget() == nullptr) field->setFocus();
}

}  // namespace millrace
