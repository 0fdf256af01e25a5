#pragma once

#include <QString>

class QWidget;

namespace millrace {

/// Opens a page of the manual, such as "planning", in a window that stays beside the work.
void showManual(QWidget* parent, const QString& page);
void showAbout(QWidget* parent);

}  // namespace millrace
