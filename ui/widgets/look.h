#pragma once

#include <QIcon>
#include <QPalette>

namespace millrace {

enum class Colours { OfSystem, Light, Dark };

/// Style, palette, font and icon of the whole application.
void applyLook(Colours colours);
inline void applyLook() {
    applyLook(Colours::OfSystem);
}

/// For words about lateness, legible in the application's colours.
QColor lateInk();

/// One of resources/icons, drawn in a colour of the application's palette.
QIcon themedIcon(const QString& name, QPalette::ColorRole colour = QPalette::ButtonText);

}  // namespace millrace
