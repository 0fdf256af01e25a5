#include "ui/editor/cell_delegate.h"

#include <QCompleter>
#include <QLineEdit>
#include <QPainter>

#include "ui/chart/bar_painter.h"
#include "ui/editor/shop_table.h"

namespace millrace {

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem&,
                                    const QModelIndex& index) const {
    auto* editor = new QLineEdit(parent);
    if (const QStringList words = index.data(ShopTable::kSuggestionsRole).toStringList(); !words.isEmpty()) {
        auto* completer = new QCompleter(words, editor);
        completer->setCaseSensitivity(Qt::CaseInsensitive);
        completer->setCompletionMode(QCompleter::InlineCompletion);
        editor->setCompleter(completer);
    }
    return editor;
}

void CellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const {
    // As in a spreadsheet, a selection tints the cells and leaves their colours readable.
    QStyleOptionViewItem plain = option;
    plain.state &= ~(QStyle::State_Selected | QStyle::State_HasFocus | QStyle::State_MouseOver);
    plain.rect.adjust(4, 0, -4, 0);
    const QVariant background = index.data(Qt::BackgroundRole);
    painter->fillRect(option.rect, background.isValid() ? background.value<QColor>()
                                                        : option.palette.color(QPalette::Base));
    QStyledItemDelegate::paint(painter, plain, index);
    painter->save();
    QColor accent = option.palette.color(QPalette::Active, QPalette::Highlight);
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(QPen(accent, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter->drawRect(option.rect.adjusted(1, 1, -1, -1));
    }
    accent.setAlpha(36);
    if (option.state.testFlag(QStyle::State_Selected)) painter->fillRect(option.rect, accent);
    if (const QVariant mark = index.data(ShopTable::kMarkRole); mark.isValid())
        paintCornerMark(*painter, option.rect, mark.value<QColor>());
    painter->restore();
}

}  // namespace millrace
