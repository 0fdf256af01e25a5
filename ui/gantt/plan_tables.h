#pragma once

#include <QAbstractTableModel>
#include <functional>
#include <memory>
#include <vector>

#include "core/schedule/plan.h"
#include "ui/text/time_format.h"

namespace millrace {

/// A plan's operations, or its jobs, as a table to read. Row n is the nth operation or job.
class PlanTable : public QAbstractTableModel {
    Q_OBJECT

public:
    enum class Of { Operations, Jobs };

    PlanTable(Of what, QObject* parent);

    void setPlan(std::shared_ptr<const Plan> plan);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    /// The box in the Pinned column was clicked. The stage is empty for a whole job.
    void pinWanted(const std::string& job, const std::string& stage, bool pinned);

private:
    struct Column {
        enum class Kind { Name, Quantity, Point, Duration, Lateness, Pin };

        QString title;
        Kind kind;
        std::function<std::string(std::size_t row)> name;
        std::function<std::optional<Ticks>(std::size_t row)> time;
    };

    std::vector<Column> operationColumns();
    std::vector<Column> jobColumns();
    void makeColumns();
    JobId jobAt(std::size_t row) const;
    QVariant pinData(std::size_t row, int role) const;
    const Instance& instance() const { return plan_->instance(); }

    Of what_;
    std::shared_ptr<const Plan> plan_;
    std::optional<TimeFormat> format_;
    IdVector<JobId, std::optional<Ticks>> starts_;
    std::vector<Column> columns_;
};

}  // namespace millrace
