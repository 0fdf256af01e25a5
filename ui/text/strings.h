#pragma once

#include <QString>
#include <QStringList>
#include <string_view>

#include "core/search/settings.h"
#include "core/shop/problem.h"

namespace millrace {

/// Exactly, for editing.
QString toQt(std::string_view text);

/// On one line and without control characters, for showing.
QString shown(std::string_view name);

/// A Text::Translator.
std::string translatePattern(const char* pattern);
QString translated(const Text& text);

/// The lines as rich text in which users' words cannot turn into markup; the first in bold if there are more.
QString toolTip(const QStringList& lines);

/// A sentence on what it is.
QString algorithmHelp(Algorithm algorithm);

/// For actions and tabs, where & would mark a shortcut.
QString withoutMnemonics(QString text);

/// Loads the translations for the default locale, over the English plural forms.
void installTranslations();
/// The same after making that language, as in "de", the default locale's. Empty leaves the locale alone.
void installTranslations(const QString& language);

}  // namespace millrace
