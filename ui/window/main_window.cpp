#include "ui/window/main_window.h"

#include <QDir>
#include <QMenuBar>
#include <QMessageBox>
#include <QScreen>
#include <QStatusBar>
#include <QToolBar>

#include "ui/convergence/search_page.h"
#include "ui/gantt/schedule_page.h"
#include "ui/widgets/parts.h"
#include "ui/window/examples.h"
#include "ui/window/export_controller.h"
#include "ui/window/file_controller.h"
#include "ui/window/limit_control.h"
#include "ui/window/page_stack.h"
#include "ui/window/solve_controller.h"
#include "ui/window/status_line.h"
#include "ui/window/welcome_page.h"

namespace millrace {

MainWindow::MainWindow()
    : files_(new FileController(document_, actions_, this)), pages_(new PageStack(this)) {
    addPages();
    addMenus();
    addCommandBar();
    statusBar()->addWidget(new StatusLine(document_, runner_), 1);
    setContextMenuPolicy(Qt::NoContextMenu);
    resize(QSize(1360, 860).boundedTo(screen()->availableSize()));

    connect(new ExportController(document_, actions_, this), &ExportController::exported, this,
            [this](const QString& path) {
                statusBar()->showMessage(tr("Exported to %1").arg(QDir::toNativeSeparators(path)), 5000);
            });
    connect(&document_, &Document::loaded, this, [this] { setWindowTitle(document_.title()); });
    connect(actions_.quit, &QAction::triggered, this, &QWidget::close);
    connect(actions_.about, &QAction::triggered, this, &MainWindow::showAbout);
}

/// The pages refer to the document and the runner, so they go first.
MainWindow::~MainWindow() {
    pages_->blockSignals(true);
    delete takeCentralWidget();
}

void MainWindow::addPages() {
    auto* welcome = new WelcomePage(actions_);
    auto* search = new SearchPage(document_, runner_);
    schedulePage_ = new SchedulePage(document_, runner_);
    setCentralWidget(pages_);
    addToolBar(Qt::LeftToolBarArea, pages_->rail());
    pages_->addWidget(welcome);
    pages_->addPage(search, "search", tr("Search"));
    pages_->addPage(schedulePage_, "schedule", tr("Schedule"));

    connect(welcome, &WelcomePage::exampleChosen, files_, &FileController::openExample);
    connect(&document_, &Document::loaded, this, [this, search] {
        pages_->setCurrentWidget(document_.plan() ? static_cast<QWidget*>(schedulePage_) : search);
    });
    connect(new SolveController(document_, runner_, actions_, this), &SolveController::started, this,
            [this, search](bool stepping) {
                if (stepping) pages_->setCurrentWidget(search);
            });
}

void MainWindow::addMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(actions_.open);
    QMenu* samples = file->addMenu(tr("Open E&xample"));
    for (const Example& example : examples())
        samples->addAction(example.title, this, [this, id = example.id] { files_->openExample(id); });
    file->addSeparator();
    file->addAction(actions_.exportChart);
    file->addSeparator();
    file->addAction(actions_.quit);

    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->addActions(pages_->rail()->actions());
    view->addSeparator();
    view->addActions(schedulePage_->viewActions());

    menuBar()
        ->addMenu(tr("&Solve"))
        ->addActions({actions_.solve, actions_.pause, actions_.step, actions_.stop});
    menuBar()->addMenu(tr("&Help"))->addAction(actions_.about);
}

void MainWindow::addCommandBar() {
    QToolBar* bar = addToolBar(tr("Commands"));
    bar->setObjectName("commands");
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    addLabelled(*bar, actions_.open);
    bar->addSeparator();
    auto* limit = new LimitControl(document_);
    limit->setEnabled(false);
    connect(&runner_, &SearchRunner::stateChanged, limit,
            [this, limit] { limit->setEnabled(runner_.state() == SearchRunner::State::Idle); });
    bar->addWidget(limit);
    for (QAction* action : {actions_.solve, actions_.pause, actions_.step, actions_.stop})
        addLabelled(*bar, action);
    bar->widgetForAction(actions_.solve)->setObjectName("primary");
    addStretch(*bar);
    addLabelled(*bar, actions_.exportChart);
}

void MainWindow::showAbout() {
    QMessageBox::about(this, tr("About Millrace"),
                       tr("<h3>Millrace %1</h3><p>Schedules hybrid flow shops with EDA-GM, the algorithm of "
                          "Salhi, Vázquez Rodríguez and Zhang (GECCO 2007).</p>"
                          "<p>Free software under the GNU General Public License, version 3 or later.</p>")
                           .arg(MILLRACE_VERSION));
}

}  // namespace millrace
