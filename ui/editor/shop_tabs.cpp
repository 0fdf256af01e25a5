#include "ui/editor/shop_tabs.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QSplitter>

#include "ui/document/document.h"
#include "ui/editor/calendar_tables.h"
#include "ui/editor/job_tables.h"
#include "ui/editor/machine_tables.h"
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

QWidget* split(Qt::Orientation orientation, QWidget* first, QWidget* second, const QList<int>& shares) {
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName(orientation == Qt::Horizontal ? "machineParts" : "calendarParts");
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

QWidget* makeOperationsTab(Document& document) {
    auto* table = new OperationTable(document, nullptr);
    auto* stage = new ShopChooser(document, ShopChooser::Of::Stages);
    QObject::connect(stage, &ShopChooser::chosen, table, &OperationTable::showStage);
    return new TablePane(table, "operations", labelled(ShopChooser::tr("Stage"), stage));
}

QWidget* makeMachinesTab(Document& document) {
    return split(Qt::Horizontal, new TablePane(new StageTable(document, nullptr), "stages", nullptr, false),
                 new TablePane(new MachineTable(document, nullptr), "machines"), {3000, 7000});
}

QWidget* makeSetupsTab(Document& document) {
    auto* table = new SetupTable(document, nullptr);
    auto* stage = new ShopChooser(document, ShopChooser::Of::Stages);
    auto* pane = new TablePane(table, "setups", labelled(ShopChooser::tr("Stage"), stage));
    pane->addTool(makeCopyMenu(document, table, stage));
    pane->view().setSortingEnabled(false);

    auto* notice = new Banner;
    static_cast<QBoxLayout*>(pane->layout())->insertWidget(1, notice);
    const auto tell = [table, notice] {
        const auto missing = static_cast<int>(table->missingFamilies());
        if (missing == 0) return notice->setNotice({});
        if (table->realRows() == 1)
            return notice->setNotice(ShopChooser::tr("This stage has no setups."),
                                     ShopChooser::tr("Add Setups for Its Jobs' Families"));
        notice->setNotice(
            ShopChooser::tr("Jobs bring families to this stage that the matrix lacks: %1.").arg(missing),
            ShopChooser::tr("Add Them"));
    };
    QObject::connect(notice, &Banner::pressed, table, &SetupTable::addMissingFamilies);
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
        Qt::Vertical, upper,
        new TablePane(downtime, "downtime", labelled(ShopChooser::tr("New downtime is for"), machine)),
        {4500, 5500});
}

}  // namespace millrace
