#include "ui/lab/result_model.h"

#include <QLocale>

#include "ui/text/strings.h"
#include "ui/widgets/table_view.h"

namespace millrace {

ResultModel::ResultModel(std::vector<ResultTable::Column> columns, std::size_t rows, MakeRow makeRow)
    : columns_(std::move(columns)), rows_(rows), makeRow_(std::move(makeRow)) {}

int ResultModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_);
}

int ResultModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant ResultModel::data(const QModelIndex& index, int role) const {
    if (role != Qt::DisplayRole && role != Qt::UserRole && role != Qt::TextAlignmentRole) return {};
    const ResultCell cell = makeRow_(index.row()).at(index.column());
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (cell.number ? Qt::AlignRight : Qt::AlignLeft));
    if (!cell.number) return translated(cell.text);
    if (role == Qt::UserRole) return *cell.number;
    return cell.decimals == ResultCell::kSignificant
               ? toQt(cell.render(nullptr)).replace('.', QLocale().decimalPoint())
               : QLocale().toString(*cell.number, 'f', cell.decimals);
}

QVariant ResultModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) return {};
    const ResultTable::Column& column = columns_.at(section);
    return (column.group.empty() ? QString()
                                 : translated(column.group).replace(':', '\n').replace(", ", ",\n") + '\n') +
           translated(column.heading);
}

ResultModel* makeRunsModel(std::shared_ptr<const ExperimentResults> results) {
    const std::size_t rows = results->records.size();
    const bool tardiness =
        std::ranges::count(results->experiment.shops, Aim::WeightedTardiness, &LabShop::aim) > 0;
    std::vector<ResultTable::Column> columns;
    for (const Text& heading : {Text::tr("Shop"), Text::tr("Algorithm"), Text::tr("Seed"), Text::tr("Status"),
                                Text::tr("Makespan"), Text::tr("Lower bound"), Text::tr("Evaluations"),
                                Text::tr("Seconds"), Text::tr("Weighted tardiness")})
        columns.push_back({{}, heading});
    if (results->experiment.hasOtherAims()) {
        columns.push_back({{}, Text::tr("First aim")});
    } else if (!tardiness) {
        columns.pop_back();
    }
    return new ResultModel(
        columns, rows, [results = std::move(results), width = columns.size()](std::size_t index) {
            const Experiment& experiment = results->experiment;
            const RunKey key = experiment.keyAt(index);
            const RunRecord& record = results->records[index];
            std::vector<ResultCell> row{Text::verbatim(experiment.shops[key.shop].name),
                                        Text::verbatim(experiment.contenders[key.contender].label),
                                        Text::verbatim(std::to_string(experiment.seed + key.run)),
                                        statusName(record.status)};
            if (record.finished())
                row.insert(row.end(), {record.makespan,
                                       record.lowerBound,
                                       ResultCell::count(record.evaluations),
                                       {record.seconds, 3},
                                       record.weightedTardiness,
                                       record.firstAim});
            row.resize(width);
            return row;
        });
}

TableView* makeResultView(ResultModel* model, const QString& name, const QString& title) {
    auto* view = new TableView;
    model->setParent(view);
    view->showRows(model, name, title);
    view->fitColumns();
    return view;
}

}  // namespace millrace
