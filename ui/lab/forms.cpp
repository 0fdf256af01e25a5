#include "ui/lab/forms.h"

#include <QDateTime>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QStandardPaths>
#include <QToolButton>

#include "ui/widgets/look.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/parts.h"

namespace millrace {

QWidget* inRow(const QList<QWidget*>& parts) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    for (QWidget* part : parts) layout->addWidget(part);
    row->setFocusProxy(parts.front());
    return row;
}

LabForm::LabForm(const QString& introduction, QWidget* parent)
    : QWidget(parent), form_(new QFormLayout(this)) {
    form_->setContentsMargins(10, 10, 10, 10);
    form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    QLabel* words = mutedLabel(introduction);
    words->setWordWrap(true);
    addWide(words);
}

void LabForm::addField(const QString& label, QWidget* field, const QString& help) {
    (field->focusProxy() != nullptr && field->layout() != nullptr ? field->focusProxy() : field)
        ->setAccessibleName(label);
    field->setToolTip(help);
    form_->addRow(label, field);
}

void LabForm::addWide(QWidget* part) {
    form_->addRow(part);
}

NumberBox* LabForm::addNumber(const char* name, const QString& label, double least, double most,
                              double value) {
    auto* box = new NumberBox(least, most, 0);
    box->setObjectName(name);
    box->setValue(value);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    addField(label, box);
    return box;
}

std::function<QString()> LabForm::addFolder(const QString& kind) {
    const QDir home(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/Millrace");
    auto* field = new QLineEdit;
    field->setObjectName("folder");
    field->setPlaceholderText(tr("A new one"));
    auto* browse = new QToolButton;
    browse->setIcon(themedIcon("open"));
    browse->setAccessibleName(tr("Choose a folder"));
    connect(browse, &QToolButton::clicked, this, [this, field] {
        if (const QString folder =
                QFileDialog::getExistingDirectory(this, tr("Folder for the Results"), field->text());
            !folder.isEmpty())
            field->setText(folder);
    });
    addField(tr("Folder"), inRow({field, browse}),
             tr("For the runs and the report. If this is empty, a new folder is made in Millrace, among your "
                "documents."));
    return [=] {
        const QString typed = field->text().trimmed();
        if (typed.startsWith("~/")) return QDir::home().filePath(typed.mid(2));
        return home.filePath(
            typed.isEmpty() ? kind + QDateTime::currentDateTime().toString("-yyyy-MM-dd-HHmmss") : typed);
    };
}

QPushButton* LabForm::addButton(const char* name, const QString& text, const std::function<void()>& action) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    connect(button, &QPushButton::clicked, this, [action] {
        commitTyping();
        action();
    });
    addWide(button);
    return button;
}

}  // namespace millrace
