#include "ui/lab/reproduce_form.h"

#include <QCheckBox>
#include <QRadioButton>

#include "core/lab/paper/reproduction.h"
#include "ui/widgets/number_box.h"

namespace millrace {

ReproduceForm::ReproduceForm(QWidget* parent)
    : LabForm(tr("Makes the paper's Tables 1 and 2 beside its published figures, its Figures 1 and 2, and a "
                 "test of its claim that early positions settle first."),
              parent) {
    auto* quick = new QRadioButton(tr("A sample, in seconds"));
    quick->setChecked(true);
    auto* hybrid = new QCheckBox(tr("Also the hybrid"));
    hybrid->setToolTip(tr("Each of its runs gets the time that EDA-GM took."));
    for (QWidget* part :
         std::initializer_list<QWidget*>{quick, new QRadioButton(tr("All 512 shops, in minutes")), hybrid})
        addWide(part);
    const NumberBox* seed = addNumber("seed", tr("Seed"), 0, 1e15, 1);
    const auto folder = addFolder("reproduction");
    addButton("reproduce", tr("Reproduce the Paper"), [=, this] {
        emit wanted(paperExperiment(
                        {quick->isChecked(), hybrid->isChecked(), static_cast<std::uint64_t>(seed->value())}),
                    folder());
    });
}

}  // namespace millrace
