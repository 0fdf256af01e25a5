#pragma once

#include <QDateTimeEdit>

namespace millrace {

/// For the shop's wall clock, through toQt() and fromQt(): the computer's own clock changes play no part.
QDateTimeEdit* makeDateTimeBox();

}  // namespace millrace
