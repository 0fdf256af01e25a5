#include "ui/export/page_preview.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QSpinBox>
#include <QWheelEvent>

#include "ui/widgets/parts.h"

namespace millrace {

PagePreview::PagePreview(QWidget* parent) : QWidget(parent), page_(new QSpinBox), remark_(mutedLabel()) {
    page_->setPrefix(tr("Page") + ' ');
    page_->setAccessibleName(tr("Page of the preview"));
    auto* footer = new QHBoxLayout;
    footer->addStretch();
    footer->addWidget(page_);
    footer->addWidget(remark_);
    footer->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->addStretch();
    layout->addLayout(footer);
    connect(page_, &QSpinBox::valueChanged, this, qOverload<>(&QWidget::update));
}

void PagePreview::showPages(Pages pages, const QString& remark) {
    pages_ = std::move(pages);
    page_->setRange(1, pages_->count());
    page_->setSuffix(' ' + tr("of %1").arg(pages_->count()));
    page_->setVisible(pages_->count() > 1);
    remark_->setText(remark);
    update();
}

void PagePreview::showMessage(const QString& message) {
    pages_.reset();
    message_ = message;
    page_->hide();
    remark_->clear();
    update();
}

void PagePreview::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().color(QPalette::Mid));
    if (!pages_) return painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, message_);
    const QRectF room = rect().adjusted(14, 14, -14, -page_->sizeHint().height() - 20);
    QRectF sheet({}, pages_->size().scaled(room.size(), Qt::KeepAspectRatio));
    sheet.moveCenter(room.center());
    // Drawn larger and scaled down, which keeps small type even.
    const QImage image = toImage(
        *pages_, 2 * devicePixelRatio() * Pages::kUnitsPerInch * sheet.width() / pages_->size().width(),
        page_->value() - 1);
    painter.fillRect(sheet.translated(2, 2), palette().color(QPalette::Dark));
    painter.drawImage(sheet.toRect(), image.scaled(sheet.toRect().size() * devicePixelRatio(),
                                                   Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
}

void PagePreview::wheelEvent(QWheelEvent* event) {
    page_->stepBy(-event->angleDelta().y() / 120);
}

}  // namespace millrace
