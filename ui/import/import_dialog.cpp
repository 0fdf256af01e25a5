#include "ui/import/import_dialog.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QSpinBox>
#include <QTextBrowser>

#include "core/io/file.h"
#include "core/shop/aim_list.h"
#include "core/shop/name_index.h"
#include "core/shop/validation.h"
#include "ui/import/account_html.h"
#include "ui/import/reading_options.h"
#include "ui/import/table_preview.h"
#include "ui/text/strings.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/typed_field.h"

namespace millrace {

ImportDialog::ImportDialog(QWidget* parent)
    : QDialog(parent),
      tables_(new QListWidget),
      kind_(new QComboBox),
      orientation_(new QComboBox),
      headerRow_(new QSpinBox),
      stage_(new QComboBox),
      preview_(new TablePreview),
      options_(new ReadingOptions),
      account_(new QTextBrowser),
      warning_(new Banner) {
    setWindowTitle(tr("Import Spreadsheets"));
    resize(QSize(1120, 740).boundedTo(screen()->availableSize() * 0.95));
    tables_->setFrameShape(QFrame::NoFrame);
    tables_->setSpacing(2);
    tables_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    account_->setFrameShape(QFrame::NoFrame);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    importButton_ = buttons->addButton(tr("Import"), QDialogButtonBox::AcceptRole);
    importButton_->setObjectName("import");
    importButton_->setDefault(true);
    updateButton_ = buttons->addButton(tr("Update Orders…"), QDialogButtonBox::ActionRole);
    updateButton_->setObjectName("updateOrders");
    updateButton_->hide();
    connect(updateButton_, &QPushButton::clicked, this, [this] { finish(true); });
    QPushButton* more = buttons->addButton(tr("Add Another File…"), QDialogButtonBox::ResetRole);
    more->setAutoDefault(false);

    auto* layout = new QGridLayout(this);
    layout->addWidget(card(tables_, tr("Tables found")), 0, 0, 2, 1);
    layout->addLayout(makeTableControls(), 0, 1);
    layout->addWidget(card(preview_), 1, 1);
    layout->addWidget(card(options_, tr("How to read them")), 2, 0);
    layout->addWidget(card(account_), 2, 1);
    layout->addWidget(warning_, 3, 0, 1, 2);
    layout->addWidget(buttons, 4, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(1, 5);
    layout->setRowStretch(2, 4);

    connect(buttons, &QDialogButtonBox::accepted, this, [this] { finish(false); });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(more, &QPushButton::clicked, this, [this] {
        attempt(this, tr("The file could not be read."),
                [this] { addSources(readSources(askForFiles(this))); });
    });
    connect(tables_, &QListWidget::currentRowChanged, this, &ImportDialog::showTable);
    connect(options_, &ReadingOptions::changed, this, &ImportDialog::run);
    connect(options_, &ReadingOptions::encodingChanged, this,
            [this] { attempt(this, tr("The file could not be read."), [this] { read(sources_); }); });
    // Queued, since showing the table anew deletes the list that sent it.
    connect(preview_, &TablePreview::roleChosen, this, [this](const std::string& column, Role role) {
        QMetaObject::invokeMethod(
            this,
            [this, column, role] { choose([&](TableChoices& choices) { choices.roles[column] = role; }); },
            Qt::QueuedConnection);
    });
}

QLayout* ImportDialog::makeTableControls() {
    for (std::size_t kind = 0; kind < kTableKinds.words.size(); ++kind)
        kind_->addItem(translated(nameOf(static_cast<TableKind>(kind))));
    orientation_->addItems({tr("Headings on top"), tr("Headings at the left")});
    headerRow_->setRange(-1, 1000000);
    headerRow_->setSpecialValueText(tr("automatic"));
    headerRow_->setKeyboardTracking(false);
    headerRow_->setToolTip(tr("The sheet's row at which the table begins; 0 if it has no headings."));
    stage_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    kind_->setObjectName("kind");
    orientation_->setObjectName("orientation");

    connect(kind_, &QComboBox::activated, this,
            [this](int index) { choose([&](TableChoices& c) { c.kind = static_cast<TableKind>(index); }); });
    connect(orientation_, &QComboBox::activated, this, [this](int index) {
        choose([&](TableChoices& c) {
            c.turned = index == 1;
            c.roles.clear();
        });
    });
    connect(headerRow_, &QSpinBox::valueChanged, this, [this](int row) {
        choose(
            [&](TableChoices& c) { c.headerRow = row < 0 ? std::nullopt : std::optional<std::size_t>(row); });
    });
    connect(stage_, &QComboBox::activated, this, [this](int index) {
        choose([&](TableChoices& c) {
            c.stage =
                index == 0 ? std::nullopt : std::optional(stage_->itemData(index).toString().toStdString());
        });
    });

    auto* row = new QHBoxLayout;
    for (const auto& [label, field] : {std::pair<QString, QWidget*>{tr("This table holds"), kind_},
                                       {tr("Layout"), orientation_},
                                       {tr("First row"), headerRow_}}) {
        field->setAccessibleName(label);
        row->addWidget(mutedLabel(label));
        row->addWidget(field);
        row->addSpacing(10);
    }
    stage_->setAccessibleName(tr("Stage of the setups"));
    row->addWidget(stage_);
    row->addStretch();
    return row;
}

void ImportDialog::warnOfReplacing(const QString& title) {
    importButton_->setText(tr("Replace Shop"));
    warning_->setNotice(tr("Update Orders merges the jobs into “%1” by name, and shows what differs first; "
                           "its machines, setups and start stay. "
                           "Replace Shop replaces all its "
                           "jobs, machines and setups. Undo takes either back.")
                            .arg(title));
}

void ImportDialog::offerUpdating(const Shop& shop) {
    updated_ = &shop;
    updateButton_->show();
}

QStringList ImportDialog::askForFiles(QWidget* parent) {
    return QFileDialog::getOpenFileNames(
        parent, tr("Import Spreadsheets"), {},
        tr("Spreadsheets (*.xlsx *.xlsm *.ods *.csv *.tsv *.txt *.xls);;All files (*)"));
}

std::vector<ImportDialog::Source> ImportDialog::readSources(const QStringList& paths) {
    std::vector<Source> sources;
    for (const QString& path : paths) sources.push_back({path, readFile(path.toStdString())});
    return sources;
}

void ImportDialog::addSources(const std::vector<Source>& sources) {
    std::vector<Source> all = sources_;
    all.insert(all.end(), sources.begin(), sources.end());
    read(all);
    sources_ = std::move(all);
}

void ImportDialog::read(const std::vector<Source>& sources) {
    std::vector<Sheet> sheets;
    Problems problems;
    for (const auto& [name, bytes] : sources)
        std::ranges::move(readSheets(bytes, name.toStdString(), options_->encoding(), problems),
                          std::back_inserter(sheets));
    import_ = {};
    sheets_ = std::move(sheets);
    readingProblems_ = std::move(problems);
    run();
}

void ImportDialog::choose(const std::function<void(TableChoices&)>& change) {
    if (tables_->currentRow() < 0) return;
    change(choices_[import_.tables[tables_->currentRow()].name]);
    run();
}

void ImportDialog::run() {
    ImportOptions options = options_->options();
    options.tables = choices_;
    options.usualAims = kOnTimeThenFewChangeovers;
    options.timesOptional = updated_ != nullptr;
    options.productsElsewhere = updated_ != nullptr && !updated_->products.empty();
    if (updated_ != nullptr) options.usualTimeUnit = updated_->timeUnit;
    import_ = importSheets(sheets_, options);
    options_->showResult(import_, readingProblems_);

    QSignalBlocker blocker(tables_);
    const int current = std::max(0, tables_->currentRow());
    tables_->clear();
    for (const Table& table : import_.tables) {
        auto* item = new QListWidgetItem(shown(table.name) + '\n' + translated(nameOf(table.kind)), tables_);
        if (table.kind == TableKind::Ignored) item->setForeground(palette().color(QPalette::Dark));
    }
    tables_->setCurrentRow(std::min(current, tables_->count() - 1));
    blocker.unblock();
    showTable();
    showAccount();
}

void ImportDialog::showTable() {
    if (tables_->currentRow() < 0) return preview_->setRowCount(0);
    const Table& table = import_.tables[tables_->currentRow()];
    const TableChoices chosen = choices_.contains(table.name) ? choices_.at(table.name) : TableChoices();
    const QSignalBlocker blocker(headerRow_);
    kind_->setCurrentIndex(static_cast<int>(table.kind));
    orientation_->setCurrentIndex(table.grid.isTurned() ? 1 : 0);
    headerRow_->setValue(chosen.headerRow ? static_cast<int>(*chosen.headerRow) : -1);
    stage_->setVisible(table.kind == TableKind::SetupMatrix);
    stage_->clear();
    stage_->addItem(tr("For the stage that it names"));
    stage_->addItem(tr("For all stages"), QString(""));
    for (const std::string& stage : import_.stages)
        stage_->addItem(tr("For %1").arg(shown(stage)), toQt(stage));
    stage_->setCurrentIndex(
        chosen.stage
            ? std::max(0, stage_->findData(chosen.stage->empty() ? QString("") : toQt(*chosen.stage)))
            : 0);
    preview_->showTable(table);
}

void ImportDialog::showAccount() {
    Problems problems = import_.problems;
    problems.insert(problems.end(), readingProblems_.begin(), readingProblems_.end());
    const bool whole = import_.shop && !import_.shop->stages.empty();
    account_->setHtml(accountHtml(import_.account, problems, whole ? validate(*import_.shop) : Problems(),
                                  sources_.size() > 1));
    importButton_->setEnabled(whole);
    updateButton_->setEnabled(import_.shop.has_value());
    if (updated_ == nullptr || !import_.shop) return;
    const NameIndex known(updated_->jobs);
    const bool related =
        std::ranges::any_of(import_.shop->jobs, [&](const Job& job) { return known.contains(job.name); });
    (related || !whole ? updateButton_ : importButton_)->setDefault(true);
}

void ImportDialog::finish(bool updatesOrders) {
    if (!attempt(this, tr("The tables cannot be read that way."),
                 [this] { TypedField::requireValid(*this); }))
        return;
    updatesOrders_ = updatesOrders;
    accept();
}

}  // namespace millrace
