// The part of ChartModel for loads, buffers and crews.

#include <algorithm>

#include "core/shop/couplings.h"
#include "ui/chart/chart_model.h"
#include "ui/text/strings.h"

namespace millrace {

/// A crew of up to so many has a row for each member. A larger one has one row that shows how many are at
/// work.
constexpr int kMostCrewLanes = 4;

void ChartModel::labelLoad(const Load& load) {
    const std::size_t first = indexOf(load);
    QStringList longest;
    QStringList shortest;
    for (std::size_t index = first; index < first + load.operations.size(); ++index) {
        longest << labels_[looks_[index].label].front();
        shortest << labels_[looks_[index].label].back();
    }
    looks_[first].loadSize = load.operations.size();
    looks_[first].loadLabel = labels_.size();
    labels_.push_back({longest.join(" + "), shortest.join(" + "), shortest.join('+'),
                       "×" + QString::number(longest.size())});
}

std::vector<ChartModel::Level> ChartModel::levelsOf(std::vector<std::pair<Ticks, int>> changes) const {
    std::ranges::sort(changes);
    std::vector<Level> levels;
    int count = 0;
    for (std::size_t i = 0; i + 1 < changes.size(); ++i) {
        count += changes[i].second;
        const Span span{position(changes[i].first), position(changes[i + 1].first)};
        if (count == 0 || span.length() <= 0) continue;
        if (!levels.empty() && levels.back().count == count && levels.back().span.end == span.begin) {
            levels.back().span.end = span.end;
        } else {
            levels.push_back({span, count});
        }
    }
    return levels;
}

void ChartModel::addBufferRow(StageId stage) {
    std::vector<std::pair<Ticks, int>> changes;
    for (const Wait& wait : waits_) {
        if (operation(wait.next).stage == stage)
            changes.insert(changes.end(), {{wait.leaves, 1}, {wait.takenUp, -1}});
    }
    const int places = *plan_->instance().stage(stage).buffer;
    rows_.push_back(
        {.label = QObject::tr("Buffer for %1").arg(places),
         .levels = levelsOf(std::move(changes)),
         .most = places,
         .help = QObject::tr("How many jobs wait before this stage. An orange top means that it is full.")});
}

void ChartModel::addCrewLanes(const Row& blank, const std::vector<CrewTask>& tasks) {
    const std::size_t firstRow = rows_.size();
    std::vector<Ticks> free(blank.most);
    for (int lane = 1; lane <= blank.most; ++lane)
        rows_.emplace_back(blank).label += blank.most > 1 ? ' ' + QString::number(lane) : QString();
    for (const auto& [load, during, count, time] : tasks) {
        const Slot slot = load.first().slot;
        for (int taken = 0; taken < count; ++taken) {
            auto lane =
                std::ranges::find_if(free, [begin = time.begin](Ticks from) { return from <= begin; });
            if (lane == free.end())
                lane = std::ranges::min_element(free);  // work that has begun may need more than there is
            *lane = time.end;
            const std::size_t row = firstRow + (lane - free.begin());
            if (during != Need::During::Processing)
                addWork(row, indexOf(load), Piece::Kind::Setup, {slot.setupStart, slot.start},
                        load.demand.setupOpen);
            if (during != Need::During::Setup)
                addWork(row, indexOf(load), Piece::Kind::Processing, {slot.start, slot.end},
                        load.demand.processingOpen);
        }
    }
}

void ChartModel::addCrewRows(Ticks until) {
    const auto tasks = crewTasks(*plan_, {options_.hiddenStages});
    const std::size_t firstRow = rows_.size();
    for (const ResourceId id : IdRange<ResourceId>(0, tasks.size())) {
        if (tasks[id].empty()) continue;
        const Resource& resource = plan_->shop().resources[id.index()];
        Row row{.label = shown(resource.name), .most = resource.count};
        if (const OpenTime* open = plan_->instance().couplings()->crews->openTime(id)) {
            for (const auto& [begin, end] : without({{Ticks{}, until}}, open->intervals())) {
                if (position(begin) < position(end)) row.closed.push_back({position(begin), position(end)});
            }
        }
        if (resource.count <= kMostCrewLanes) {
            addCrewLanes(row, tasks[id]);
            continue;
        }
        std::vector<std::pair<Ticks, int>> changes;
        for (const CrewTask& task : tasks[id])
            changes.insert(changes.end(), {{task.time.begin, task.count}, {task.time.end, -task.count}});
        row.label = QObject::tr("%1 (%2)").arg(row.label).arg(resource.count);
        row.levels = levelsOf(std::move(changes));
        row.help = QObject::tr("How many are at work. An orange top means that all are.");
        rows_.push_back(std::move(row));
    }
    if (rows_.size() > firstRow) groups_.push_back({QObject::tr("Crews"), firstRow, rows_.size()});
}

}  // namespace millrace
