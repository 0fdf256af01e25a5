#include "ui/window/aims_dialog.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

#include "ui/text/plan_words.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

namespace millrace {

AimsDialog::AimsDialog(const std::vector<Aim>& chosen, QWidget* parent)
    : QDialog(parent), list_(new QListWidget) {
    setWindowTitle(tr("Aims"));
    list_->setAccessibleName(tr("Aims"));
    list_->setDragDropMode(QAbstractItemView::InternalMove);
    list_->setSpacing(3);
    for (const Aim aim : chosen) offer(aim, Qt::Checked);
    for (std::size_t i = 0; i < kAimCount; ++i) {
        if (std::ranges::count(chosen, static_cast<Aim>(i)) == 0) offer(static_cast<Aim>(i), Qt::Unchecked);
    }
    list_->setCurrentRow(0);
    list_->setMinimumWidth(list_->sizeHintForColumn(0) + 24);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    const auto addMove = [&](const QString& text, const char* icon, int by) {
        QPushButton* button = buttons->addButton(text, QDialogButtonBox::ResetRole);
        button->setObjectName(icon);
        button->setIcon(themedIcon(icon));
        connect(button, &QPushButton::clicked, this, [this, by] { moveCurrent(by); });
    };
    addMove(tr("Move Up"), "up", -1);
    addMove(tr("Move Down"), "down", 1);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(list_, &QListWidget::itemChanged, this,
            [this, buttons] { buttons->button(QDialogButtonBox::Ok)->setEnabled(!aims().empty()); });

    QLabel* help = plainLabel(tr("Tick the aims, and put the most important first. A later aim decides only "
                                 "between plans that are equally good in the earlier ones."));
    help->setWordWrap(true);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(help);
    layout->addWidget(list_);
    layout->addWidget(buttons);
}

void AimsDialog::offer(Aim aim, Qt::CheckState state) {
    auto* item = new QListWidgetItem(describeAim(aim), list_);
    item->setData(Qt::UserRole, static_cast<int>(aim));
    item->setCheckState(state);
}

void AimsDialog::moveCurrent(int by) {
    const int from = list_->currentRow();
    if (from < 0 || from + by < 0 || from + by >= list_->count()) return;
    list_->insertItem(from + by, list_->takeItem(from));
    list_->setCurrentRow(from + by);
}

std::vector<Aim> AimsDialog::aims() const {
    std::vector<Aim> ticked;
    for (int row = 0; row < list_->count(); ++row) {
        const QListWidgetItem* item = list_->item(row);
        if (item->checkState() == Qt::Checked)
            ticked.push_back(static_cast<Aim>(item->data(Qt::UserRole).toInt()));
    }
    return ticked;
}

}  // namespace millrace
