#include "ui/widgets/look.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace millrace {
namespace {

QByteArray resource(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

class TintedIcon : public QIconEngine {
public:
    TintedIcon(QByteArray svg, QPalette::ColorRole colour) : svg_(std::move(svg)), colour_(colour) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        const QPalette::ColorRole role = mode == QIcon::Disabled ? QPalette::Dark
                                         : state == QIcon::On    ? QPalette::Link
                                                                 : colour_;
        QSvgRenderer(
            QByteArray(svg_).replace("currentColor", QApplication::palette().color(role).name().toLatin1()))
            .render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

    QIconEngine* clone() const override { return new TintedIcon(svg_, colour_); }

private:
    QByteArray svg_;
    QPalette::ColorRole colour_;
};

QPalette lightPalette() {
    QPalette palette(QColor(0xfbfcfd), QColor(0xf3f5f8));
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, QColor(0x1c2430));
        palette.setColor(QPalette::Disabled, role, QColor(0x9aa3b0));
    }
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::AlternateBase, QColor(0xf7f9fb));
    palette.setColor(QPalette::Midlight, QColor(0xe9eef5));
    palette.setColor(QPalette::Mid, QColor(0xd7dde5));
    palette.setColor(QPalette::Dark, QColor(0x9aa3b0));
    palette.setColor(QPalette::PlaceholderText, QColor(0x626d7d));
    palette.setColor(QPalette::Highlight, QColor(0x1f66b8));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(0x17549b));
    palette.setColor(QPalette::ToolTipBase, QColor(0xfff7df));
    return palette;
}

}  // namespace

void applyLook() {
    QApplication::setStyle("Fusion");
    QApplication::setPalette(lightPalette());
    if (QFontDatabase::hasFamily("Inter"))
        QApplication::setFont(QFont("Inter", std::max(9, QApplication::font().pointSize())));
    qApp->setStyleSheet(resource(":/style.qss"));
    QApplication::setWindowIcon(themedIcon("millrace"));
}

QIcon themedIcon(const QString& name, QPalette::ColorRole colour) {
    return QIcon(new TintedIcon(resource(":/icons/" + name + ".svg"), colour));
}

}  // namespace millrace
