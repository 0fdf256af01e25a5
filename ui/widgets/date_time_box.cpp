#include "ui/widgets/date_time_box.h"

#include <QRegularExpression>

namespace millrace {

QDateTimeEdit* makeDateTimeBox() {
    auto* box = new QDateTimeEdit;
    box->setTimeSpec(Qt::UTC);
    box->setDateRange({1900, 1, 1}, {2999, 12, 31});
    box->setDisplayFormat(
        QLocale().dateFormat(QLocale::ShortFormat).replace(QRegularExpression("y+"), "yyyy") + " HH:mm");
    box->setCalendarPopup(true);
    box->setKeyboardTracking(false);
    return box;
}

}  // namespace millrace
