#pragma once

#include <QDialog>

#include "core/io/import/merge.h"

class QTreeWidget;

namespace millrace {

struct Timetable;

/// Shows what an updated order list would add, change and remove, and lets the user leave any of it out.
class MergeDialog : public QDialog {
    Q_OBJECT

public:
    /// A job that is gone from the list stays by default if the plan has begun it.
    MergeDialog(std::vector<OrderChange> changes, const Timetable& plan, QWidget* parent = nullptr);

    std::vector<OrderChange> chosen() const;

private:
    std::vector<OrderChange> changes_;
    QTreeWidget* list_;
};

}  // namespace millrace
