#pragma once

#include <QDialog>

#include "core/io/import/merge.h"

class QCheckBox;
class QTreeWidget;

namespace millrace {

struct Timetable;

/// Shows what an updated order list would add, change and remove, and lets the user leave any of it out.
class MergeDialog : public QDialog {
    Q_OBJECT

public:
    /// Changes that would undo or repeat work that is done start unticked.
    MergeDialog(std::vector<OrderChange> changes, const Shop& shop, const Timetable& plan,
                QWidget* parent = nullptr);

    std::vector<OrderChange> chosen() const;

    /// Adds a choice to take over the products that the list describes differently. It starts unticked, since
    /// the planner may have changed them.
    void offerProducts(const std::vector<Product>& products);
    bool takesProducts() const;

private:
    /// How many jobs the ticks would add, change and remove.
    QString tally() const;

    std::vector<OrderChange> changes_;
    QTreeWidget* list_;
    QCheckBox* products_;
};

}  // namespace millrace
