#include "ui/window/aim_control.h"

#include <QAbstractItemView>

#include "core/shop/aim_list.h"
#include "ui/document/document.h"
#include "ui/text/plan_words.h"
#include "ui/window/aims_dialog.h"

namespace millrace {
namespace {

struct UsualAims {
    QString name;
    std::vector<Aim> aims;
};

std::vector<UsualAims> usualAims() {
    return {{AimControl::tr("On time, then few changeovers"), kOnTimeThenFewChangeovers},
            {AimControl::tr("On time, then finish early"), {Aim::WeightedTardiness, Aim::Makespan}},
            {AimControl::tr("Finish early"), {Aim::Makespan}},
            {AimControl::tr("Fewest late orders"), {Aim::LateJobs, Aim::WeightedTardiness}},
            {AimControl::tr("Short lead times"), {Aim::FlowTime}}};
}

QString aimsInFull(const std::vector<Aim>& aims) {
    QStringList lines;
    for (const Aim aim : aims) lines << QString("%1. %2").arg(lines.size() + 1).arg(describeAim(aim));
    return lines.join('\n');
}

}  // namespace

AimControl::AimControl(Document& document, QWidget* parent) : QComboBox(parent), document_(document) {
    setObjectName("aims");
    setAccessibleName(tr("Aims"));
    for (const auto& [name, aims] : usualAims()) {
        addItem(name);
        setItemData(count() - 1, aimsInFull(aims), Qt::ToolTipRole);
    }
    addItem(tr("Your own order…"));
    view()->setMinimumWidth(view()->sizeHintForColumn(0));
    connect(this, &QComboBox::activated, this, &AimControl::choose);
    connect(&document, &Document::shopChanged, this, &AimControl::showAims);
    showAims();
}

void AimControl::choose(int index) {
    if (index < count() - 1) return document_.setAims(usualAims()[index].aims);
    AimsDialog dialog(aimsOf(document_.shop()), this);
    if (dialog.exec() == QDialog::Accepted) document_.setAims(dialog.aims());
    showAims();
}

void AimControl::showAims() {
    const std::vector<Aim> aims = aimsOf(document_.shop());
    const std::vector<UsualAims> usual = usualAims();
    setCurrentIndex(static_cast<int>(std::ranges::find(usual, aims, &UsualAims::aims) - usual.begin()));
    setToolTip(aimsInFull(aims));
}

}  // namespace millrace
