#pragma once

#include <QWidget>

#include "core/io/import/flow.h"

namespace millrace {

/// The stages in their order, each with its machines and its load, so that a misread shop shows at a glance.
class FlowPicture : public QWidget {
    Q_OBJECT

public:
    explicit FlowPicture(QWidget* parent = nullptr);

    void showFlow(std::vector<StageLoad> flow);
    /// As in "4 stages · 7 machines · 310 h of work".
    QString summary() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;

private:
    QRectF boxOf(std::size_t stage) const;

    std::vector<StageLoad> flow_;
};

}  // namespace millrace
