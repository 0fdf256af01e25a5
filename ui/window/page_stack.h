#pragma once

#include <QStackedWidget>

class QActionGroup;
class QToolBar;

namespace millrace {

/// The pages, and the rail of buttons that chooses among them. The rail is hidden on a page that is not on
/// it.
class PageStack : public QStackedWidget {
    Q_OBJECT

public:
    explicit PageStack(QWidget* parent = nullptr);

    /// `name` is that of its icon and its action.
    void addPage(QWidget* page, const QString& name, const QString& title);
    /// Their buttons lead to `substitute` instead, until this is called with no pages.
    void standIn(QWidget* substitute, const QList<QWidget*>& pages);
    QToolBar* rail() const { return rail_; }

private:
    QToolBar* rail_;
    QActionGroup* group_;
    QWidget* substitute_ = nullptr;
    QList<QWidget*> absent_;
};

}  // namespace millrace
