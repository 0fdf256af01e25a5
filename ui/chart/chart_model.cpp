#include "ui/chart/chart_model.h"

#include <QObject>
#include <algorithm>
#include <map>

#include "core/schedule/metrics.h"
#include "ui/chart/colours.h"
#include "ui/chart/short_names.h"
#include "ui/text/plan_words.h"
#include "ui/text/strings.h"

namespace millrace {

int ChartOptions::colourChoice(const std::vector<Fact>& facts) const {
    const auto found = std::ranges::find(facts, colourFact);
    return found == facts.end() ? static_cast<int>(colours)
                                : static_cast<int>(std::ssize(kColourBy.words) + (found - facts.begin()));
}

int ChartOptions::labelChoice(const std::vector<Fact>& facts) const {
    const auto found = std::ranges::find(facts, labelFact);
    return found == facts.end() ? 0 : static_cast<int>(1 + (found - facts.begin()));
}

void ChartOptions::choose(int colour, int label, const std::vector<Fact>& facts) {
    const auto fact = [&](std::ptrdiff_t index) {
        return index < 0 ? std::nullopt : std::optional(facts.at(index));
    };
    colourFact = fact(colour - std::ssize(kColourBy.words));
    colours = colourFact ? ColourBy::Job : static_cast<ColourBy>(colour);
    labelFact = fact(label - 1);
}

std::span<const ChartModel::Piece> ChartModel::Row::piecesWithin(Span visible) const {
    const auto first = std::ranges::partition_point(
        pieces, [&](const Piece& piece) { return piece.span.end <= visible.begin; });
    return {first, std::partition_point(first, pieces.end(),
                                        [&](const Piece& piece) { return piece.span.begin < visible.end; })};
}

ChartModel::ChartModel(std::shared_ptr<const Plan> plan, ChartOptions options)
    : plan_(std::move(plan)), options_(std::move(options)), format_(plan_->shop()) {
    const Instance& instance = plan_->instance();
    // Well past the end, which the last strip of a printed chart may be.
    const Ticks until = plan_->schedule().makespan() + plan_->schedule().makespan();
    IdVector<MachineId, std::vector<Interval>> closed;
    for (const MachineId machine : instance.machines()) closed.append(closedTimes(instance, machine, until));

    if (instance.couplings() != nullptr) waits_ = waitsOf(instance, plan_->schedule().operations());
    layOutAxis(closed);
    addRows(closed);
    addLooks();
    for (const Load& load : loadsOf(instance, plan_->schedule().operations())) {
        if (shows(load.first().stage)) addLoad(load);
    }
    if (options_.rows == RowsBy::Machine) addCrewRows(until);
}

void ChartModel::layOutAxis(const IdVector<MachineId, std::vector<Interval>>& closed) {
    const Instance& instance = plan_->instance();
    const std::vector<Interval> whole{{Ticks{}, plan_->schedule().makespan()}};
    if (options_.foldClosed) {
        std::vector<Interval> allClosed = whole;
        for (const MachineId machine : instance.machines()) {
            if (shows(instance.stageOf(machine)))
                allClosed = without(allClosed, without(whole, closed[machine]));
        }
        std::vector<Span> folds;
        for (const auto& [begin, end] : allClosed)
            folds.push_back({instance.time(begin), instance.time(end)});
        axis_ = TimeAxis(std::move(folds));
    }
    if (const double end = position(whole.front().end); end > 0) length_ = end;
}

void ChartModel::addRows(const IdVector<MachineId, std::vector<Interval>>& closed) {
    const Instance& instance = plan_->instance();
    if (options_.rows == RowsBy::Job) {
        for (const JobId job : instance.jobs())
            rows_.push_back({.label = shown(instance.job(job).name), .job = job});
        return;
    }
    rowOfMachine_ = IdVector<MachineId, std::size_t>(instance.machines().size());
    for (const StageId stage : instance.stages()) {
        if (!shows(stage)) continue;
        const std::size_t firstRow = rows_.size();
        if (instance.stage(stage).buffer > 0) addBufferRow(stage);
        groups_.push_back(
            {shown(instance.stage(stage).name), firstRow, rows_.size() + instance.machines(stage).size()});
        for (const MachineId machine : instance.machines(stage)) {
            rowOfMachine_[machine] = rows_.size();
            Row& row = rows_.emplace_back(Row{shown(instance.machine(machine).name), machine});
            for (const auto& [begin, end] : closed[machine]) {
                if (position(begin) < position(end)) row.closed.push_back({position(begin), position(end)});
            }
            for (const Downtime& stop : instance.machine(machine).downtime) {
                const auto at = [&](const Moment& moment) {
                    return axis_.position(std::max(0.0, instance.clock().elapsed(moment)));
                };
                if (at(stop.begin) < at(stop.end)) row.down.push_back({at(stop.begin), at(stop.end)});
            }
        }
    }
}

void ChartModel::addNameLabels() {
    const Instance& instance = plan_->instance();
    if (options_.rows == RowsBy::Machine) {
        QStringList names;
        for (const Job& job : plan_->shop().jobs) names << shown(job.name);
        labels_ = shortNames(names);
    } else {
        for (const MachineId machine : instance.machines()) {
            const QString name = shown(instance.machine(machine).name);
            const QString stage = shown(instance.stage(instance.stageOf(machine)).name);
            // Machines called M1 in every stage say less than the stage does.
            const bool unique = std::ranges::count_if(plan_->shop().stages, [&](const Stage& other) {
                                    return std::ranges::count(other.machines, instance.machine(machine).name,
                                                              &Machine::name) > 0;
                                }) == 1;
            labels_.push_back(
                {stage + " · " + name, unique ? name : stage, '#' + QString::number(machine.index() + 1)});
        }
    }
}

IdVector<JobId, std::size_t> ChartModel::addFactLabels(const Fact& fact) {
    QStringList values;
    std::map<QString, std::size_t> known;
    IdVector<JobId, std::size_t> labels;
    for (const Job& job : plan_->shop().jobs) {
        const QString value = factText(job, fact);
        const auto [entry, isNew] = known.emplace(value.isEmpty() ? "–" : value, known.size());
        if (isNew) values << entry->first;
        labels.append(entry->second);
    }
    // A part of a number would be another number.
    if (fact.kind != Fact::Kind::Quantity) labels_ = shortNames(values);
    for (qsizetype i = std::ssize(labels_); i < values.size(); ++i) labels_.push_back({values[i]});
    return labels;
}

std::optional<QString> ChartModel::categoryOf(JobId job, StageId stage) const {
    const Job& source = plan_->instance().job(job);
    if (options_.colourFact) return factText(source, *options_.colourFact);
    if (options_.colours != ColourBy::Family) return std::nullopt;
    return shown(familyAt(source, stage.index()));
}

void ChartModel::addLooks() {
    const Instance& instance = plan_->instance();
    const bool byMachine = options_.rows == RowsBy::Machine;
    const auto factLabels =
        options_.labelFact ? addFactLabels(*options_.labelFact) : IdVector<JobId, std::size_t>();
    if (!options_.labelFact) addNameLabels();

    // Categories take their colours in the shop's order, so that these stay the same from plan to plan.
    std::map<QString, QColor> categories;
    for (const StageId stage : instance.stages()) {
        for (const JobId job : instance.jobs()) {
            const std::optional<QString> category =
                instance.visits(job, stage) ? categoryOf(job, stage) : std::nullopt;
            if (!category || categories.contains(*category)) continue;
            swatches_.push_back(category->isEmpty() ? Swatch{kNoDueColour, QObject::tr("None")}
                                                    : Swatch{categoryColour(categories.size()), *category});
            categories.emplace(*category, swatches_.back().colour);
        }
    }
    const bool byLateness = options_.colours == ColourBy::Lateness && !options_.colourFact;
    if (byLateness) {
        swatches_ = {{kOnTimeColour, QObject::tr("On time")},
                     {kLateColour, QObject::tr("Late")},
                     {kNoDueColour, QObject::tr("No due time")}};
    }

    for (const auto& [job, stage, machine, slot] : plan_->schedule().operations()) {
        Look look{categoryColour(job.index()),
                  byMachine ? job.index() : machine.index(),
                  {},
                  lateness(*plan_, job) > Ticks{}};
        if (options_.labelFact) look.label = factLabels[job];
        if (const auto category = categoryOf(job, stage)) look.colour = categories.at(*category);
        if (byLateness)
            look.colour = look.late ? kLateColour : instance.job(job).due ? kOnTimeColour : kNoDueColour;
        if (shows(stage)) look.row = byMachine ? rowOfMachine_[machine] : job.index();
        looks_.push_back(look);
    }
}

void ChartModel::addPiece(std::size_t row, std::size_t operation, Piece::Kind kind, Interval time) {
    std::vector<Piece>& pieces = rows_[row].pieces;
    // In a job's row, an anticipatory setup may overlap the operation before it.
    const Span span{std::max(position(time.begin), pieces.empty() ? 0 : pieces.back().span.end),
                    position(time.end)};
    if (span.length() <= 0) return;
    showsBlocking_ = showsBlocking_ || kind == Piece::Kind::Blocked;
    if (!pieces.empty() && pieces.back().operation == operation && pieces.back().kind == kind) {
        pieces.back().span.end = span.end;  // the pause between them is folded away
    } else {
        pieces.push_back({span, kind, operation});
    }
}

void ChartModel::addWork(std::size_t row, std::size_t operation, Piece::Kind kind, Interval time,
                         const OpenTime* open) {
    if (open == nullptr) return addPiece(row, operation, kind, time);
    for (auto stretch = std::ranges::upper_bound(open->intervals(), time.begin, {}, &Interval::end);
         time.begin < time.end; ++stretch) {
        const Ticks begin = std::clamp(stretch->begin, time.begin, time.end);
        addPiece(row, operation, Piece::Kind::Pause, {time.begin, begin});
        time.begin = std::min(stretch->end, time.end);
        addPiece(row, operation, kind, {begin, time.begin});
    }
}

void ChartModel::addLoad(const Load& load) {
    const std::size_t first = indexOf(load);
    const std::size_t stop = first + load.operations.size();
    const bool asOneBar = options_.rows == RowsBy::Machine;
    if (asOneBar && load.operations.size() > 1) labelLoad(load);
    const auto [setupStart, start, end] = load.first().slot;
    for (std::size_t index = first; index < stop; ++index) {
        const std::size_t row = *looks_[index].row;
        if (index == first || !asOneBar) {
            addWork(row, index, Piece::Kind::Setup, {setupStart, start}, load.demand.setupOpen);
            addWork(row, index, Piece::Kind::Processing, {start, end}, load.demand.processingOpen);
        }
        addPiece(row, index, Piece::Kind::Blocked, {end, plan_->schedule().leaves(index)});
    }
}

}  // namespace millrace
