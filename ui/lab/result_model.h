#pragma once

#include <QAbstractTableModel>
#include <functional>

#include "core/lab/experiment/experiment.h"
#include "core/lab/report/report.h"

namespace millrace {

class TableView;

/// Results to read, sort and copy. Rows are made when they are shown, since there may be a million.
class ResultModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using MakeRow = std::function<std::vector<ResultCell>(std::size_t)>;

    ResultModel(std::vector<ResultTable::Column> columns, std::size_t rows, MakeRow makeRow);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::vector<ResultTable::Column> columns_;
    std::size_t rows_;
    MakeRow makeRow_;
};

/// A row for each run, in the experiment's order.
ResultModel* makeRunsModel(std::shared_ptr<const ExperimentResults> results);
/// It owns the model, and shows it through a NaturalSort.
TableView* makeResultView(ResultModel* model, const QString& name, const QString& title);

}  // namespace millrace
