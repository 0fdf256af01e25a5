#include "ui/lab/generate_form.h"

#include <QFileDialog>
#include <QLabel>

#include "core/lab/paper_set.h"
#include "core/shop/limits.h"
#include "ui/document/background_work.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/parts.h"

namespace millrace {

template <typename Number>
std::function<Range<Number>()> GenerateForm::addRange(const QString& label, const QString& help,
                                                      Range<Number> value, Range<double> allowed) {
    const auto end = [&](Number shown) {
        auto* box = new NumberBox(allowed.low, allowed.high, std::is_integral_v<Number> ? 0 : 2);
        box->setSingleStep(std::is_integral_v<Number> ? 1 : 0.05);
        box->setValue(shown);
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        return box;
    };
    NumberBox* low = end(value.low);
    NumberBox* high = end(value.high);
    QLabel* between = mutedLabel(tr("to"));
    between->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    addField(label, inRow({low, between, high}), help);
    high->setAccessibleName(tr("%1, at most").arg(label));
    return [=] {
        return Range<Number>{static_cast<Number>(low->value()), static_cast<Number>(high->value())};
    };
}

GenerateForm::GenerateForm(QWidget* parent) : LabForm(tr("Draws random shops as the paper does."), parent) {
    const ShopFactors usual;
    const NumberBox* jobs = addNumber("jobs", tr("Jobs"), 1, limits::kJobs, 40);
    const NumberBox* stages = addNumber("stages", tr("Stages"), 1, limits::kStages, 4);
    const auto machines =
        addRange(tr("Machines"), tr("In each stage"), usual.machines, {1, limits::kMachinesPerStage});
    const auto work = addRange(tr("Work"), tr("Of each operation"), usual.work, {1, 1e6});
    const auto speeds = addRange(tr("Speeds"), tr("Of each machine"), usual.speeds, {1, 1e3});
    const auto setups =
        addRange(tr("Setups"), tr("As a share of the mean work; 0 to 0 for none"), usual.setups, {0, 100});
    const NumberBox* seed = addNumber("seed", tr("Seed"), 0, 1e15, 1);
    addButton("generate", tr("Generate and Open"), [=, this] {
        attempt(this, tr("The shop could not be generated."), [&] {
            emit generated(generateShop({static_cast<int>(jobs->value()), static_cast<int>(stages->value()),
                                         machines(), work(), speeds(), setups()},
                                        static_cast<std::uint64_t>(seed->value())));
        });
    });
    addButton("generateSet", tr("Save the Paper's 512 Shops…"),
              [=, this] { writeSet(static_cast<std::uint64_t>(seed->value())); });
}

void GenerateForm::writeSet(std::uint64_t seed) {
    const QString folder = QFileDialog::getExistingDirectory(this, tr("Folder for the 512 Shops"));
    if (folder.isEmpty()) return;
    const std::vector<PaperShop> shops = paperSet(seed);
    const bool taken = std::ranges::any_of(shops, [&](const PaperShop& shop) {
        return QDir(folder).exists(QString::fromStdString(shop.name + ".json"));
    });
    if (taken &&
        !confirm(this, tr("The folder holds shops of the paper's set already. Replace them?"), tr("Replace")))
        return;
    if (waitFor(this, tr("Writing the shops…"), tr("The shops could not be written."),
                [&](const LabControl& control) { writePaperSet(folder.toStdString(), shops, control); }))
        emit notice(tr("Saved to %1").arg(QDir::toNativeSeparators(folder)));
}

}  // namespace millrace
