#include "ui/replan/entry_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

#include "core/shop/plan_clock.h"
#include "core/shop/shop_size.h"
#include "ui/document/document.h"
#include "ui/text/strings.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/typed_field.h"

namespace millrace {

EntryDialog::EntryDialog(const Shop& shop, std::optional<double> now, const QString& title, QWidget* parent)
    : QDialog(parent), shop_(shop), form_(new QFormLayout), fault_(new Banner) {
    setWindowTitle(title);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    QPushButton* replan = buttons->addButton(tr("Add and &Replan"), QDialogButtonBox::AcceptRole);
    QPushButton* add = buttons->addButton(tr("&Add"), QDialogButtonBox::AcceptRole);
    replan->setObjectName("addAndReplan");
    add->setObjectName("add");
    replan->setDefault(true);
    connect(replan, &QPushButton::clicked, this, [this] { finish(true); });
    connect(add, &QPushButton::clicked, this, [this] { finish(false); });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(12);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addLayout(form_);
    if (!now) {
        QLabel* hint = mutedLabel(tr("Now is not set, so a replan may move any work, even what is done."));
        hint->setWordWrap(true);
        layout->addWidget(hint);
    }
    layout->addWidget(fault_);
    layout->addWidget(buttons);
}

Moment EntryDialog::momentAt(double time) const {
    const PlanClock clock(shop_);
    return clock.hasDates() ? Moment(clock.localTime(time)) : Moment(time);
}

double EntryDialog::usualSpan() const {
    return 3600.0 / secondsPer(shop_.timeUnit);
}

void EntryDialog::finish(bool replans) {
    commitTyping();
    try {
        TypedField::requireValid(*this);
        EditedShop trial{shop_};
        apply(trial);
        throwOnErrors(validateShape(trial));
    } catch (const InputError& error) {
        return fault_->setNotice(translated(error.problems().front().text()));
    }
    replans_ = replans;
    accept();
}

bool EntryDialog::enter(Document& document, const QString& description) {
    const auto alive = document.snapshot();
    if (exec() != Accepted) return false;
    document.edit(description, [this](EditedShop& shop) { apply(shop); });
    return replans_;
}

}  // namespace millrace
