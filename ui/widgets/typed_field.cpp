#include "ui/widgets/typed_field.h"

#include <QAction>
#include <QCalendarWidget>
#include <QKeyEvent>
#include <QMenu>
#include <QToolTip>
#include <QWidgetAction>

#include "ui/text/strings.h"
#include "ui/text/time_format.h"
#include "ui/text/typed_text.h"
#include "ui/widgets/look.h"

namespace millrace {

TypedField::TypedField(QWidget* parent)
    : QLineEdit(parent), mark_(addAction(themedIcon("error"), LeadingPosition)) {
    mark_->setVisible(false);
}

void TypedField::requireValid(const QWidget& form) {
    for (TypedField* field : form.findChildren<TypedField*>()) {
        if (!field->isVisibleTo(&form)) continue;
        field->commit();
        if (field->fault_.empty()) continue;
        field->setFocus();
        throw InputError(field->fault_);
    }
}

QSize TypedField::sizeHint() const {
    const int iconRoom = 2 * QLineEdit::sizeHint().height();
    return {fontMetrics().horizontalAdvance("00/00/0000 00:00") + iconRoom + 8,
            QLineEdit::sizeHint().height()};
}

void TypedField::showValue() {
    setText(valueText());
    setFault({});
}

void TypedField::setFault(const Problems& fault) {
    fault_ = fault;
    const QString why = fault.empty() ? QString() : translated(fault.front().text());
    mark_->setVisible(!fault.empty());
    mark_->setToolTip(fault.empty() ? QString() : millrace::toolTip({why}));
    setAccessibleDescription(why);
    update();  // the mark moves the text
    if (!fault.empty() && isVisible())
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), mark_->toolTip(), this);
}

void TypedField::commit() {
    // What is shown may be rounded, so only other text is read.
    if (text() == valueText()) return setFault({});
    try {
        read(text());
    } catch (const InputError& error) {
        return setFault(error.problems());
    }
    showValue();
    emit changed();
}

void TypedField::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && text() != valueText()) return showValue();
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        commit();
        if (!fault_.empty()) return;  // the dialog must not go on with the old value
    }
    QLineEdit::keyPressEvent(event);
}

void TypedField::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason) commit();
}

void TypedField::offerCalendar() {
    QAction* button = addAction(themedIcon("calendar"), TrailingPosition);
    button->setObjectName("pickDay");
    button->setToolTip(tr("Pick the day"));
    connect(button, &QAction::triggered, this, &TypedField::pickDay);
}

void TypedField::pickDay() {
    commit();
    auto* menu = new QMenu(this);
    menu->setObjectName("calendar");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    auto* calendar = new QCalendarWidget;
    auto* holder = new QWidgetAction(menu);
    holder->setDefaultWidget(calendar);
    menu->addAction(holder);
    const LocalTime shownTime = parseTypedDateTime(valueText(), {});
    calendar->setDateRange({1900, 1, 1}, {2999, 12, 31});
    calendar->setSelectedDate(toQt(shownTime).date());
    const auto pick = [this, menu, shownTime](QDate day) {
        menu->close();
        setText(momentText(fromQt({day, toQt(shownTime).time(), Qt::UTC})));
        commit();
    };
    connect(calendar, &QCalendarWidget::clicked, this, pick);
    connect(calendar, &QCalendarWidget::activated, this, pick);
    menu->popup(mapToGlobal(rect().bottomLeft()));
    calendar->setFocus();
}

}  // namespace millrace
