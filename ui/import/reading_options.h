#pragma once

#include <QWidget>

#include "core/io/import/import.h"

class QCheckBox;
class QComboBox;
class QFormLayout;

namespace millrace {

class DateTimeBox;
class TimeOfDayBox;

/// The choices that hold for all tables of an import. Those that the files give no cause for stay hidden.
class ReadingOptions : public QWidget {
    Q_OBJECT

public:
    explicit ReadingOptions(QWidget* parent = nullptr);

    ImportOptions options() const;
    std::string encoding() const;
    /// Reveals what matters for it, and puts the focus on a question that must be answered.
    void showResult(const Import& import, const Problems& readingProblems);

signals:
    void changed();
    void encodingChanged();

private:
    QFormLayout* form_;
    QComboBox* unit_;
    QComboBox* decimal_;
    QComboBox* dates_;
    QComboBox* encoding_;
    QCheckBox* perPiece_;
    DateTimeBox* start_;
    TimeOfDayBox* dueTime_;
    bool startChosen_ = false;
};

}  // namespace millrace
