#include "ui/widgets/moment_box.h"

#include <QAccessible>
#include <QBoxLayout>

#include "core/shop/limits.h"
#include "ui/text/time_format.h"
#include "ui/widgets/date_time_box.h"
#include "ui/widgets/number_box.h"

namespace millrace {

MomentBox::MomentBox(const ShopBasics& shop, QWidget* parent) : QWidget(parent), clock_(shop) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    if (clock_.hasDates()) {
        layout->addWidget(date_ = makeDateTimeBox());
        connect(date_, &QDateTimeEdit::dateTimeChanged, this, &MomentBox::changed);
    } else {
        layout->addWidget(number_ = new NumberBox(0, limits::kTime, 2));
        number_->setSuffix(' ' + unitName(shop.timeUnit));
        connect(number_, &NumberBox::valueChanged, this, &MomentBox::changed);
    }
    setFocusProxy(layout->itemAt(0)->widget());
}

/// A screen reader speaks of the box inside, while a label or a name is given to this.
void MomentBox::showEvent(QShowEvent*) {
    focusProxy()->setAccessibleName(QAccessible::queryAccessibleInterface(this)->text(QAccessible::Name));
}

double MomentBox::time() const {
    return date_ != nullptr ? clock_.elapsed(fromQt(date_->dateTime())) : number_->value();
}

void MomentBox::setEarliest(double time) {
    date_ != nullptr ? date_->setMinimumDateTime(toQt(clock_.localTime(time))) : number_->setMinimum(time);
}

void MomentBox::setTime(double time) {
    date_ != nullptr ? date_->setDateTime(toQt(clock_.localTime(time))) : number_->setValue(time);
}

}  // namespace millrace
