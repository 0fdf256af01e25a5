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

    /// Shows what has been chosen, and reveals what matters for the result.
    void showResult(const Mapping& mapping, const Import& import, const Problems& readingProblems);

signals:
    /// With `withdrawn`, the option is left to the files again.
    void chosen(const millrace::ReadingChoice& choice, bool withdrawn);

private:
    /// The first item leaves the option open. Each other one has its value.
    QComboBox* addBox(const QString& label, const char* option,
                      const QList<std::pair<QString, QString>>& items);

    QFormLayout* form_;
    QComboBox* unit_;
    QComboBox* decimal_;
    QComboBox* dates_;
    QComboBox* encoding_;
    QComboBox* delimiter_;
    QCheckBox* perPiece_;
    DateTimeBox* start_;
    TimeOfDayBox* dueTime_;
};

}  // namespace millrace
