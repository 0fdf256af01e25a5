#include "ui/gantt/figure_tiles.h"

#include <QGridLayout>
#include <QLabel>

#include "ui/chart/colours.h"
#include "ui/text/plan_words.h"
#include "ui/text/strings.h"
#include "ui/text/time_format.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

namespace millrace {

FigureTiles::FigureTiles(QWidget* parent) : QWidget(parent) {
    const std::array titles{tr("Finish"), tr("Above the lower bound"), tr("Late jobs"), tr("Setup time"),
                            tr("Bottleneck")};
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(8);
    for (int i = 0; i < kTiles; ++i) {
        Tile& tile = tiles_[i] = {headingLabel({}, 1.45), mutedLabel(), plainLabel()};
        tile.value->setObjectName("figure");
        tile.change->setObjectName("change");
        tile.change->setToolTip(tr("Against the previous plan"));
        for (QLabel* label : {tile.value, tile.detail})
            label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        auto* content = new QWidget;
        auto* grid = new QGridLayout(content);
        grid->setContentsMargins(9, 4, 9, 4);
        grid->setSpacing(1);
        grid->addWidget(mutedLabel(titles[i]), 0, 0);
        grid->addWidget(tile.change, 0, 1, Qt::AlignRight);
        grid->addWidget(tile.value, 1, 0, 1, 2);
        grid->addWidget(tile.detail, 2, 0, 1, 2);
        row->addWidget(card(content), 1);
    }
    tiles_[kBound].value->parentWidget()->setToolTip(
        tr("No plan can be shorter than the bound. The best possible one may lie well above it."));
}

void FigureTiles::showTile(int tile, const QString& value, const QString& detail,
                           std::optional<double> change, const QString& changeWords) {
    tiles_[tile].value->setText(value);
    tiles_[tile].detail->setText(detail);
    QLabel* label = tiles_[tile].change;
    const bool same = std::abs(change.value_or(0)) < 1e-6;
    label->setText(!change ? QString() : same ? tr("no change") : (*change < 0 ? "▼ " : "▲ ") + changeWords);
    QPalette colours = palette();
    colours.setColor(QPalette::WindowText, same          ? palette().color(QPalette::PlaceholderText)
                                           : *change < 0 ? palette().color(QPalette::Link)
                                                         : lateInk());
    label->setPalette(colours);
}

void FigureTiles::showPlan(const Plan* plan, const std::optional<KeyFigures>& previous) {
    setVisible(plan != nullptr);
    if (plan == nullptr) return;
    const Instance& instance = plan->instance();
    const TimeFormat format(plan->shop());
    const KeyFigures now = keyFigures(instance, plan->schedule());
    const auto change = [&](double KeyFigures::*figure) {
        return previous ? std::optional(now.*figure - (*previous).*figure) : std::nullopt;
    };
    const auto time = [&](double KeyFigures::*figure) {
        return format.duration(std::abs(change(figure).value_or(0)));
    };

    showTile(kFinish, format.moment(now.makespan),
             format.hasDates() ? tr("makespan %1").arg(format.duration(now.makespan)) : tr("the makespan"),
             change(&KeyFigures::makespan), time(&KeyFigures::makespan));
    showTile(kBound,
             plan->makespan() <= plan->lowerBound() ? tr("Shortest possible")
                                                    : tr("%1%").arg(percentAboveBound(*plan)),
             tr("none ends before %1").arg(format.moment(plan->lowerBound())));

    const auto dated =
        std::ranges::count_if(plan->shop().jobs, [](const Job& job) { return job.due.has_value(); });
    const QString lateness = now.lateJobs > 0
                                 ? tr("weighted lateness %1").arg(format.duration(plan->weightedTardiness()))
                                 : tr("all on time");
    showTile(kLate, dated > 0 ? tr("%1 of %2").arg(formatNumber(now.lateJobs)).arg(dated) : "–",
             dated > 0 ? lateness : tr("no job has a due time"),
             dated > 0 ? change(&KeyFigures::lateJobs) : std::nullopt,
             formatNumber(std::abs(change(&KeyFigures::lateJobs).value_or(0))));
    const double share = now.setup > 0 ? 100 * now.setup / (now.setup + now.processing) : 0;
    showTile(kSetups, format.duration(now.setup), tr("%1% of the busy time").arg(formatNumber(share, 1)),
             change(&KeyFigures::setup), time(&KeyFigures::setup));

    const Bottleneck busiest = bottleneck(instance, machineLoads(*plan));
    showTile(kBottleneck, shown(instance.stage(busiest.stage).name),
             tr("busy %1% of its open time").arg(formatNumber(100 * busiest.busyShare, 0)));
}

}  // namespace millrace
