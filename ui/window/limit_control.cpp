#include "ui/window/limit_control.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

#include "ui/document/document.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/parts.h"

namespace millrace {
namespace {

enum Unit { kEvaluations, kSeconds };

}  // namespace

LimitControl::LimitControl(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), amount_(new NumberBox(1, 1e12, 0)), unit_(new QComboBox) {
    amount_->setObjectName("limit");
    amount_->setAccessibleName(tr("Search limit"));
    amount_->setAlignment(Qt::AlignRight);
    amount_->setFixedWidth(fontMetrics().horizontalAdvance('0') * 13);
    amount_->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    unit_->setAccessibleName(tr("Unit of the search limit"));
    unit_->addItems({tr("evaluations"), tr("seconds")});

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 0, 8, 0);
    layout->addWidget(mutedLabel(tr("Search for")));
    layout->addWidget(amount_);
    layout->addWidget(unit_);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);

    connect(amount_, &NumberBox::valueChanged, this, &LimitControl::setLimit);
    connect(unit_, &QComboBox::activated, this, [this](int unit) {
        if ((unit == kSeconds) != effectiveLimits(document_.settings()).seconds.has_value())
            setLimit(unit == kSeconds ? 10 : 10000);
    });
    connect(&document, &Document::settingsChanged, this, &LimitControl::showLimit);
    showLimit();
}

void LimitControl::showLimit() {
    const auto [evaluations, seconds] = effectiveLimits(document_.settings());
    const QSignalBlocker blocker(amount_);
    unit_->setCurrentIndex(seconds ? kSeconds : kEvaluations);
    amount_->setDecimals(seconds ? 2 : 0);
    amount_->setRange(seconds ? 0.01 : 1, seconds ? 1e9 : 1e12);
    amount_->setValue(seconds ? *seconds : static_cast<double>(*evaluations));
    setToolTip(seconds && evaluations
                   ? tr("It also stops after %L1 evaluations, until you change this.").arg(*evaluations)
                   : QString());
}

void LimitControl::setLimit(double amount) {
    SolveSettings settings = document_.settings();
    settings.limits = unit_->currentIndex() == kSeconds
                          ? Limits{.seconds = amount}
                          : Limits{.evaluations = static_cast<std::uint64_t>(amount)};
    document_.setSettings(settings);
}

}  // namespace millrace
