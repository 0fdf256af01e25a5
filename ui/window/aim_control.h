#pragma once

#include <QComboBox>

namespace millrace {

class Document;

/// Chooses the shop's aims, in a planner's words.
class AimControl : public QComboBox {
    Q_OBJECT

public:
    explicit AimControl(Document& document, QWidget* parent = nullptr);

private:
    void choose(int index);
    void showAims();

    Document& document_;
};

}  // namespace millrace
