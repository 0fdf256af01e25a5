#include "ui/widgets/look.h"

#include <QApplication>
#include <QCalendarWidget>
#include <QFile>
#include <QFontDatabase>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QProxyStyle>
#include <QStyleOption>
#include <QSvgRenderer>
#include <QTextCharFormat>
#include <QToolButton>
#include <QToolTip>

#include "ui/chart/colours.h"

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

QPalette paletteOf(bool dark) {
    const auto either = [dark](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
    QPalette palette(either(0xfbfcfd, 0x363d48), either(0xf3f5f8, 0x2b313a));
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, either(0x1c2430, 0xe6eaf0));
        palette.setColor(QPalette::Disabled, role, either(0x9aa3b0, 0x737d8b));
    }
    palette.setColor(QPalette::Base, either(0xffffff, 0x1e2229));
    palette.setColor(QPalette::AlternateBase, either(0xf7f9fb, 0x252a32));
    palette.setColor(QPalette::Midlight, either(0xe9eef5, 0x323945));
    palette.setColor(QPalette::Mid, either(0xd7dde5, 0x444c59));
    palette.setColor(QPalette::Dark, either(0x9aa3b0, 0x737d8b));
    palette.setColor(QPalette::PlaceholderText, either(0x626d7d, 0xa3adbb));
    palette.setColor(QPalette::Highlight, either(0x1f66b8, 0x3577c9));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, either(0x17549b, 0x8bbcf5));
    palette.setColor(QPalette::ToolTipBase, either(0xfff7df, 0x453d24));
    return palette;
}

/// Fusion, but a click takes a slider to that spot, Tab reaches the buttons of a page's tool bar, and fields
/// have outlines that show on a dark window.
class OutlinedFusion : public QProxyStyle {
public:
    OutlinedFusion() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        if (hint == SH_EtchDisabledText) return 0;
        return hint == SH_Slider_AbsoluteSetButtons ? int{Qt::LeftButton}
                                                    : QProxyStyle::styleHint(hint, option, widget, data);
    }

    using QProxyStyle::polish;
    void polish(QWidget* widget) override {
        QProxyStyle::polish(widget);
        const QWidget* bar = widget->parentWidget();
        if (widget->metaObject() == &QToolButton::staticMetaObject && bar != nullptr &&
            bar->inherits("QToolBar") && bar->parent() != bar->window())
            widget->setFocusPolicy(Qt::TabFocus);
        // Qt's red weekends are illegible in the dark, and may well be working days.
        if (auto* calendar = qobject_cast<QCalendarWidget*>(widget)) {
            for (const auto day : {Qt::Saturday, Qt::Sunday}) calendar->setWeekdayTextFormat(day, {});
        }
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        constexpr std::array kOutlined{PE_IndicatorCheckBox, PE_IndicatorRadioButton, PE_FrameLineEdit,
                                       PE_FrameMenu, PE_PanelMenu};
        const BrightOutline outline(option, std::ranges::count(kOutlined, element) > 0);
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
        const BrightOutline outline(option, element == CE_ProgressBarGroove);
        QProxyStyle::drawControl(element, option, painter, widget);
    }

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override {
        const BrightOutline outline(option, control == CC_SpinBox || control == CC_ComboBox);
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }

private:
    /// Fusion derives outlines from the window's colour. An option cannot be copied without knowing its kind,
    /// so this changes that colour for as long as it lives.
    struct BrightOutline {
        QPalette& palette;
        QPalette usual = palette;

        BrightOutline(const QStyleOption* option, bool wanted)
            : palette(const_cast<QPalette&>(option->palette)) {
            if (wanted && isDark(palette.color(QPalette::Base)))
                palette.setColor(QPalette::Window, QColor(0x8894a6));
        }
        ~BrightOutline() { palette = usual; }
    };
};

}  // namespace

void applyLook(Colours colours) {
    // Qt 6.4 tells the desktop's choice only by the palette that it starts with.
    static const bool systemIsDark = [] {
        const bool dark = isDark(QApplication::palette().color(QPalette::Window));
        QApplication::setStyle(new OutlinedFusion);
        return dark;
    }();
    // A style sheet holds on to the colours that it was set with.
    qApp->setStyleSheet({});
    QApplication::setPalette(
        paletteOf(colours == Colours::OfSystem ? systemIsDark : colours == Colours::Dark));
    QToolTip::setPalette(QApplication::palette());
    QPixmapCache::clear();
    if (QFontDatabase::hasFamily("Inter"))
        QApplication::setFont(QFont("Inter", std::max(9, QApplication::font().pointSize())));
    qApp->setStyleSheet(resource(":/style.qss"));
    QApplication::setWindowIcon(themedIcon("millrace"));
}

QColor lateInk() {
    return isDark(QApplication::palette().color(QPalette::Base)) ? mix(kLateColour, Qt::white, 0.4)
                                                                 : kLateColour;
}

QIcon themedIcon(const QString& name, QPalette::ColorRole colour) {
    return QIcon(new TintedIcon(resource(":/icons/" + name + ".svg"), colour));
}

}  // namespace millrace
