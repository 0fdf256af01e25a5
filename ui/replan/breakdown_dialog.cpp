#include "ui/replan/breakdown_dialog.h"

#include <QComboBox>
#include <QFormLayout>

#include "ui/text/strings.h"
#include "ui/widgets/moment_box.h"

namespace millrace {

BreakdownDialog::BreakdownDialog(const Shop& shop, std::optional<double> now, QWidget* parent)
    : EntryDialog(shop, now, tr("Machine Down"), parent),
      machine_(new QComboBox),
      from_(new MomentBox(shop)),
      to_(new MomentBox(shop)) {
    for (std::size_t k = 0; k < shop.stages.size(); ++k) {
        for (std::size_t i = 0; i < shop.stages[k].machines.size(); ++i) {
            machines_.emplace_back(k, i);
            machine_->addItem(shown(shop.stages[k].name) + " · " + shown(shop.stages[k].machines[i].name));
        }
    }
    machine_->setObjectName("machine");
    machine_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    machine_->setMinimumContentsLength(30);
    from_->setObjectName("from");
    to_->setObjectName("to");
    form_->addRow(tr("&Machine"), machine_);
    form_->addRow(tr("Down &from"), from_);
    form_->addRow(tr("&to"), to_);
    connect(from_, &MomentBox::changed, this, [this] {
        if (to_->time() <= from_->time()) to_->setTime(from_->time() + usualSpan());
    });
    machine_->setFocus();
}

void BreakdownDialog::chooseMachine(const std::string& stage, const std::string& machine) {
    for (std::size_t i = 0; i < machines_.size(); ++i) {
        const Stage& own = shop_.stages[machines_[i].first];
        if (own.name == stage && own.machines[machines_[i].second].name == machine)
            machine_->setCurrentIndex(static_cast<int>(i));
    }
}

void BreakdownDialog::setBeginning(double time) {
    from_->setTime(time);
    to_->setTime(time + usualSpan());
}

void BreakdownDialog::apply(EditedShop& shop) const {
    if (machine_->currentIndex() < 0)
        throw InputError("no-machines", {}, Text::tr("The shop has no machines."));
    if (to_->time() <= from_->time())
        throw InputError("downtime-backwards", {}, Text::tr("The stop must end after it begins."));
    const auto [stage, machine] = machines_[machine_->currentIndex()];
    shop.stages[stage].machines[machine].downtime.push_back({momentAt(from_->time()), momentAt(to_->time())});
}

}  // namespace millrace
