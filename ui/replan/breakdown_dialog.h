#pragma once

#include "ui/replan/entry_dialog.h"

class QComboBox;

namespace millrace {

class MomentBox;

/// "Machine down from … to …"
class BreakdownDialog : public EntryDialog {
    Q_OBJECT

public:
    BreakdownDialog(const Shop& shop, std::optional<double> now, QWidget* parent);

    void chooseMachine(const std::string& stage, const std::string& machine);
    void setBeginning(double time);

private:
    void apply(EditedShop& shop) const override;

    std::vector<std::pair<std::size_t, std::size_t>> machines_;  ///< Stage and machine of each choice.
    QComboBox* machine_;
    MomentBox* from_;
    MomentBox* to_;
};

}  // namespace millrace
