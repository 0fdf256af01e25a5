#pragma once

#include <QWidget>

class QComboBox;
class QTreeWidget;

namespace millrace {

class Document;

/// What a change from one product to another costs on each machine, and why. A shop without products offers
/// its jobs.
class ChangeoverPreview : public QWidget {
    Q_OBJECT

public:
    explicit ChangeoverPreview(const Document& document);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void followShop();
    void showChange();

    const Document& document_;
    QComboBox* from_;
    QComboBox* to_;
    QTreeWidget* setups_;
};

}  // namespace millrace
