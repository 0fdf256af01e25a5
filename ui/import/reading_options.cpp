#include "ui/import/reading_options.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>

#include "ui/text/time_format.h"
#include "ui/widgets/moment_box.h"

namespace millrace {
namespace {

/// The first item leaves it open.
template <class Enum>
std::optional<Enum> chosen(const QComboBox* box) {
    return box->currentIndex() > 0 ? std::optional(static_cast<Enum>(box->currentIndex() - 1)) : std::nullopt;
}

}  // namespace

ReadingOptions::ReadingOptions(QWidget* parent)
    : QWidget(parent),
      form_(new QFormLayout(this)),
      unit_(new QComboBox),
      decimal_(new QComboBox),
      dates_(new QComboBox),
      encoding_(new QComboBox),
      perPiece_(new QCheckBox(tr("Times are for one piece"))),
      start_(new DateTimeBox),
      dueTime_(new TimeOfDayBox) {
    unit_->addItems({tr("As the file says"), tr("Seconds"), tr("Minutes"), tr("Hours")});
    decimal_->addItems({tr("As the file shows"), tr("Point: 1,250.5"), tr("Comma: 1.250,5")});
    dates_->addItems({tr("As the file shows"), tr("Day first: 31/12"), tr("Month first: 12/31")});
    encoding_->addItem(tr("The likeliest"));
    for (const auto& [words, name] : {std::pair{tr("Western European"), "windows-1252"},
                                      {tr("Central European"), "windows-1250"},
                                      {tr("Cyrillic"), "windows-1251"},
                                      {tr("Greek"), "windows-1253"},
                                      {tr("Turkish"), "windows-1254"},
                                      {tr("Chinese, simplified"), "gb18030"},
                                      {tr("Chinese, traditional"), "big5"},
                                      {tr("Japanese"), "cp932"},
                                      {tr("Korean"), "cp949"},
                                      {tr("DOS"), "cp850"},
                                      {tr("Old Mac"), "macintosh"}}) {
        encoding_->addItem(words, name);
    }
    dueTime_->setToolTip(tr("What a due date without a time of day means."));
    decimal_->setObjectName("decimal");
    perPiece_->setObjectName("perPiece");

    form_->addRow(tr("Time unit"), unit_);
    form_->addRow(tr("Decimal mark"), decimal_);
    form_->addRow(tr("Dates"), dates_);
    form_->addRow(tr("Plan starts"), start_);
    form_->addRow(tr("Due at"), dueTime_);
    form_->addRow(tr("Letters"), encoding_);
    form_->addRow(perPiece_);

    for (const QComboBox* box : {unit_, decimal_, dates_})
        connect(box, &QComboBox::activated, this, &ReadingOptions::changed);
    connect(encoding_, &QComboBox::activated, this, &ReadingOptions::encodingChanged);
    connect(perPiece_, &QCheckBox::toggled, this, &ReadingOptions::changed);
    connect(dueTime_, &TimeOfDayBox::changed, this, &ReadingOptions::changed);
    connect(start_, &DateTimeBox::changed, this, [this] {
        startChosen_ = true;
        emit changed();
    });
}

ImportOptions ReadingOptions::options() const {
    return {.decimalMark = chosen<DecimalMark>(decimal_),
            .dateOrder = chosen<DateOrder>(dates_),
            .timeUnit = chosen<TimeUnit>(unit_),
            .perPiece = perPiece_->isChecked(),
            .start = startChosen_ ? std::optional(start_->dateTime()) : std::nullopt,
            .usualTimeZone = systemTimeZone(),
            .dueTime = dueTime_->timeOfDay()};
}

std::string ReadingOptions::encoding() const {
    return encoding_->currentData().toString().toStdString();
}

void ReadingOptions::showResult(const Import& import, const Problems& readingProblems) {
    const auto has = [&](Role role) {
        return std::ranges::any_of(import.tables,
                                   [role](const Table& table) { return table.column(role).has_value(); });
    };
    const auto asks = [&](const char* code) {
        return std::ranges::count(import.problems, code, &Problem::code) > 0;
    };
    const bool dated = startChosen_ || (import.shop && import.shop->start);
    form_->setRowVisible(dates_, dated || asks("ambiguous-date") || dates_->currentIndex() > 0);
    form_->setRowVisible(start_, dated);
    form_->setRowVisible(dueTime_, dated && has(Role::Due));
    form_->setRowVisible(encoding_, !readingProblems.empty() || encoding_->currentIndex() > 0);
    form_->setRowVisible(perPiece_, has(Role::Quantity) || perPiece_->isChecked());
    for (const auto& [box, code] : {std::pair{dates_, "ambiguous-date"}, {decimal_, "ambiguous-number"}}) {
        box->setItemText(0, asks(code) ? tr("Please choose…") : tr("As the file shows"));
        if (asks(code)) box->setFocus();
    }
    if (import.shop && import.shop->start) start_->setDateTime(*import.shop->start);
}

}  // namespace millrace
