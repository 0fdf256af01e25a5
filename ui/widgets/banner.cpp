#include "ui/widgets/banner.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

namespace millrace {

Banner::Banner(QWidget* parent)
    : QFrame(parent), icon_(new QLabel), label_(plainLabel()), button_(new QPushButton) {
    setObjectName("banner");
    icon_->setPixmap(themedIcon("warning").pixmap(16, 16));
    label_->setWordWrap(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 5, 6, 5);
    layout->addWidget(icon_);
    layout->addWidget(label_, 1);
    layout->addWidget(button_);
    connect(button_, &QPushButton::clicked, this, &Banner::pressed);
    hide();
}

void Banner::setNotice(const QString& text, const QString& button) {
    label_->setText(text);
    button_->setText(button);
    button_->setVisible(!button.isEmpty());
    setVisible(!text.isEmpty());
}

void Banner::makeReport() {
    icon_->hide();
    setProperty("report", true);
}

QPushButton* Banner::addChoice(const QString& text) {
    makeReport();
    auto* button = new QPushButton(text);
    layout()->addWidget(button);
    return button;
}

QString Banner::text() const {
    return label_->text();
}

}  // namespace millrace
