#include "ui/widgets/dialogs.h"

#include <QFileDialog>
#include <QFileInfo>
#include <QMessageBox>

#include "ui/text/strings.h"

namespace millrace {

void showProblems(QWidget* parent, const QString& headline, const Problems& problems) {
    constexpr qsizetype kInBox = 6;
    const bool errors = hasErrors(problems);
    QStringList lines;
    for (Problem problem : problems) {
        if (errors && problem.severity == Severity::Warning) continue;
        problem.file = QFileInfo(toQt(problem.file)).fileName().toStdString();
        if (lines.size() < 1000) lines << translated(problem.text());
    }
    QStringList brief = lines.mid(0, kInBox);
    if (lines.size() > kInBox)
        brief << QObject::tr("%n more under Details.", nullptr, static_cast<int>(lines.size() - kInBox));

    QMessageBox box(errors ? QMessageBox::Warning : QMessageBox::Information, QObject::tr("Millrace"), {},
                    QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(headline + "\n\n" + brief.join("\n\n"));
    if (lines.size() > kInBox) box.setDetailedText(lines.join('\n'));
    box.exec();
}

bool attempt(QWidget* parent, const QString& headline, const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const InputError& error) {
        showProblems(parent, headline, error.problems());
        return false;
    }
}

QString suggestedName(const QString& documentPath, const QString& title) {
    const QFileInfo file(documentPath);
    return documentPath.isEmpty() ? title.left(60).replace('/', '-')
                                  : file.dir().filePath(file.completeBaseName());
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const QList<FileKind>& kinds) {
    QStringList filters;
    for (const auto& [name, ending] : kinds) filters << QString("%1 (*.%2)").arg(name, ending);
    QFileDialog dialog(parent, title);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(kinds.front().ending);
    dialog.selectFile(suggestion + '.' + kinds.front().ending);
    QObject::connect(&dialog, &QFileDialog::filterSelected, [&](const QString& filter) {
        dialog.setDefaultSuffix(kinds.value(filters.indexOf(filter)).ending);
    });
    while (dialog.exec() == QDialog::Accepted) {
        const QString path = dialog.selectedFiles().front();
        const QString ending = QFileInfo(path).suffix().toLower();
        if (std::ranges::count(kinds, ending, &FileKind::ending) > 0) return path;
        // A dot in the name, as in "week 3.2", keeps Qt from adding the ending, and from asking before
        // overwriting.
        const QString completed = path + '.' + dialog.defaultSuffix();
        if (!QFileInfo::exists(completed)) return completed;
        dialog.selectFile(completed);
    }
    return {};
}

}  // namespace millrace
