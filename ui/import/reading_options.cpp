#include "ui/import/reading_options.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>

#include "ui/widgets/moment_box.h"

namespace millrace {

ReadingOptions::ReadingOptions(QWidget* parent)
    : QWidget(parent),
      form_(new QFormLayout(this)),
      unit_(addBox(
          tr("Time unit"), "time-unit",
          {{tr("As the file says"), {}}, {tr("Seconds"), "s"}, {tr("Minutes"), "min"}, {tr("Hours"), "h"}})),
      decimal_(addBox(
          tr("Decimal mark"), "decimal",
          {{tr("As the file shows"), {}}, {tr("Point: 1,250.5"), "point"}, {tr("Comma: 1.250,5"), "comma"}})),
      dates_(addBox(tr("Dates"), "dates",
                    {{tr("As the file shows"), {}},
                     {tr("Day first: 31/12"), "dmy"},
                     {tr("Month first: 12/31"), "mdy"}})),
      encoding_(addBox(tr("Letters"), "encoding",
                       {{tr("The likeliest"), {}},
                        {tr("Western European"), "windows-1252"},
                        {tr("Central European"), "windows-1250"},
                        {tr("Cyrillic"), "windows-1251"},
                        {tr("Greek"), "windows-1253"},
                        {tr("Turkish"), "windows-1254"},
                        {tr("Chinese, simplified"), "gb18030"},
                        {tr("Chinese, traditional"), "big5"},
                        {tr("Japanese"), "cp932"},
                        {tr("Korean"), "cp949"},
                        {tr("DOS"), "cp850"},
                        {tr("Old Mac"), "macintosh"}})),
      delimiter_(addBox(tr("Between cells"), "delimiter",
                        {{tr("As the file shows"), {}},
                         {tr("Comma"), "comma"},
                         {tr("Semicolon"), "semicolon"},
                         {tr("Tab"), "tab"},
                         {"|", "bar"}})),
      perPiece_(new QCheckBox(tr("Times are for one piece"))),
      start_(new DateTimeBox),
      dueTime_(new TimeOfDayBox) {
    dueTime_->setToolTip(tr("What a due date without a time of day means."));
    perPiece_->setObjectName("perPiece");
    form_->addRow(tr("Plan starts"), start_);
    form_->addRow(tr("Due at"), dueTime_);
    form_->addRow(perPiece_);
    connect(perPiece_, &QCheckBox::clicked, this, [this](bool on) { emit chosen({"per-piece", ""}, !on); });
    connect(dueTime_, &TimeOfDayBox::changed, this, [this] {
        emit chosen({"due-time", formatTimeOfDay(dueTime_->timeOfDay())}, false);
    });
    connect(start_, &DateTimeBox::changed, this, [this] {
        emit chosen({"start", formatLocalTime(start_->dateTime())}, false);
    });
}

QComboBox* ReadingOptions::addBox(const QString& label, const char* option,
                                  const QList<std::pair<QString, QString>>& items) {
    auto* box = new QComboBox;
    box->setObjectName(option);
    for (const auto& [words, value] : items) box->addItem(words, value);
    form_->addRow(label, box);
    connect(box, &QComboBox::activated, this, [this, box, option](int index) {
        emit chosen({option, box->itemData(index).toString().toStdString()}, index == 0);
    });
    return box;
}

void ReadingOptions::showResult(const Mapping& mapping, const Import& import,
                                const Problems& readingProblems) {
    const auto valueOf = [&](const std::string& option) {
        const auto choice = std::ranges::find(mapping, option, &ReadingChoice::option);
        return choice == mapping.end() ? std::nullopt : std::optional(choice->value);
    };
    for (QComboBox* box : {unit_, decimal_, dates_, encoding_, delimiter_})
        box->setCurrentIndex(
            std::max(0, box->findData(toQt(valueOf(box->objectName().toStdString()).value_or("")))));
    perPiece_->setChecked(valueOf("per-piece").has_value());
    dueTime_->setTimeOfDay(parseTimeOfDay(valueOf("due-time").value_or("")).value_or(TimeOfDay()));
    if (import.shop && import.shop->start) start_->setDateTime(*import.shop->start);

    const auto anyTable = [&](auto test) { return std::ranges::any_of(import.tables, test); };
    const auto has = [&](Role role) {
        return anyTable([role](const Table& table) { return table.column(role).has_value(); });
    };
    const bool dated = valueOf("start") || (import.shop && import.shop->start);
    form_->setRowVisible(dates_, dated || dates_->currentIndex() > 0);
    form_->setRowVisible(start_, dated);
    form_->setRowVisible(dueTime_, dated && has(Role::Due));
    form_->setRowVisible(encoding_, !readingProblems.empty() || encoding_->currentIndex() > 0);
    form_->setRowVisible(delimiter_,
                         anyTable([](const Table& table) { return table.sheet->delimiter != 0; }));
    form_->setRowVisible(perPiece_, (has(Role::Quantity) && !has(Role::Product)) || perPiece_->isChecked());
}

}  // namespace millrace
