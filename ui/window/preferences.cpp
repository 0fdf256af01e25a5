#include "ui/window/preferences.h"

#include <QActionGroup>
#include <QMainWindow>
#include <QMenu>
#include <QSettings>
#include <QSplitter>

#include "ui/widgets/dialogs.h"
#include "ui/widgets/look.h"

namespace millrace {
namespace {

constexpr const char* kLanguage = "language";
constexpr const char* kColours = "colours";

/// Each choice is a stored value and its words. The first is the default.
void addChoices(QMenu& menu, const char* key, const QList<std::pair<QString, QString>>& choices,
                const std::function<void()>& chosen) {
    auto* group = new QActionGroup(&menu);
    const QString stored = QSettings().value(key).toString();
    for (const auto& choice : choices) {
        QAction* action =
            group->addAction(menu.addAction(choice.second, &menu, [key, chosen, value = choice.first] {
                QSettings().setValue(key, value);
                chosen();
            }));
        action->setObjectName(QString(key) + '-' + choice.first);
        action->setCheckable(true);
        action->setChecked(choice.first.isEmpty() || choice.first == stored);
    }
}

QString keyOf(const QSplitter& splitter) {
    return "layout/" + splitter.objectName();
}

}  // namespace

QString preferredLanguage() {
    return QSettings().value(kLanguage).toString();
}

void applyPreferredLook() {
    const QString colours = QSettings().value(kColours).toString();
    applyLook(colours == "dark" ? Colours::Dark : colours == "light" ? Colours::Light : Colours::OfSystem);
}

void addPreferenceMenus(QMenu& menu, QMainWindow& window) {
    addChoices(
        *menu.addMenu(QObject::tr("Co&lours")), kColours,
        {{"", QObject::tr("As the System")}, {"light", QObject::tr("Light")}, {"dark", QObject::tr("Dark")}},
        applyPreferredLook);
    // Each language names itself, so that it can be found from any other.
    addChoices(*menu.addMenu(QObject::tr("Lan&guage")), kLanguage,
               {{"", QObject::tr("As the System")}, {"en", "English"}, {"de", "Deutsch"}, {"es", "Español"}},
               [&window] {
                   showProblems(&window, QObject::tr("The language changes when you next start Millrace."),
                                {});
               });
}

void saveLayout(const QMainWindow& window) {
    QSettings settings;
    settings.setValue("layout/window", window.saveGeometry());
    for (const QSplitter* splitter : window.findChildren<QSplitter*>()) {
        if (!splitter->objectName().isEmpty()) settings.setValue(keyOf(*splitter), splitter->saveState());
    }
}

void restoreLayout(QMainWindow& window) {
    const QSettings settings;
    window.restoreGeometry(settings.value("layout/window").toByteArray());
    for (QSplitter* splitter : window.findChildren<QSplitter*>())
        splitter->restoreState(settings.value(keyOf(*splitter)).toByteArray());
}

}  // namespace millrace
