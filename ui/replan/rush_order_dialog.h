#pragma once

#include "ui/replan/entry_dialog.h"

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace millrace {

class MomentBox;
class NumberBox;

/// A new job, made from a product or from a job that is there: it brings its machines, waits and setups
/// along.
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
    /// The chosen product as an order, or the chosen job.
    Job model() const;
    void showModel();
    void showWork();
    void apply(EditedShop& shop) const override;

    QLineEdit* name_;
    QComboBox* model_;
    NumberBox* quantity_;
    MomentBox* due_;
    NumberBox* weight_;
    QCheckBox* aimAtDueTimes_ = nullptr;  ///< Null if they are the aim already.
    std::vector<StageRow> stages_;
};

}  // namespace millrace
