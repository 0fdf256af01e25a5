#include "ui/editor/problem_list.h"

#include "ui/document/document.h"
#include "ui/text/strings.h"
#include "ui/widgets/look.h"

namespace millrace {
namespace {

class ProblemModel : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    void setProblems(Problems problems) {
        beginResetModel();
        problems_ = std::move(problems);
        std::ranges::stable_sort(problems_, {}, &Problem::severity);
        endResetModel();
    }

    Problem at(const QModelIndex& index) const { return problems_.at(index.row()); }
    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(problems_.size());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid()) return {};
        const Problem& problem = problems_[index.row()];
        if (role == Qt::DecorationRole) return problem.severity == Severity::Error ? error_ : warning_;
        if (role != Qt::DisplayRole) return {};
        const QString line = translated(problem.text());
        return line.left(1).toUpper() + line.mid(1);
    }

private:
    Problems problems_;
    QIcon error_ = themedIcon("error");
    QIcon warning_ = themedIcon("warning");
};

}  // namespace

ProblemList::ProblemList(const Document& document, QWidget* parent) : QListView(parent) {
    auto* problems = new ProblemModel(this);
    setModel(problems);
    setAccessibleName(tr("Problems"));
    setFrameShape(QFrame::NoFrame);
    setUniformItemSizes(true);
    setSpacing(2);
    setIconSize({15, 15});
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setCursor(Qt::PointingHandCursor);
    connect(&document, &Document::shopChanged, this, [this, problems, &document] {
        problems->setProblems(document.problems());
        setFixedHeight(std::clamp(problems->rowCount({}), 1, 5) *
                           (std::max(sizeHintForRow(0), fontMetrics().height()) + 4) +
                       2);
    });
    for (const auto signal : {&QListView::clicked, &QListView::activated}) {
        connect(this, signal, this, [this, problems](const QModelIndex& index) {
            if (index.isValid() && index.row() < problems->rowCount({})) emit chosen(problems->at(index));
        });
    }
}

}  // namespace millrace
