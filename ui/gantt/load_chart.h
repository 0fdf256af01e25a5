#pragma once

#include <QScrollArea>
#include <memory>

#include "core/schedule/plan.h"

class QChartView;

namespace millrace {

/// Each machine's time until the plan ends: processing, setup, idle and closed. Past 120 machines, each
/// stage's mean.
class LoadChart : public QScrollArea {
    Q_OBJECT

public:
    explicit LoadChart(QWidget* parent = nullptr);

    /// It is drawn only once it shows.
    void setPlan(std::shared_ptr<const Plan> plan);

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void draw();

    std::shared_ptr<const Plan> plan_;
    bool drawn_ = false;
    QChartView* view_;
};

}  // namespace millrace
