#include "ui/import/merge_dialog.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>
#include <set>

#include "core/schedule/commitments.h"
#include "ui/text/strings.h"
#include "ui/widgets/parts.h"

namespace millrace {

MergeDialog::MergeDialog(std::vector<OrderChange> changes, const Timetable& plan, QWidget* parent)
    : QDialog(parent), changes_(std::move(changes)), list_(new QTreeWidget) {
    setWindowTitle(tr("Update Orders"));
    resize(820, 520);
    std::set<std::string> begun;
    std::set<std::string> pinned;
    const std::vector<bool> frozen = frozenEntries(plan);
    for (std::size_t i = 0; i < frozen.size(); ++i) {
        if (frozen[i]) begun.insert(plan.operations[i].job);
        if (plan.operations[i].pinned) pinned.insert(plan.operations[i].job);
    }

    list_->setAccessibleName(tr("Changes to the orders"));
    list_->setHeaderLabels({tr("Job"), tr("What differs")});
    list_->setFrameShape(QFrame::NoFrame);
    list_->setUniformRowHeights(true);
    list_->header()->resizeSection(0, 300);
    const QStringList titles{tr("New (%L1)"), tr("Changed (%L1)"), tr("Gone from the list (%L1)")};
    QTreeWidgetItem* group = nullptr;
    for (std::size_t i = 0; i < changes_.size(); ++i) {
        const auto& [kind, job, differences] = changes_[i];
        if (i == 0 || changes_[i - 1].kind != kind) {
            group = new QTreeWidgetItem(
                list_, {titles[kind].arg(std::ranges::count(changes_, kind, &OrderChange::kind))});
            group->setFlags(group->flags() | Qt::ItemIsAutoTristate);
            group->setExpanded(true);
            QFont bold = font();
            bold.setWeight(QFont::DemiBold);
            group->setFont(0, bold);
        }
        QStringList notes;
        for (const Text& difference : differences) notes << shown(translated(difference).toStdString());
        if (begun.contains(job.name)) notes << tr("work on it has begun");
        if (pinned.contains(job.name))
            notes << (kind == OrderChange::Gone ? tr("its pins go with it") : tr("it keeps its pins"));
        auto* item = new QTreeWidgetItem(group, {shown(job.name), notes.join("; ")});
        item->setToolTip(1, millrace::toolTip(notes));
        item->setCheckState(
            0, kind == OrderChange::Gone && begun.contains(job.name) ? Qt::Unchecked : Qt::Checked);
    }

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* update = buttons->addButton(tr("Update Orders"), QDialogButtonBox::AcceptRole);
    update->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        mutedLabel(tr("Jobs are matched by name. Those that are ticked are added, changed or removed.")));
    layout->addWidget(card(list_), 1);
    layout->addWidget(buttons);
}

std::vector<OrderChange> MergeDialog::chosen() const {
    std::vector<OrderChange> result;
    auto change = changes_.begin();
    for (QTreeWidgetItemIterator item(list_, QTreeWidgetItemIterator::NoChildren); *item != nullptr;
         ++item, ++change) {
        if ((*item)->checkState(0) == Qt::Checked) result.push_back(*change);
    }
    return result;
}

}  // namespace millrace
