#pragma once

#include <QWidget>

#include "core/shop/problem.h"

class QTabWidget;

namespace millrace {

class BasicsForm;
class Document;

/// The editor: a tab for each part of the shop, with the problems below.
class ShopPage : public QWidget {
    Q_OBJECT

public:
    explicit ShopPage(Document& document, QWidget* parent = nullptr);

    /// To where the problem can be solved.
    void goTo(const Problem& problem);

signals:
    /// A whole table was pasted, which the import can make more of than the editor.
    void tablePasted(const QString& text);
    /// A problem is about the aims, which are chosen outside this page.
    void aimsWanted();

protected:
    /// Hands the focus to the jobs. As a focus proxy they would make Tab skip the tabs and buttons before
    /// them.
    void focusInEvent(QFocusEvent* event) override;

private:
    bool showIn(const QString& table, const Place& place, bool evenWithoutCell = false);

    QTabWidget* tabs_;
    BasicsForm* basics_;
};

}  // namespace millrace
