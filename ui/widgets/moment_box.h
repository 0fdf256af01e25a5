#pragma once

#include <QWidget>

#include "core/shop/plan_clock.h"

class QDateTimeEdit;

namespace millrace {

class NumberBox;

/// A point in a plan: a date and time if the shop has dates, and else a number of time units.
class MomentBox : public QWidget {
    Q_OBJECT

public:
    explicit MomentBox(const ShopBasics& shop, QWidget* parent = nullptr);

    /// In time units from the plan's start.
    double time() const;
    void setTime(double time);
    void setEarliest(double time);

signals:
    void changed();

protected:
    void showEvent(QShowEvent* event) override;

private:
    PlanClock clock_;
    QDateTimeEdit* date_ = nullptr;
    NumberBox* number_ = nullptr;
};

}  // namespace millrace
