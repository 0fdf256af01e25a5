#include "ui/editor/shop_page.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QTabWidget>

#include "ui/document/document.h"
#include "ui/editor/basics_form.h"
#include "ui/editor/problem_list.h"
#include "ui/editor/sheet_view.h"
#include "ui/editor/shop_table.h"
#include "ui/editor/shop_tabs.h"
#include "ui/editor/table_pane.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/parts.h"

namespace millrace {

ShopPage::ShopPage(Document& document, QWidget* parent)
    : QWidget(parent), tabs_(new QTabWidget), basics_(new BasicsForm(document)) {
    auto* jobs = static_cast<TablePane*>(makeJobsTab(document));
    connect(&jobs->view(), &SheetView::tablePasted, this, &ShopPage::tablePasted);
    connect(jobs->view().horizontalHeader(), &QHeaderView::sectionDoubleClicked, this,
            [this, jobs](int column) {
                const auto stage = jobs->view().table().column(column).stage;
                if (!stage) return;
                jobs->view().startOver();  // the first click sorted
                showIn("stages", {.field = Field::Name, .stage = stage});
                auto* stages = findChild<SheetView*>("stages");
                stages->edit(stages->currentIndex());
            });
    tabs_->addTab(jobs, tr("Jobs"));
    const int products = tabs_->addTab(makeProductsTab(document), tr("Products"));
    tabs_->addTab(makeMachinesTab(document), tr("Stages and Machines"));
    tabs_->addTab(makeSetupsTab(document), tr("Setups"));
    const int changeovers = tabs_->addTab(makeChangeoversTab(document), tr("Changeovers"));
    tabs_->addTab(makeOperationsTab(document), tr("Operations"));
    const int resources = tabs_->addTab(makeResourcesTab(document), tr("Crews and Tools"));
    tabs_->addTab(makeCalendarsTab(document), tr("Calendars"));
    tabs_->addTab(basics_, tr("Settings"));
    followChoices(document, this, [=, this, &document] {
        for (const int tab : {products, changeovers})
            tabs_->setTabVisible(tab, document.editorChoices().productData);
        tabs_->setTabVisible(resources, document.editorChoices().couplings);
        // A first list of orders for the shop's products is not a new shop.
        jobs->view().handOverTables(document.shop().products.empty());
    });

    // Both stand below the tables, which then do not move while the user types.
    auto* refusal = new Banner;
    auto* problems = new ProblemList(document);
    QFrame* problemCard = card(problems);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(tabs_, 1);
    layout->addWidget(refusal);
    layout->addWidget(problemCard);

    for (const ShopTable* table : findChildren<ShopTable*>()) {
        connect(table, &ShopTable::refused, refusal, [refusal](const QString& why) {
            refusal->setNotice(tr("Nothing was changed. %1").arg(why), tr("Dismiss"));
        });
    }
    connect(refusal, &Banner::pressed, refusal, &QWidget::hide);
    connect(tabs_, &QTabWidget::currentChanged, refusal, &QWidget::hide);
    connect(problems, &ProblemList::chosen, this, &ShopPage::goTo);
    connect(&document, &Document::shopChanged, this, [&document, refusal, problemCard] {
        refusal->setNotice({});
        problemCard->setVisible(!document.problems().empty());
    });
    connect(&document, &Document::loaded, this, [this] {
        for (SheetView* view : findChildren<SheetView*>()) view->startOver();
        tabs_->setCurrentIndex(0);
    });
}

bool ShopPage::showIn(const QString& table, const Place& place, bool evenWithoutCell) {
    auto* view = findChild<SheetView*>(table);
    if (auto* stage = QStringList{"setups", "operations", "routings", "changeovers"}.contains(table)
                          ? view->parentWidget()->parentWidget()->findChild<ShopChooser*>()
                          : nullptr;
        stage != nullptr && place.stage) {
        stage->setCurrentIndex(static_cast<int>(*place.stage));
    }
    if (table == "setups")
        findChild<QComboBox*>("setupsOf")
            ->setCurrentIndex(place.machine ? static_cast<int>(*place.machine) + 1 : 0);
    const QModelIndex cell = view->table().locate(place);
    if (!cell.isValid() && !evenWithoutCell) return false;
    for (int tab = 0; tab < tabs_->count(); ++tab) {
        if (tabs_->widget(tab)->isAncestorOf(view)) tabs_->setCurrentIndex(tab);
    }
    view->goTo(cell.isValid() ? cell : view->table().index(view->table().rowCount() - 1, 0));
    return true;
}

void ShopPage::focusInEvent(QFocusEvent*) {
    auto* jobs = findChild<SheetView*>("jobs");
    jobs->isVisible() ? jobs->setFocus() : tabs_->setFocus();
}

void ShopPage::goTo(const Problem& problem) {
    const Place& place = problem.place;
    if (place.field == Field::Objective) {
        emit aimsWanted();
    } else if (problem.code == "needs-start" || place.field == Field::TimeZone ||
               problem.code == "too-long") {
        tabs_->setCurrentWidget(basics_);
        basics_->goTo(place.field);
    } else if (place.job || place.product) {
        const char* overview = place.job ? "jobs" : "products";
        const ShopTable& table = findChild<SheetView*>(overview)->table();
        const QModelIndex cell = table.locate(place);
        const bool inOverview =
            !place.stage || (cell.isValid() && table.column(cell.column()).field == place.field);
        showIn(inOverview ? overview : place.job ? "operations" : "routings", place, true);
    } else if (place.resource) {
        showIn("resources", place, true);
    } else if (place.field == Field::Changeovers) {
        showIn("changeovers", place, true);
    } else if (place.field == Field::Setup || place.field == Field::InitialSetup ||
               place.field == Field::Families) {
        showIn("setups", place, true);
    } else if (!showIn("downtime", place) && !showIn("machines", place) && !showIn("stages", place) &&
               !showIn("calendars", place)) {
        showIn(problem.code == "no-stages" ? "stages" : "jobs", place, true);
    }
}

}  // namespace millrace
