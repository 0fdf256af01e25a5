#pragma once

#include <QString>

class QMainWindow;
class QMenu;

/// What the window remembers between starts.
namespace millrace {

/// As in "de"; empty for the system's.
QString preferredLanguage();
void applyPreferredLook();

/// The submenus that choose those two.
void addPreferenceMenus(QMenu& menu, QMainWindow& window);

/// The window's size and place, and where its splitters stand.
void saveLayout(const QMainWindow& window);
void restoreLayout(QMainWindow& window);

}  // namespace millrace
