#include "ui/editor/shop_table.h"

#include <QFontMetrics>
#include <QGuiApplication>
#include <QPalette>

#include "core/shop/shop_size.h"
#include "ui/chart/colours.h"
#include "ui/document/document.h"
#include "ui/text/strings.h"
#include "ui/text/time_format.h"

namespace millrace {
namespace {

constexpr QColor kErrorColour{0xc8, 0x37, 0x2d};
constexpr QColor kWarningColour{0xe8, 0xa8, 0x15};

}  // namespace

ShopTable::ShopTable(Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(document), shop_(document.snapshot()) {
    connect(&document, &Document::shopChanged, this, &ShopTable::refresh);
    connect(&document, &Document::editorChoicesChanged, this, &ShopTable::refresh);
}

const EditorChoices& ShopTable::choices() const {
    return document_.editorChoices();
}

void ShopTable::refresh() {
    std::vector<TableColumn> columns = makeColumns(document_.shop());
    const auto rows = static_cast<int>(count(document_.shop()));
    const bool sameShape = rows == rows_ && columns.size() == columns_.size();
    if (!sameShape) beginResetModel();
    shop_ = document_.snapshot();
    rows_ = rows;
    blankRow_ = abilities().blankRow && !columns.empty();
    columns_ = std::move(columns);
    problems_.clear();
    for (const Problem& problem : document_.problems()) {
        if (const QModelIndex cell = locate(problem.place); cell.isValid())
            problems_.emplace(std::pair(cell.row(), cell.column()), problem);
    }
    if (!sameShape) return endResetModel();
    if (columnCount() > 0) emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    if (rowCount() > 0 && columnCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

int ShopTable::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : rows_ + (blankRow_ ? 1 : 0);
}

int ShopTable::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

CellValue ShopTable::valueAt(const QModelIndex& index) const {
    if (index.row() < rows_) return columns_[index.column()].get(*shop_, index.row());
    return {.hint = index.column() == 0 ? tr("Type or paste to add…") : QString()};
}

QVariant ShopTable::background(const QModelIndex& index, const Problem* problem) const {
    const QPalette palette = QGuiApplication::palette();
    const QColor base = palette.color(QPalette::Base);
    if (problem != nullptr)
        return mix(base, problem->severity == Severity::Error ? kErrorColour : kWarningColour, 0.2);
    if (!columns_[index.column()].set) return palette.color(QPalette::AlternateBase);
    const double shade = valueAt(index).shade;
    return shade > 0 ? mix(base, categoryColour(1), 0.75 * shade) : QVariant();
}

QVariant ShopTable::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const TableColumn& column = columns_[index.column()];
    const auto found = problems_.find({index.row(), index.column()});
    const Problem* problem = found == problems_.end() ? nullptr : &found->second;
    switch (role) {
        case Qt::EditRole: return valueAt(index).text;
        case kFilterRole: return valueAt(index).inherited ? valueAt(index).hint : valueAt(index).text;
        case Qt::DisplayRole: {
            const CellValue value = valueAt(index);
            if (value.text.isEmpty()) return value.hint;
            return value.number && !value.showsText && std::abs(*value.number) >= 1e-3
                       ? formatNumber(*value.number, 4)
                       : shown(value.text.toStdString());
        }
        case Qt::ForegroundRole:
            return valueAt(index).text.isEmpty() ? QGuiApplication::palette().color(QPalette::Dark)
                                                 : QVariant();
        case Qt::BackgroundRole: return background(index, problem);
        case Qt::TextAlignmentRole:
            return static_cast<int>(Qt::AlignVCenter | (column.numeric ? Qt::AlignRight : Qt::AlignLeft));
        case Qt::ToolTipRole: {
            const QString words = problem != nullptr ? translated(problem->what) : valueAt(index).note;
            return words.isEmpty() ? QVariant() : toolTip({words});
        }
        case kMarkRole:
            if (problem != nullptr)
                return problem->severity == Severity::Error ? kErrorColour : kWarningColour;
            return valueAt(index).note.isEmpty() ? QVariant()
                                                 : QGuiApplication::palette().color(QPalette::Highlight);
        case kSortRole: {
            const CellValue value = valueAt(index);
            return column.numeric ? QVariant(value.number.value_or(1e300)) : data(index, kFilterRole);
        }
        case kSuggestionsRole: {
            QStringList words;
            if (column.suggestions && index.row() < rows_)
                std::ranges::transform(column.suggestions(*shop_, index.row()), std::back_inserter(words),
                                       [](const std::string& name) { return toQt(name); });
            return words;
        }
        default: return {};
    }
}

QVariant ShopTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical &&
        role == Qt::SizeHintRole) {  // or the view measures 200 of them after every paste
        return QSize(QFontMetrics(QGuiApplication::font()).horizontalAdvance('0') * (rows_ < 1000 ? 5 : 6),
                     0);
    }
    if (orientation == Qt::Vertical)
        return role != Qt::DisplayRole ? QVariant() : section < rows_ ? QString::number(section + 1) : "+";
    if (section < 0 || section >= columnCount()) return {};
    const TableColumn& column = columns_[section];
    if (role == Qt::ToolTipRole)
        return column.help.isEmpty() ? toolTip({column.title}) : toolTip({column.title, column.help});
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (column.numeric ? Qt::AlignHCenter : Qt::AlignLeft));
    return role == Qt::DisplayRole ? column.title : QVariant();
}

Qt::ItemFlags ShopTable::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) |
           (index.isValid() && columns_[index.column()].set ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool ShopTable::isUnused(int column) const {
    if (!columns_[column].rare) return false;
    for (int row = 0; row < rows_; ++row) {
        if (const CellValue value = columns_[column].get(*shop_, row);
            !value.text.isEmpty() || value.inherited)
            return false;
    }
    return true;
}

std::optional<std::size_t> ShopTable::columnOf(const Place& place) const {
    const auto found = std::ranges::find_if(columns_, [&](const TableColumn& column) {
        return column.field == place.field && (!column.stage || column.stage == place.stage);
    });
    return found == columns_.end() ? std::nullopt : std::optional<std::size_t>(found - columns_.begin());
}

QModelIndex ShopTable::locate(const Place& place) const {
    const auto row = rowOf(place);
    const auto column = row ? columnOf(place) : std::nullopt;
    return column ? index(static_cast<int>(*row), static_cast<int>(*column)) : QModelIndex();
}

}  // namespace millrace
