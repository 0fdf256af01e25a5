#include "ui/import/table_preview.h"

#include <QComboBox>
#include <QHeaderView>

#include "core/base/strings.h"
#include "ui/text/strings.h"
#include "ui/widgets/look.h"

namespace millrace {
namespace {

constexpr std::size_t kMostRows = 200;
constexpr std::size_t kMostColumns = 80;

}  // namespace

TablePreview::TablePreview(QWidget* parent) : QTableWidget(parent) {
    setAccessibleName(tr("Preview"));
    setFrameShape(QFrame::NoFrame);
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
}

QWidget* TablePreview::makeRoleBox(const Table& table, std::size_t column) {
    auto* box = new QComboBox;
    box->setAccessibleName(tr("Role of %1").arg(translated(table.describeColumn(column))));
    std::vector<Role> roles = rolesOf(table.kind);
    roles.push_back(Role::Ignored);
    for (const Role role : roles) box->addItem(translated(nameOf(role)));
    box->setCurrentIndex(
        static_cast<int>(std::ranges::find(roles, table.columns[column].role) - roles.begin()));
    connect(box, &QComboBox::activated, this,
            [this, roles, column](int index) { emit roleChosen(column, roles[index]); });
    const Table::Column& read = table.columns[column];
    if (read.confidence == Confidence::Doubtful) box->setItemIcon(box->currentIndex(), themedIcon("warning"));
    const QStringList confidences{tr("Sure, because %1."), tr("Likely, because %1."),
                                  tr("In doubt, because %1.")};
    if (read.chosen || !read.evidence.empty())
        box->setToolTip(millrace::toolTip(
            {read.chosen ? tr("You chose this.")
                         : confidences[static_cast<int>(read.confidence)].arg(translated(read.evidence))}));
    return box;
}

void TablePreview::showTable(const Table& table) {
    const auto rows = static_cast<int>(std::min(table.grid.height(), kMostRows));
    const auto columns = static_cast<int>(std::min(table.grid.width(), kMostColumns));
    setRowCount(0);
    setRowCount(rows + 1);
    setColumnCount(columns);
    setVerticalHeaderItem(0, new QTableWidgetItem(tr("Read as")));
    setRowHeight(0, fontMetrics().height() + 14);
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    for (int row = 0; row < rows; ++row)
        setVerticalHeaderItem(row + 1, new QTableWidgetItem(toQt(table.grid.rowLabel(row))));
    for (int column = 0; column < columns; ++column) {
        setHorizontalHeaderItem(column, new QTableWidgetItem(toQt(table.grid.columnLabel(column))));
        const bool read = table.kind != TableKind::Ignored && table.columns[column].role != Role::Ignored;
        if (table.kind != TableKind::Ignored) setCellWidget(0, column, makeRoleBox(table, column));
        for (int row = 0; row < rows; ++row) {
            auto* item = new QTableWidgetItem(shown(abridged(table.grid.at(row, column).display(), 48)));
            const bool heading = row == 0 && table.hasHeadings;
            if (heading) item->setFont(bold);
            if (!read || !(heading || std::ranges::binary_search(table.rows, static_cast<std::size_t>(row))))
                item->setForeground(palette().color(QPalette::Dark));
            setItem(row + 1, column, item);
        }
    }
    resizeColumnsToContents();
}

}  // namespace millrace
