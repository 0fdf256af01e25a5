#include "ui/window/solve_controller.h"

#include <QAction>
#include <QWidget>

#include "ui/document/document.h"
#include "ui/document/search_runner.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/number_box.h"
#include "ui/window/actions.h"

namespace millrace {

using State = SearchRunner::State;

SolveController::SolveController(Document& document, SearchRunner& runner, const Actions& actions,
                                 QWidget* window)
    : QObject(window), document_(document), runner_(runner), actions_(actions), window_(window) {
    connect(actions.solve, &QAction::triggered, this,
            [this] { runner_.state() == State::Idle ? start(false) : runner_.setPaused(false); });
    connect(actions.pause, &QAction::triggered, &runner, &SearchRunner::setPaused);
    connect(actions.stop, &QAction::triggered, &runner, &SearchRunner::stop);
    connect(actions.step, &QAction::triggered, this, [this] {
        if (runner_.state() == State::Idle) return start(true);
        runner_.state() == State::Paused ? runner_.step() : runner_.setPaused(true);
    });

    connect(&document, &Document::loaded, &runner, &SearchRunner::abandon);
    connect(&runner, &SearchRunner::stateChanged, this, &SolveController::enableActions);
    connect(&runner, &SearchRunner::finished, this,
            [this](const std::shared_ptr<const Plan>& plan) { document_.setPlan(tr("Solve"), plan); });
    connect(&runner, &SearchRunner::failed, this, [this](const Problems& problems) {
        showProblems(window_, tr("No plan could be made."), problems);
    });
    enableActions();
}

void SolveController::start(bool stepping) {
    commitTyping();
    if (hasErrors(document_.problems())) {
        emit blocked(Problem(*std::ranges::find(document_.problems(), Severity::Error, &Problem::severity)));
        showProblems(window_, tr("The shop has problems to fix before it can be solved."),
                     document_.problems());
        return;
    }
    emit started(stepping);
    runner_.start(document_.snapshot(), document_.settings(), stepping);
}

void SolveController::enableActions() {
    const State state = runner_.state();
    const bool underway = state == State::Running || state == State::Paused;
    actions_.solve->setEnabled(document_.isOpen() && (state == State::Idle || state == State::Paused));
    actions_.pause->setEnabled(underway);
    actions_.pause->setChecked(state == State::Paused);
    actions_.step->setEnabled(document_.isOpen() && state != State::Stopping);
    actions_.stop->setEnabled(underway);
}

}  // namespace millrace
