#pragma once

#include "ui/replan/entry_dialog.h"

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace millrace {

class MomentBox;
class NumberBox;

/// A new job, made from one that is there: it brings its machines, waits and setups along.
class RushOrderDialog : public EntryDialog {
    Q_OBJECT

public:
    RushOrderDialog(const Shop& shop, std::optional<double> now, QWidget* parent);

    void chooseModel(const std::string& job);

private:
    struct StageRow {
        NumberBox* work;
        QComboBox* family;  ///< Null at a stage without setups.
    };

    QWidget* makeStageRows();
    void showModel();
    void apply(EditedShop& shop) const override;

    QLineEdit* name_;
    QComboBox* model_;
    MomentBox* due_;
    NumberBox* weight_;
    QCheckBox* aimAtDueTimes_ = nullptr;  ///< Null if they are the aim already.
    std::vector<StageRow> stages_;
};

}  // namespace millrace
