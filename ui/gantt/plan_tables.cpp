#include "ui/gantt/plan_tables.h"

#include "core/schedule/metrics.h"
#include "ui/chart/colours.h"
#include "ui/text/strings.h"

namespace millrace {
namespace {

std::optional<Ticks> unlessZero(Ticks time) {
    return time == Ticks{} ? std::nullopt : std::optional(time);
}

}  // namespace

PlanTable::PlanTable(Of what, QObject* parent)
    : QAbstractTableModel(parent),
      what_(what),
      columns_(what == Of::Jobs ? jobColumns() : operationColumns()) {}

std::vector<PlanTable::Column> PlanTable::operationColumns() {
    using enum Column::Kind;
    const auto at = [this](std::size_t row) -> const ScheduledOperation& {
        return plan_->schedule().operations()[row];
    };
    return {
        {tr("Job"), Name, [this, at](std::size_t row) { return instance().job(at(row).job).name; }},
        {tr("Stage"), Name, [this, at](std::size_t row) { return instance().stage(at(row).stage).name; }},
        {tr("Machine"), Name,
         [this, at](std::size_t row) { return instance().machine(at(row).machine).name; }},
        {tr("Family"), Name,
         [this, at](std::size_t row) {
             return namedFamilyAt(instance().job(at(row).job), at(row).stage.index());
         }},
        {tr("Setup From"), Point, {}, [at](std::size_t row) { return at(row).slot.setupStart; }},
        {tr("Start"), Point, {}, [at](std::size_t row) { return at(row).slot.start; }},
        {tr("End"), Point, {}, [at](std::size_t row) { return at(row).slot.end; }},
        {tr("Setup"), Duration, {}, [this, at](std::size_t row) { return setupTime(instance(), at(row)); }},
        {tr("Processing"), Duration, {}, [this, at](std::size_t row) {
             return instance().duration(at(row).job, at(row).machine);
         }}};
}

std::vector<PlanTable::Column> PlanTable::jobColumns() {
    using enum Column::Kind;
    return {{tr("Job"), Name, [this](std::size_t row) { return instance().job(JobId(row)).name; }},
            {tr("Family"), Name, [this](std::size_t row) { return instance().job(JobId(row)).family; }},
            {tr("Start"), Point, {}, [this](std::size_t row) { return starts_[JobId(row)]; }},
            {tr("End"),
             Point,
             {},
             [this](std::size_t row) {
                 return starts_[JobId(row)] ? std::optional(plan_->schedule().completions()[JobId(row)])
                                            : std::nullopt;
             }},
            {tr("Due"),
             Point,
             {},
             [this](std::size_t row) {
                 return instance().job(JobId(row)).due ? std::optional(instance().due(JobId(row)))
                                                       : std::nullopt;
             }},
            {tr("Late By"), Lateness, {}, [this](std::size_t row) {
                 return unlessZero(lateness(*plan_, JobId(row)));
             }}};
}

void PlanTable::setPlan(std::shared_ptr<const Plan> plan) {
    if (plan == plan_) return;
    beginResetModel();
    plan_ = std::move(plan);
    if (plan_) {
        format_.emplace(plan_->shop());
        starts_ = IdVector<JobId, std::optional<Ticks>>(instance().jobs().size());
        for (const ScheduledOperation& operation : plan_->schedule().operations())
            starts_[operation.job] = starts_[operation.job].value_or(operation.slot.start);
    }
    endResetModel();
}

int PlanTable::rowCount(const QModelIndex& parent) const {
    if (parent.isValid() || !plan_) return 0;
    return static_cast<int>(what_ == Of::Jobs ? instance().jobs().size()
                                              : plan_->schedule().operations().size());
}

int PlanTable::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant PlanTable::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const Column& column = columns_[index.column()];
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (column.name ? Qt::AlignLeft : Qt::AlignRight));
    if (role == Qt::ForegroundRole && column.kind == Column::Kind::Lateness) return kLateColour;
    if (role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::UserRole) return {};
    if (column.name) return shown(column.name(index.row()));

    const auto ticks = column.time(index.row());
    if (!ticks) return role != Qt::UserRole ? QVariant() : column.kind == Column::Kind::Lateness ? 0 : 1e300;
    const double time = instance().time(*ticks);
    const bool dated = column.kind == Column::Kind::Point && format_->hasDates();
    if (role == Qt::UserRole) return time;
    if (role == Qt::EditRole)
        return dated ? toQt(formatLocalTime(format_->clock().shownTime(time), ' '))
                     : formatNumber(time, 4).remove(QLocale().groupSeparator());
    return dated ? format_->moment(time) : format_->duration(time);
}

QVariant PlanTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || section < 0 || section >= columnCount()) return {};
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter |
                                (columns_[section].name ? Qt::AlignLeft : Qt::AlignHCenter));
    return role == Qt::DisplayRole ? columns_[section].title : QVariant();
}

}  // namespace millrace
