#pragma once

#include <QToolBar>

#include "core/shop/shop.h"

namespace millrace {

class Document;
class MomentBox;
class PlanCommands;

/// The day's commands above the chart, with now as a field to type in.
class PlanBar : public QToolBar {
    Q_OBJECT

public:
    PlanBar(const Document& document, PlanCommands& commands, QWidget* parent = nullptr);

private:
    void showNow();

    const Document& document_;
    PlanCommands& commands_;
    QWidget* holder_;
    MomentBox* now_ = nullptr;
    ShopBasics basics_;  ///< That the field was made for.
};

}  // namespace millrace
