#pragma once

#include <QDialog>

#include "core/shop/renames.h"

class QFormLayout;

namespace millrace {

class Banner;
class Document;

/// A short form that changes the shop, and may go straight on to a replan.
class EntryDialog : public QDialog {
    Q_OBJECT

public:
    /// Shows the form and makes its edit, as one step to undo. Returns whether the user wants to replan.
    bool enter(Document& document, const QString& description);

protected:
    /// `shop` must outlive it. Without a `now`, it warns that a replan may move work that is done.
    EntryDialog(const Shop& shop, std::optional<double> now, const QString& title, QWidget* parent);

    /// Throws InputError for what the form should not hold.
    virtual void apply(EditedShop& shop) const = 0;
    /// A date where the shop has dates, since that survives a change of its start.
    Moment momentAt(double time) const;
    /// An hour, or its like in a shop without dates.
    double usualSpan() const;

    const Shop& shop_;
    QFormLayout* form_;

private:
    void finish(bool replans);

    Banner* fault_;
    bool replans_ = false;
};

}  // namespace millrace
