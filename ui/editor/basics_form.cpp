#include "ui/editor/basics_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCompleter>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QTimeZone>

#include "ui/document/document.h"
#include "ui/editor/shop_tabs.h"
#include "ui/editor/table_column.h"
#include "ui/text/strings.h"
#include "ui/text/time_format.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/moment_box.h"
#include "ui/widgets/parts.h"

namespace millrace {

BasicsForm::BasicsForm(Document& document, QWidget* parent)
    : QWidget(parent),
      document_(document),
      form_(new QFormLayout),
      name_(new QLineEdit),
      dated_(new QCheckBox(tr("Plan with real dates"))),
      start_(new DateTimeBox),
      zone_(new QComboBox) {
    auto* content = new QWidget;
    content->setLayout(form_);
    form_->setContentsMargins(18, 16, 18, 16);
    form_->setHorizontalSpacing(18);
    form_->setVerticalSpacing(14);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 10, 0, 0);
    layout->addWidget(card(content));

    addRow(tr("Name"), name_, tr("The title of charts and lists."));
    connect(name_, &QLineEdit::editingFinished, this, [this] {
        if (name_->isModified())
            document_.edit(tr("Rename Shop"), [this](Shop& shop) { shop.name = typedName(name_->text()); });
    });
    addChoice(tr("Times are in"), &ShopBasics::timeUnit, {tr("Seconds"), tr("Minutes"), tr("Hours")},
              tr("Says what the numbers mean; it does not convert them."));
    addChoice(tr("A setup"), &ShopBasics::setupTiming,
              {tr("Waits until its job is there"), tr("May run before its job arrives")}, {});
    addStart();
    addProductData();
    addCouplings();
    connect(&document, &Document::shopChanged, this, &BasicsForm::showShop);
}

void BasicsForm::addRow(const QString& label, QWidget* field, const QString& help) {
    field->setAccessibleName(label);
    field->setFixedWidth(fontMetrics().horizontalAdvance('0') * 44);
    auto* row = new QHBoxLayout;
    row->setSpacing(12);
    row->addWidget(field);
    row->addWidget(mutedLabel(help), 1);
    form_->addRow(label, row);
}

template <typename Enum>
void BasicsForm::addChoice(const QString& label, Enum ShopBasics::*member, const QStringList& words,
                           const QString& help) {
    auto* box = new QComboBox;
    box->addItems(words);
    addRow(label, box, help);
    connect(box, &QComboBox::activated, this, [this, member](int index) {
        document_.edit(tr("Change Shop Settings"),
                       [&](Shop& shop) { shop.*member = static_cast<Enum>(index); });
    });
    connect(&document_, &Document::shopChanged, box,
            [this, box, member] { box->setCurrentIndex(static_cast<int>(document_.shop().*member)); });
}

void BasicsForm::addStart() {
    addRow(tr("Dates"), dated_, tr("Needed for due dates, shifts and holidays."));
    addRow(tr("The plan starts"), start_, {});
    addRow(tr("Time zone"), zone_, tr("For the nights on which the clocks change."));
    start_->setObjectName("start");
    dated_->setObjectName("dated");
    connect(dated_, &QCheckBox::clicked, this, [this](bool dated) {
        document_.edit(tr("Change Start"), [&](Shop& shop) {
            if (dated && !lastStart_) return startToday(shop);
            shop.start = dated ? lastStart_ : std::nullopt;
        });
    });
    connect(&document_, &Document::loaded, this, [this] {
        lastStart_.reset();
        showShop();
    });
    connect(start_, &DateTimeBox::changed, this, [this] {
        const LocalTime start = start_->dateTime();
        if (!attempt(this, tr("The start cannot be changed."), [&] { document_.setStart(start); }))
            showShop();
    });

    zone_->setEditable(true);
    zone_->setInsertPolicy(QComboBox::NoInsert);
    zone_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    QStringList zones{"UTC"};
    for (const QByteArray& id : QTimeZone::availableTimeZoneIds()) {
        if (id.contains('/')) zones << id;
    }
    zone_->addItems(zones);
    zone_->completer()->setFilterMode(Qt::MatchContains);
    zone_->completer()->setCompletionMode(QCompleter::PopupCompletion);
    const auto setZone = [this] {
        document_.edit(tr("Change Time Zone"),
                       [this](Shop& shop) { shop.timeZone = typedName(zone_->currentText()); });
    };
    connect(zone_, &QComboBox::activated, this, setZone);
    connect(zone_->lineEdit(), &QLineEdit::editingFinished, this, setZone);
}

void BasicsForm::addProductData() {
    auto* box = new QCheckBox(tr("Orders for products and quantities"));
    box->setObjectName("productData");
    addRow(tr("Products"), box,
           tr("Also adds changeover rules, details such as the customer, and transfer lots."));
    connect(box, &QCheckBox::clicked, this, [this](bool shown) {
        document_.setEditorChoices({shown, {}, document_.editorChoices().couplings});
    });
    followChoices(document_, box, [this, box] {
        box->setChecked(document_.editorChoices().productData);
        box->setEnabled(!box->isChecked() || !usesProductData(document_.shop()));
    });
}

void BasicsForm::addCouplings() {
    auto* box = new QCheckBox(tr("Crews, loads, buffers and longest waits"));
    box->setObjectName("couplings");
    addRow(tr("Further rules"), box, tr("Also adds jobs that come after others, as in an assembly."));
    connect(box, &QCheckBox::clicked, this, [this](bool shown) {
        EditorChoices choices = document_.editorChoices();
        choices.couplings = shown;
        document_.setEditorChoices(std::move(choices));
    });
    followChoices(document_, box, [this, box] {
        box->setChecked(document_.editorChoices().couplings);
        box->setEnabled(!box->isChecked() || !usesCouplings(document_.shop()));
    });
}

void BasicsForm::showShop() {
    const Shop& shop = document_.shop();
    if (shop.start) lastStart_ = shop.start;
    name_->setText(toQt(shop.name));
    dated_->setChecked(shop.start.has_value());
    start_->setEnabled(shop.start.has_value());
    start_->setDateTime(lastStart_.value_or(dateOf(wallClockNow(systemTimeZone()))));
    zone_->setCurrentIndex(zone_->findText(toQt(shop.timeZone)));
    zone_->setEditText(toQt(shop.timeZone));
}

void BasicsForm::goTo(Field field) {
    field == Field::TimeZone ? zone_->setFocus() : dated_->setFocus();
}

}  // namespace millrace
