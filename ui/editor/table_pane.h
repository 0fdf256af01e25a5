#pragma once

#include <QWidget>

class QToolBar;

namespace millrace {

class SheetView;
class ShopTable;

/// A sheet with its tool bar, filter, context menu and shortcuts.
class TablePane : public QWidget {
    Q_OBJECT

public:
    /// Takes the table over. `lead` opens the tool bar.
    TablePane(ShopTable* table, const QString& name, QWidget* lead = nullptr, bool filtered = true);

    SheetView& view() { return *view_; }
    /// Before the filter.
    void addTool(QAction* action);

private:
    void addCommands();
    /// A pane without a filter is too narrow for the label.
    void addMoreColumns(bool labelled);

    SheetView* view_;
    QToolBar* bar_;
    QAction* toolsEnd_ = nullptr;
};

}  // namespace millrace
