#include "ui/editor/changeover_preview.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QTreeWidget>

#include "core/shop/products.h"
#include "core/shop/setup_rules.h"
#include "ui/document/document.h"
#include "ui/text/strings.h"
#include "ui/text/time_format.h"
#include "ui/widgets/parts.h"

namespace millrace {
namespace {

/// The setup of the second job after the first, on each machine of a stage.
class SetupExplanation {
public:
    SetupExplanation(const Shop& shop, std::size_t stage, std::vector<Job> jobs)
        : stage_(shop.stages[stage]),
          index_(stage),
          jobs_(std::move(jobs)),
          rules_(stage_, jobs_, stage),
          format_(shop) {}

    /// The time and the reasons.
    QStringList on(std::size_t machine) const {
        for (const Job& job : jobs_) {
            if (!processingTime(job.operations[index_], stage_.machines[machine]))
                return {"–", ChangeoverPreview::tr("“%1” does not run here").arg(shown(job.name))};
        }
        const FamilyId from = rules_.classOfJob(0);
        const FamilyId to = rules_.classOfJob(1);
        QStringList reasons;
        if (const double time = rules_.tableTime(machine, from, to); time != 0)
            reasons << ChangeoverPreview::tr("family %1 → %2: %3")
                           .arg(shown(familyAt(jobs_[0], index_)), shown(familyAt(jobs_[1], index_)),
                                format_.duration(time));
        if (const auto rules = rules_.rulesBetween(from, to); !rules.empty())
            reasons << describeRules(rules, stage_.machines[machine]);
        if (const double time = rules_.ownTime(machine, to); time != 0)
            reasons << ChangeoverPreview::tr("own setup: %1").arg(format_.duration(time));
        return {format_.duration(rules_.time(machine, from, to)),
                reasons.isEmpty() ? ChangeoverPreview::tr("no setup applies") : reasons.join("  +  ")};
    }

private:
    QString describeRules(const std::vector<std::size_t>& rules, const Machine& machine) const {
        const double speed = machine.setupSpeed.value_or(machine.speed);
        QStringList parts;
        for (const std::size_t number : rules) {
            const ChangeoverRule& rule = stage_.changeovers.rules[number];
            parts << ChangeoverPreview::tr("%1 %2 → %3 (rule %4): %5")
                         .arg(shown(rule.attribute), shown(jobs_[0].attributes.at(rule.attribute)),
                              shown(jobs_[1].attributes.at(rule.attribute)), QString::number(number + 1),
                              format_.duration(rule.work / speed));
        }
        const bool atOnce = parts.size() > 1 && stage_.changeovers.combine == Changeovers::Combine::Max;
        const QString words =
            atOnce ? ChangeoverPreview::tr("the longest of (%1)").arg(parts.join("; ")) : parts.join("  +  ");
        return speed == 1 ? words : ChangeoverPreview::tr("%1 at speed %2").arg(words, formatNumber(speed));
    }

    const Stage& stage_;
    std::size_t index_;
    std::vector<Job> jobs_;
    SetupRules rules_;
    TimeFormat format_;
};

}  // namespace

ChangeoverPreview::ChangeoverPreview(const Document& document)
    : document_(document), from_(new QComboBox), to_(new QComboBox), setups_(new QTreeWidget) {
    from_->setObjectName("changeFrom");
    to_->setObjectName("changeTo");
    auto* choice = new QHBoxLayout;
    for (const auto& [label, box] :
         {std::pair(tr("What does it cost to change from"), from_), std::pair(tr("to"), to_)}) {
        choice->addWidget(mutedLabel(label));
        choice->addWidget(box);
        box->setAccessibleName(label);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(24);
        connect(box, &QComboBox::currentIndexChanged, this, &ChangeoverPreview::showChange);
    }
    choice->addStretch();
    setups_->setObjectName("changePreview");
    setups_->setAccessibleName(tr("Setups of this change"));
    setups_->setHeaderLabels({tr("Stage"), tr("Machine"), tr("Setup"), tr("Why")});
    setups_->setRootIsDecorated(false);
    setups_->setFrameShape(QFrame::NoFrame);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(choice);
    layout->addWidget(card(setups_), 1);
    connect(&document, &Document::shopChanged, this, [this] {
        if (isVisible()) followShop();
    });
}

void ChangeoverPreview::showEvent(QShowEvent*) {
    followShop();
}

void ChangeoverPreview::followShop() {
    const Shop& shop = document_.shop();
    QStringList names;
    for (const std::string& name : shop.products.empty() ? namesOf(shop.jobs) : namesOf(shop.products))
        names << shown(name);
    for (QComboBox* box : {from_, to_}) {
        const qsizetype chosen = names.indexOf(box->currentText());
        const QSignalBlocker blocker(box);
        box->clear();
        box->addItems(names);
        box->setCurrentIndex(static_cast<int>(
            chosen >= 0 ? chosen : std::min<qsizetype>(box == to_ ? 1 : 0, names.size() - 1)));
    }
    showChange();
}

void ChangeoverPreview::showChange() {
    const Shop& shop = document_.shop();
    setups_->clear();
    std::vector<Job> jobs;
    for (const int index : {from_->currentIndex(), to_->currentIndex()}) {
        if (index < 0) return;
        jobs.push_back(shop.products.empty() ? shop.jobs[index]
                                             : orderFor(shop.products[index], shop.products[index].name, 1));
    }
    for (std::size_t k = 0; k < shop.stages.size(); ++k) {
        const Stage& stage = shop.stages[k];
        const SetupExplanation explanation(shop, k, jobs);
        for (std::size_t m = 0; m < stage.machines.size(); ++m) {
            auto* row = new QTreeWidgetItem(
                setups_, QStringList{m == 0 ? shown(stage.name) : QString(), shown(stage.machines[m].name)} +
                             explanation.on(m));
            row->setToolTip(3, millrace::toolTip({row->text(3)}));
        }
    }
    for (int column = 0; column < 3; ++column) {
        setups_->resizeColumnToContents(column);
        setups_->setColumnWidth(column, setups_->columnWidth(column) + 2 * fontMetrics().height());
    }
}

}  // namespace millrace
