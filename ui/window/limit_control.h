#pragma once

#include <QWidget>

#include "core/search/settings.h"

class QComboBox;

namespace millrace {

class Document;
class NumberBox;

/// In the window, a hybrid without a limit searches until its plan has stopped improving.
SolveSettings settingsToRun(SolveSettings settings);

/// Which algorithm searches and for how long.
class LimitControl : public QWidget {
    Q_OBJECT

public:
    explicit LimitControl(Document& document, QWidget* parent = nullptr);

private:
    void offerAlgorithms();
    void showLimit();
    void setLimit(double amount);

    Document& document_;
    QComboBox* algorithm_;
    NumberBox* amount_;
    QComboBox* unit_;
};

}  // namespace millrace
