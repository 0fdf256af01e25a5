#pragma once

#include <QLineEdit>

#include "core/shop/problem.h"

namespace millrace {

/// A field that reads its text as a table's cell does, when the user has finished typing.
/// Text that it cannot read stays, marked and explained, and the value does not change.
class TypedField : public QLineEdit {
    Q_OBJECT

public:
    /// Throws InputError if a visible field of the form holds text that it could not read.
    static void requireValid(const QWidget& form);

signals:
    /// The user has entered a value.
    void changed();

protected:
    explicit TypedField(QWidget* parent);

    /// Makes the text the value. Throws InputError for a text that will not do.
    virtual void read(const QString& text) = 0;
    virtual QString valueText() const = 0;

    void showValue();
    /// Adds a button that picks the day from a calendar, for a field whose text is a date and a time.
    void offerCalendar();

    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    QSize sizeHint() const override;

private:
    void commit();
    void setFault(const Problems& fault);
    void pickDay();

    QAction* mark_;
    Problems fault_;
};

}  // namespace millrace
