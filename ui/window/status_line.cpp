#include "ui/window/status_line.h"

#include "ui/document/document.h"
#include "ui/document/search_runner.h"
#include "ui/text/plan_words.h"
#include "ui/text/time_format.h"

namespace millrace {
namespace {

QString effort(std::uint64_t evaluations, double seconds) {
    return StatusLine::tr("%L1 evaluations in %2 s")
        .arg(evaluations)
        .arg(QLocale().toString(seconds, 'f', seconds < 1 ? 2 : 1));
}

}  // namespace

StatusLine::StatusLine(const Document& document, const SearchRunner& runner, QWidget* parent)
    : QLabel(parent), document_(document), runner_(runner) {
    setTextFormat(Qt::PlainText);
    setContentsMargins(8, 2, 8, 2);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    connect(&document, &Document::planChanged, this, &StatusLine::refresh);
    connect(&runner, &SearchRunner::stateChanged, this, &StatusLine::refresh);
    connect(&runner, &SearchRunner::progressed, this, [this](const SearchFrame& frame) {
        const TracePoint& now = frame.state->point;
        progress_ = " · " + QStringList{planSummary(*frame.best), tr("iteration %L1").arg(now.iteration),
                                        effort(now.evaluations, now.seconds)}
                                .join(" · ");
        refresh();
    });
}

void StatusLine::refresh() {
    switch (runner_.state()) {
        case SearchRunner::State::Running: setText(tr("Searching") + progress_); break;
        case SearchRunner::State::Paused: setText(tr("Paused") + progress_); break;
        case SearchRunner::State::Stopping: setText(tr("Stopping") + progress_); break;
        case SearchRunner::State::Idle: progress_.clear(); setText(ofDocument());
    }
}

QString StatusLine::ofDocument() const {
    if (!document_.isOpen()) return {};
    const Shop& shop = document_.shop();
    QStringList parts{tr("%n job(s)", nullptr, static_cast<int>(shop.jobs.size())) + ", " +
                      tr("%n stage(s)", nullptr, static_cast<int>(shop.stages.size()))};
    if (document_.planIsOutOfDate()) {
        parts << tr("The plan is out of date");
    } else if (const auto& plan = document_.plan()) {
        parts << planSummary(*plan);
        if (plan->run()) parts << effort(plan->run()->evaluations, plan->run()->seconds);
    }
    return parts.join(" · ");
}

}  // namespace millrace
