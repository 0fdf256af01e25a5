#include "ui/import/merge_dialog.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTimer>
#include <QTreeWidget>
#include <set>

#include "core/base/strings.h"
#include "core/schedule/commitments.h"
#include "core/shop/name_index.h"
#include "core/shop/validation.h"
#include "ui/text/strings.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

namespace millrace {

namespace {

/// What a change means for work that is done or decided, and for the next search.
class Advisor {
    Q_DECLARE_TR_FUNCTIONS(MergeDialog)

public:
    Advisor(const std::vector<OrderChange>& changes, const Shop& shop, const Timetable& plan)
        : shop_(shop), jobs_(shop.jobs), finished_(shop.finishedJobs) {
        const std::vector<bool> frozen = frozenEntries(plan);
        for (std::size_t i = 0; i < frozen.size(); ++i) {
            if (frozen[i]) frozen_[plan.operations[i].job].insert(plan.operations[i].stage);
            if (plan.operations[i].pinned) pinned_.insert(plan.operations[i].job);
        }
        Shop merged = shop;
        applyOrderChanges(merged, changes);
        for (const Problem& problem : validate(merged)) {
            if (problem.place.job) faults_[merged.jobs[*problem.place.job].name] << translated(problem.what);
        }
    }

    /// Empty if nothing speaks against it.
    QString objection(const OrderChange& change) const {
        const Job& job = change.job;
        if (change.kind == OrderChange::New)
            return finished_.contains(job.name) ? tr("a job of this name has been finished") : QString();
        const auto frozen = frozen_.find(job.name);
        if (change.kind == OrderChange::Gone) {
            if (frozen != frozen_.end() || hasBegun(job)) return tr("work on it has begun");
            return job.byHand ? tr("it was entered by hand") : QString();
        }
        const Job& old = shop_.jobs[jobs_.at(job.name)];
        for (std::size_t k = 0; frozen != frozen_.end() && k < shop_.stages.size(); ++k) {
            if (frozen->second.contains(shop_.stages[k].name) &&
                (old.operations[k] != job.operations[k] || familyAt(old, k) != familyAt(job, k)))
                return tr("this changes work that has begun");
        }
        return {};
    }

    QStringList faults(const OrderChange& change) const {
        return faults_.contains(change.job.name) ? faults_.at(change.job.name) : QStringList();
    }

    QStringList notes(const OrderChange& change) const {
        QStringList all{objection(change)};
        for (const Text& difference : change.differences) all << translated(difference);
        if (pinned_.contains(change.job.name))
            all << (change.kind == OrderChange::Gone ? tr("its pins go with it") : tr("it keeps its pins"));
        all += faults(change);
        all.removeAll(QString());
        all.removeDuplicates();
        return all;
    }

private:
    const Shop& shop_;
    NameIndex jobs_;
    NameIndex finished_;
    std::map<std::string, std::set<std::string>> frozen_;  ///< Each job's stages.
    std::set<std::string> pinned_;
    std::map<std::string, QStringList> faults_;
};

}  // namespace

MergeDialog::MergeDialog(std::vector<OrderChange> changes, const Shop& shop, const Timetable& plan,
                         QWidget* parent)
    : QDialog(parent), changes_(std::move(changes)), list_(new QTreeWidget), products_(new QCheckBox) {
    setWindowTitle(tr("Update Orders"));
    resize(900, 520);
    const Advisor advisor(changes_, shop, plan);

    list_->setAccessibleName(tr("Changes to the orders"));
    list_->setHeaderLabels({tr("Job"), tr("What differs")});
    list_->setFrameShape(QFrame::NoFrame);
    list_->header()->resizeSection(0, 340);
    list_->setAlternatingRowColors(true);
    const QStringList titles{tr("New (%L1)"), tr("Changed (%L1)"),
                             tr("To remove, since the list lacks them (%L1)")};
    QTreeWidgetItem* group = nullptr;
    for (std::size_t i = 0; i < changes_.size(); ++i) {
        const OrderChange::Kind kind = changes_[i].kind;
        if (i == 0 || changes_[i - 1].kind != kind) {
            group = new QTreeWidgetItem(
                list_, {titles[kind].arg(std::ranges::count(changes_, kind, &OrderChange::kind))});
            group->setFlags(group->flags() | Qt::ItemIsAutoTristate);
            group->setExpanded(true);
            QFont bold = font();
            bold.setWeight(QFont::DemiBold);
            group->setFont(0, bold);
        }
        QStringList notes = advisor.notes(changes_[i]);
        for (QString& note : notes) note = shown(note.toStdString());
        auto* item = new QTreeWidgetItem(group, {shown(changes_[i].job.name), notes.join('\n')});
        item->setToolTip(1, millrace::toolTip(notes));
        if (!advisor.faults(changes_[i]).isEmpty()) item->setIcon(1, themedIcon("warning"));
        item->setCheckState(0, advisor.objection(changes_[i]).isEmpty() ? Qt::Checked : Qt::Unchecked);
    }

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    QPushButton* update = buttons->addButton(tr("Update Orders"), QDialogButtonBox::AcceptRole);
    update->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        mutedLabel(tr("Jobs are matched by name. Those that are ticked are added, changed or removed.")));
    layout->addWidget(card(list_), 1);
    layout->addWidget(products_);
    products_->hide();
    QLabel* outcome = headingLabel(tally());
    outcome->setObjectName("tally");
    // Ticking a group changes all its rows, which need only one count.
    auto* recount = new QTimer(this);
    recount->setSingleShot(true);
    connect(recount, &QTimer::timeout, outcome, [this, outcome] { outcome->setText(tally()); });
    connect(list_, &QTreeWidget::itemChanged, recount, [recount] { recount->start(0); });
    auto* foot = new QHBoxLayout;
    foot->addWidget(outcome, 1);
    foot->addWidget(buttons);
    layout->addLayout(foot);
}

void MergeDialog::offerProducts(const std::vector<Product>& products) {
    products_->setText(tr("Also take over the products that differ from the shop's: %1")
                           .arg(withoutMnemonics(shown(abridged(joined(namesOf(products)), 60)))));
    products_->setVisible(!products.empty());
}

bool MergeDialog::takesProducts() const {
    return products_->isChecked();
}

QString MergeDialog::tally() const {
    const std::vector<OrderChange> ticked = chosen();
    const auto count = [&](OrderChange::Kind kind) {
        return std::ranges::count(ticked, kind, &OrderChange::kind);
    };
    return tr("To add: %L1 · To change: %L2 · To remove: %L3")
        .arg(count(OrderChange::New))
        .arg(count(OrderChange::Changed))
        .arg(count(OrderChange::Gone));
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
