#include "ui/window/file_controller.h"

#include <QAction>
#include <QFileDialog>
#include <QInputDialog>

#include "core/shop/validation.h"
#include "ui/document/document.h"
#include "ui/text/strings.h"
#include "ui/widgets/dialogs.h"
#include "ui/window/actions.h"
#include "ui/window/examples.h"

namespace millrace {

FileController::FileController(Document& document, const Actions& actions, QWidget* window)
    : QObject(window), document_(document), window_(window) {
    connect(actions.open, &QAction::triggered, this, &FileController::askAndOpen);
}

void FileController::askAndOpen() {
    const QString path = QFileDialog::getOpenFileName(window_, tr("Open Shop"), {},
                                                      tr("Shops (*.millrace *.json *.txt);;All files (*)"));
    if (!path.isEmpty()) open(path);
}

std::optional<OpenedShop> FileController::read(const QString& path) {
    try {
        return openShop(path.toStdString());
    } catch (const SeveralShops& several) {
        QStringList items;
        for (const auto& [name, jobs, stages] : several.choices())
            items << tr("%1: %2 jobs, %3 stages").arg(shown(name)).arg(jobs).arg(stages);
        bool chosen = false;
        const QString item = QInputDialog::getItem(
            window_, tr("Open Shop"), tr("The file holds several shops. Open:"), items, 0, false, &chosen);
        if (!chosen) return std::nullopt;
        return openShop(path.toStdString(), {several.choices()[items.indexOf(item)].name});
    }
}

bool FileController::open(const QString& path) {
    std::optional<OpenedShop> opened;
    const bool readable = attempt(window_, tr("The shop could not be opened."), [&] {
        opened = read(path);
        if (opened) throwOnErrors(inFile(validate(opened->file.shop), path.toStdString()));
    });
    if (!readable || !opened) return false;
    document_.load(std::move(opened->file), QFileInfo(path).completeBaseName());
    if (!opened->warnings.empty())
        showProblems(window_, tr("The shop is open, but please note:"), opened->warnings);
    return true;
}

bool FileController::openExample(const QString& id) {
    return attempt(window_, tr("The example could not be opened."),
                   [&] { document_.load(readExample(id), id); });
}

}  // namespace millrace
