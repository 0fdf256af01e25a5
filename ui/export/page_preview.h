#pragma once

#include <QWidget>
#include <optional>

#include "ui/print/pages.h"

class QLabel;
class QSpinBox;

namespace millrace {

/// One page at a time, as large as there is room for.
class PagePreview : public QWidget {
    Q_OBJECT

public:
    explicit PagePreview(QWidget* parent = nullptr);

    /// With a remark beside the page number.
    void showPages(Pages pages, const QString& remark);
    void showMessage(const QString& message);
    const std::optional<Pages>& pages() const { return pages_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    std::optional<Pages> pages_;
    QString message_;
    QSpinBox* page_;
    QLabel* remark_;
};

}  // namespace millrace
