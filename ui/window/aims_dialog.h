#pragma once

#include <QDialog>

#include "core/shop/shop.h"

class QListWidget;

namespace millrace {

/// Lets the user tick aims and put them in order.
class AimsDialog : public QDialog {
    Q_OBJECT

public:
    AimsDialog(const std::vector<Aim>& chosen, QWidget* parent);

    std::vector<Aim> aims() const;

private:
    void offer(Aim aim, Qt::CheckState state);
    void moveCurrent(int by);

    QListWidget* list_;
};

}  // namespace millrace
