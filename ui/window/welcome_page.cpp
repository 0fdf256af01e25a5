#include "ui/window/welcome_page.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/window/actions.h"
#include "ui/window/examples.h"

namespace millrace {
namespace {

QPushButton* addChoice(QBoxLayout& row, const QString& title, const QString& description) {
    auto* button = new QPushButton;
    button->setObjectName("choice");
    button->setAccessibleName(title);
    button->setCursor(Qt::PointingHandCursor);
    button->setFixedSize(button->fontMetrics().height() * QSize(16, 7));
    auto* layout = new QVBoxLayout(button);
    layout->setContentsMargins(14, 12, 14, 8);
    layout->addWidget(headingLabel(title, 1.15));
    QLabel* words = mutedLabel(description);
    words->setWordWrap(true);
    words->setAlignment(Qt::AlignTop);
    layout->addWidget(words, 1);
    row.addWidget(button);
    return button;
}

QBoxLayout* addSection(QBoxLayout& column, const QString& title) {
    column.addSpacing(22);
    column.addWidget(mutedLabel(title));
    auto* row = new QHBoxLayout;
    row->setSpacing(12);
    row->setAlignment(Qt::AlignLeft);
    column.addLayout(row);
    return row;
}

}  // namespace

WelcomePage::WelcomePage(const Actions& actions, QWidget* parent) : QWidget(parent) {
    auto* logo = new QLabel;
    logo->setPixmap(themedIcon("millrace").pixmap(60, 60));
    auto* masthead = new QGridLayout;
    masthead->setHorizontalSpacing(14);
    masthead->setVerticalSpacing(0);
    masthead->addWidget(logo, 0, 0, 2, 1);
    masthead->addWidget(headingLabel(tr("Millrace"), 2.4), 0, 1);
    masthead->addWidget(mutedLabel(tr("Plans for shops where jobs pass through stages of parallel machines")),
                        1, 1, Qt::AlignTop);
    masthead->setColumnStretch(1, 1);

    auto* column = new QVBoxLayout;
    column->addStretch(2);
    column->addLayout(masthead);
    QBoxLayout* own = addSection(*column, tr("Start with your own shop"));
    connect(addChoice(*own, tr("Open a shop"), tr("A Millrace file, or a file of a public benchmark set")),
            &QPushButton::clicked, actions.open, &QAction::trigger);
    QBoxLayout* samples = addSection(*column, tr("Or try an example"));
    for (const Example& example : examples()) {
        connect(addChoice(*samples, example.title, example.description), &QPushButton::clicked, this,
                [this, id = example.id] { emit exampleChosen(id); });
    }
    column->addStretch(3);

    auto* layout = new QHBoxLayout(this);
    layout->addStretch();
    layout->addLayout(column);
    layout->addStretch();
}

}  // namespace millrace
