#include "ui/editor/shop_tabs.h"

#include <QBoxLayout>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QSplitter>

#include "ui/document/document.h"
#include "ui/editor/calendar_tables.h"
#include "ui/editor/changeover_preview.h"
#include "ui/editor/changeover_table.h"
#include "ui/editor/job_tables.h"
#include "ui/editor/machine_tables.h"
#include "ui/editor/product_table.h"
#include "ui/editor/resource_table.h"
#include "ui/editor/setup_table.h"
#include "ui/editor/sheet_view.h"
#include "ui/editor/table_pane.h"
#include "ui/text/strings.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

namespace millrace {
namespace {

QWidget* labelled(const QString& label, QWidget* field) {
    auto* box = new QWidget;
    auto* layout = new QHBoxLayout(box);
    layout->setContentsMargins(0, 0, 10, 0);
    layout->addWidget(mutedLabel(label));
    layout->addWidget(field);
    field->setAccessibleName(label);
    box->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Preferred);
    return box;
}

QSplitter* split(const char* name, Qt::Orientation orientation, QWidget* first, QWidget* second,
                 const QList<int>& shares) {
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName(name);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setHandleWidth(10);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes(shares);
    return splitter;
}

QAction* makeCopyMenu(const Document& document, SetupTable* table, const ShopChooser* stage) {
    auto* menu = new QMenu(ShopChooser::tr("Copy to Stage"), stage->parentWidget());
    menu->setIcon(themedIcon("duplicate"));
    menu->setObjectName("copySetups");
    QObject::connect(menu, &QMenu::aboutToShow, table, [=, &document] {
        menu->clear();
        std::vector<std::size_t> others;
        for (std::size_t k = 0; k < document.shop().stages.size(); ++k) {
            if (static_cast<int>(k) == stage->currentIndex()) continue;
            others.push_back(k);
            menu->addAction(withoutMnemonics(shown(document.shop().stages[k].name)), table,
                            [=] { table->copyTo({k}); });
        }
        menu->addSeparator();
        menu->addAction(ShopChooser::tr("All Other Stages"), table, [=] { table->copyTo(others); });
    });
    return menu->menuAction();
}

QAction* makeAddColumn(Document& document, Fact::Kind kind, QWidget* parent) {
    const bool detail = kind == Fact::Kind::Detail;
    auto* action =
        new QAction(detail ? ShopChooser::tr("Add Detail…") : ShopChooser::tr("Add Attribute…"), parent);
    action->setObjectName(detail ? "addDetail" : "addAttribute");
    const QString question =
        detail ? ShopChooser::tr("A column for something to show and export, such as the customer.")
               : ShopChooser::tr("A column for something that changeovers depend on, such as the colour.");
    action->setToolTip(question);
    QObject::connect(action, &QAction::triggered, parent, [=, &document] {
        const std::string name =
            typedName(QInputDialog::getText(parent, ShopChooser::tr("Add Column"), question));
        if (name.empty()) return;
        EditorChoices choices = document.editorChoices();
        choices.columns.insert({kind, name});
        document.setEditorChoices(std::move(choices));
    });
    followChoices(document, action,
                  [action, &document] { action->setVisible(document.editorChoices().productData); });
    return action;
}

/// The stage's table, or one machine's.
QComboBox* makeMachineChooser(const Document& document, SetupTable* table, const ShopChooser* stage) {
    auto* box = new QComboBox;
    box->setObjectName("setupsOf");
    box->setAccessibleName(ShopChooser::tr("Machine"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    const auto list = [=, &document] {
        QStringList names{ShopChooser::tr("All machines")};
        const auto k = static_cast<std::size_t>(stage->currentIndex());
        const bool offered = document.editorChoices().productData && k < document.shop().stages.size();
        for (const Machine& machine : offered ? document.shop().stages[k].machines : std::vector<Machine>())
            names << (machine.setups.empty() ? shown(machine.name)
                                             : ShopChooser::tr("%1 (own table)").arg(shown(machine.name)));
        const int chosen =
            box->currentIndex() < names.size() && box->property("stage") == stage->currentIndex()
                ? box->currentIndex()
                : 0;
        box->setProperty("stage", stage->currentIndex());
        box->setVisible(offered);
        for (int i = 0; i < names.size(); ++i)
            i < box->count() ? box->setItemText(i, names[i]) : box->addItem(names[i]);
        box->setCurrentIndex(chosen);
        while (box->count() > names.size()) box->removeItem(box->count() - 1);
    };
    QObject::connect(box, &QComboBox::currentIndexChanged, table, [table](int index) {
        table->showMachine(index > 0 ? std::optional<std::size_t>(index - 1) : std::nullopt);
    });
    QObject::connect(stage, &ShopChooser::chosen, box, list);
    QObject::connect(&document, &Document::shopChanged, box, list);
    QObject::connect(&document, &Document::editorChoicesChanged, box, list);
    return box;
}

QWidget* makeOperationsPane(Document& document, RowsOf rows, const char* name, const QString& label) {
    auto* table = new OperationTable(document, nullptr, rows);
    auto* stage = new ShopChooser(document, ShopChooser::Of::Stages);
    QObject::connect(stage, &ShopChooser::chosen, table, &OperationTable::showStage);
    return new TablePane(table, name, labelled(label, stage));
}

}  // namespace

ShopChooser::ShopChooser(const Document& document, Of what) {
    setSizeAdjustPolicy(AdjustToContents);
    setMaximumWidth(fontMetrics().horizontalAdvance('0') * 40);
    connect(this, &QComboBox::currentIndexChanged, this,
            [this](int index) { emit chosen(std::max(index, 0)); });
    connect(&document, &Document::shopChanged, this, [this, &document, what] {
        QStringList names;
        for (const Stage& stage : document.shop().stages) {
            if (what == Of::Stages) names << shown(stage.name);
            for (std::size_t i = 0; what == Of::Machines && i < stage.machines.size(); ++i)
                names << shown(stage.name) + " · " + shown(stage.machines[i].name);
        }
        if (names == property("names").toStringList()) return;
        const qsizetype index =
            names.contains(currentText())
                ? names.indexOf(currentText())
                : std::clamp<qsizetype>(currentIndex(), 0, std::max<qsizetype>(names.size() - 1, 0));
        setProperty("names", names);
        QSignalBlocker blocker(this);
        clear();
        addItems(names);
        setCurrentIndex(static_cast<int>(index));
        blocker.unblock();
        emit chosen(index);
    });
}

void followChoices(const Document& document, QObject* receiver, const std::function<void()>& follow) {
    QObject::connect(&document, &Document::shopChanged, receiver, follow);
    QObject::connect(&document, &Document::editorChoicesChanged, receiver, follow);
    follow();
}

QWidget* makeJobsTab(Document& document) {
    auto* pane = new TablePane(new JobTable(document, nullptr), "jobs");
    for (const Fact::Kind kind : {Fact::Kind::Detail, Fact::Kind::Attribute})
        pane->addTool(makeAddColumn(document, kind, pane));
    return pane;
}

QWidget* makeProductsTab(Document& document) {
    auto* products = new TablePane(new ProductTable(document, nullptr), "products");
    products->addTool(makeAddColumn(document, Fact::Kind::Attribute, products));
    return split("productParts", Qt::Vertical, products,
                 makeOperationsPane(document, RowsOf::Products, "routings", ShopChooser::tr("Operations at")),
                 {5500, 4500});
}

QWidget* makeChangeoversTab(Document& document) {
    auto* table = new ChangeoverTable(document, nullptr);
    auto* stage = new ShopChooser(document, ShopChooser::Of::Stages);
    auto* combine = new QComboBox;
    combine->setObjectName("combine");
    combine->setAccessibleName(ShopChooser::tr("Several changes"));
    combine->addItems(
        {ShopChooser::tr("Several changes add up"), ShopChooser::tr("Several changes run at once")});
    QWidget* lead = labelled(ShopChooser::tr("Stage"), stage);
    lead->layout()->addWidget(combine);
    auto* rules = new TablePane(table, "changeovers", lead, false);
    rules->view().setSortingEnabled(false);
    const auto showCombine = [=] { combine->setCurrentIndex(static_cast<int>(table->combine())); };
    QObject::connect(stage, &ShopChooser::chosen, table, &ChangeoverTable::showStage);
    QObject::connect(stage, &ShopChooser::chosen, combine, showCombine);
    QObject::connect(&document, &Document::shopChanged, combine, showCombine);
    QObject::connect(combine, &QComboBox::activated, table,
                     [table](int index) { table->setCombine(static_cast<Changeovers::Combine>(index)); });
    return split("changeoverParts", Qt::Vertical, rules, new ChangeoverPreview(document), {4500, 5500});
}

QWidget* makeOperationsTab(Document& document) {
    return makeOperationsPane(document, RowsOf::Jobs, "operations", ShopChooser::tr("Stage"));
}

QWidget* makeMachinesTab(Document& document) {
    QSplitter* parts = split("machineParts", Qt::Horizontal,
                             new TablePane(new StageTable(document, nullptr), "stages", nullptr, false),
                             new TablePane(new MachineTable(document, nullptr), "machines"), {3000, 7000});
    // With the columns for couplings, the stages need the whole width.
    followChoices(document, parts, [parts, &document] {
        const Qt::Orientation wanted = document.editorChoices().couplings ? Qt::Vertical : Qt::Horizontal;
        if (parts->orientation() == wanted) return;
        parts->setOrientation(wanted);
        parts->setSizes(wanted == Qt::Vertical ? QList{4500, 5500} : QList{3000, 7000});
    });
    return parts;
}

QWidget* makeResourcesTab(Document& document) {
    return new TablePane(new ResourceTable(document, nullptr), "resources");
}

QWidget* makeSetupsTab(Document& document) {
    auto* table = new SetupTable(document, nullptr);
    auto* stage = new ShopChooser(document, ShopChooser::Of::Stages);
    QWidget* lead = labelled(ShopChooser::tr("Stage"), stage);
    QComboBox* machine = makeMachineChooser(document, table, stage);
    lead->layout()->addWidget(machine);
    auto* pane = new TablePane(table, "setups", lead);
    pane->addTool(makeCopyMenu(document, table, stage));
    pane->view().setSortingEnabled(false);

    auto* notice = new Banner;
    static_cast<QBoxLayout*>(pane->layout())->insertWidget(1, notice);
    const auto tell = [table, notice] {
        if (table->showsMachineWithoutTable())
            return notice->setNotice(ShopChooser::tr("This machine uses the table of its stage."),
                                     ShopChooser::tr("Give It Its Own"));
        const auto missing = static_cast<int>(table->missingFamilies());
        if (missing == 0) return notice->setNotice({});
        if (table->realRows() == 1)
            return notice->setNotice(ShopChooser::tr("This stage has no table of setups."),
                                     ShopChooser::tr("Add Setups for Its Jobs' Families"));
        notice->setNotice(
            ShopChooser::tr("Jobs bring families to this stage that the matrix lacks: %1.").arg(missing),
            ShopChooser::tr("Add Them"));
    };
    QObject::connect(notice, &Banner::pressed, table, [table] {
        table->showsMachineWithoutTable() ? table->giveMachineATable() : table->addMissingFamilies();
    });
    QObject::connect(machine, &QComboBox::currentIndexChanged, notice, tell);
    QObject::connect(stage, &ShopChooser::chosen, table, &SetupTable::showStage);
    QObject::connect(stage, &ShopChooser::chosen, notice, tell);
    QObject::connect(&document, &Document::shopChanged, notice, tell);
    return pane;
}

QWidget* makeCalendarsTab(Document& document) {
    auto* calendars = new CalendarTable(document, nullptr);
    auto* upper = new TablePane(calendars, "calendars", nullptr, false);
    auto* useForAll = new QAction(ShopChooser::tr("Use for All Machines"), upper);
    QObject::connect(useForAll, &QAction::triggered, calendars, [=] {
        if (calendars->realRows() > 0) calendars->useForAllMachines(std::max(0, upper->view().currentRow()));
    });
    upper->addTool(useForAll);

    auto* downtime = new DowntimeTable(document, nullptr);
    auto* machine = new ShopChooser(document, ShopChooser::Of::Machines);
    QObject::connect(machine, &ShopChooser::chosen, downtime, &DowntimeTable::chooseMachine);
    return split(
        "calendarParts", Qt::Vertical, upper,
        new TablePane(downtime, "downtime", labelled(ShopChooser::tr("New downtime is for"), machine)),
        {4500, 5500});
}

}  // namespace millrace
