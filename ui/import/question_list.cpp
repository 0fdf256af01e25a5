#include "ui/import/question_list.h"

#include <QComboBox>
#include <QLabel>
#include <QScrollBar>
#include <QTimer>
#include <QVBoxLayout>
#include <QWheelEvent>
#include <algorithm>

#include "ui/import/account_html.h"
#include "ui/text/strings.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

namespace millrace {
namespace {

/// Scrolling through the questions must not change their answers.
class AnswerBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

}  // namespace

QuestionList::QuestionList(QWidget* parent) : QScrollArea(parent) {
    setAccessibleName(tr("Questions"));
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setBackgroundRole(QPalette::Base);
}

void QuestionList::showQuestions(const Import& import, bool namesFiles) {
    std::vector<Entry> open;
    for (const Question& question : import.questions) {
        Problem problem = import.problems[question.problem];
        problem.what = question.what;
        open.push_back(
            {problemLine(problem, namesFiles), question.answers, problem.severity == Severity::Error});
    }
    std::ranges::stable_sort(open, std::greater(), &Entry::blocks);
    // A question keeps its place when another is answered.
    const auto holds = [](const std::vector<Entry>& entries, const Entry& entry) {
        return std::ranges::count(entries, entry.text, &Entry::text) > 0;
    };
    std::erase_if(entries_, [&](const Entry& entry) { return !entry.given && !holds(open, entry); });
    for (Entry& entry : open) {
        const auto old = std::ranges::find(entries_, entry.text, &Entry::text);
        (old == entries_.end() ? entries_.emplace_back() : *old) = std::move(entry);
    }
    const int position = verticalScrollBar()->value();
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setSpacing(12);
    for (std::size_t i = 0; i < entries_.size(); ++i) layout->addWidget(makeRow(i));
    layout->addStretch();
    if (QWidget* old = takeWidget()) old->deleteLater();  // one of its boxes may be sending a signal
    setWidget(content);
    QTimer::singleShot(0, this, [this, position] { verticalScrollBar()->setValue(position); });
}

QWidget* QuestionList::makeRow(std::size_t index) {
    const Entry& entry = entries_[index];
    QLabel* label = entry.given ? mutedLabel(entry.text) : plainLabel(entry.text);
    label->setWordWrap(true);
    auto* box = new AnswerBox;
    box->setObjectName("answer");
    box->setAccessibleName(entry.text);
    box->setPlaceholderText(tr("Please choose…"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const Question::Answer& answer : entry.answers) box->addItem(translated(answer.label));
    box->setCurrentIndex(entry.given ? static_cast<int>(*entry.given) : entry.blocks ? -1 : 0);
    connect(box, &QComboBox::activated, this, [this, index](int chosen) {
        Entry& changed = entries_[index];
        const Mapping withdrawn = changed.given ? changed.answers[*changed.given].choices : Mapping();
        changed.given = chosen;
        emit answered(withdrawn, Mapping(changed.answers[chosen].choices));
    });
    auto* mark = new QLabel;
    mark->setFixedWidth(18);
    if (!entry.given) mark->setPixmap(themedIcon("warning").pixmap(16, 16));
    auto* row = new QWidget;
    auto* layout = new QGridLayout(row);
    layout->setContentsMargins({});
    layout->setVerticalSpacing(3);
    layout->addWidget(mark, 0, 0, Qt::AlignTop);
    layout->addWidget(label, 0, 1);
    layout->addWidget(box, 1, 1);
    return row;
}

}  // namespace millrace
