#include "ui/window/limit_control.h"

#include <QBoxLayout>
#include <QComboBox>

#include "ui/document/document.h"
#include "ui/text/strings.h"
#include "ui/widgets/number_box.h"

namespace millrace {
namespace {

enum Unit { kEvaluations, kSeconds };

}  // namespace

LimitControl::LimitControl(Document& document, QWidget* parent)
    : QWidget(parent),
      document_(document),
      algorithm_(new QComboBox),
      amount_(new NumberBox(1, 1e12, 0)),
      unit_(new QComboBox) {
    offerAlgorithms();
    amount_->setObjectName("limit");
    amount_->setAccessibleName(tr("Search limit"));
    amount_->setAlignment(Qt::AlignRight);
    amount_->setFixedWidth(fontMetrics().horizontalAdvance('0') * 11);
    amount_->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    unit_->setAccessibleName(tr("Unit of the search limit"));
    unit_->addItems({tr("evaluations"), tr("seconds")});

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 0, 8, 0);
    layout->addWidget(algorithm_);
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

void LimitControl::offerAlgorithms() {
    algorithm_->setObjectName("algorithm");
    algorithm_->setAccessibleName(tr("Algorithm"));
    const auto offer = [this](Algorithm algorithm, const QString& name) {
        algorithm_->addItem(name, static_cast<int>(algorithm));
        algorithm_->setItemData(
            algorithm_->count() - 1,
            algorithmHelp(algorithm) + '\n' +
                tr("The Lab and the command line call it %1.").arg(toQt(kAlgorithms[algorithm])),
            Qt::ToolTipRole);
    };
    offer(Algorithm::Hybrid, tr("Best plan"));
    algorithm_->insertSeparator(algorithm_->count());
    offer(Algorithm::EdaGm, "EDA-GM");
    offer(Algorithm::Rkga, "RKGA");
    offer(Algorithm::Gah, "GA_H");
    offer(Algorithm::IteratedGreedy, tr("Iterated greedy"));
    offer(Algorithm::Neh, "NEH");
    connect(algorithm_, &QComboBox::activated, this, [this] {
        SolveSettings settings = document_.settings();
        const auto chosen = static_cast<Algorithm>(algorithm_->currentData().toInt());
        // Evaluations that suit one algorithm are far off for another.
        if (std::exchange(settings.algorithm, chosen) != chosen) settings.limits.evaluations.reset();
        document_.setSettings(settings);
    });
}

void LimitControl::showLimit() {
    const auto [evaluations, seconds] = effectiveLimits(document_.settings());
    const QSignalBlocker blocker(amount_);
    algorithm_->setCurrentIndex(algorithm_->findData(static_cast<int>(document_.settings().algorithm)));
    amount_->setVisible(evaluations || seconds);
    unit_->setVisible(evaluations || seconds);
    unit_->setCurrentIndex(seconds ? kSeconds : kEvaluations);
    amount_->setDecimals(seconds ? 2 : 0);
    amount_->setRange(seconds ? 0.01 : 1, seconds ? 1e9 : 1e12);
    amount_->setValue(seconds ? *seconds : static_cast<double>(evaluations.value_or(1)));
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
