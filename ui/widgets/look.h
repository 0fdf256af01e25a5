#pragma once

#include <QIcon>
#include <QPalette>

namespace millrace {

/// Style, palette, font and icon of the whole application.
void applyLook();

/// One of resources/icons, drawn in a colour of the application's palette.
QIcon themedIcon(const QString& name, QPalette::ColorRole colour = QPalette::ButtonText);

}  // namespace millrace
