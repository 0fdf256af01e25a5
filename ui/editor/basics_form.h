#pragma once

#include <QWidget>

#include "core/shop/problem.h"
#include "core/shop/shop.h"

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;

namespace millrace {

class DateTimeBox;
class Document;

/// What holds for the whole shop: its name, unit, setup timing and start.
class BasicsForm : public QWidget {
    Q_OBJECT

public:
    explicit BasicsForm(Document& document, QWidget* parent = nullptr);

    void goTo(Field field);

private:
    template <class Enum>
    void addChoice(const QString& label, Enum ShopBasics::*member, const QStringList& words,
                   const QString& help);
    void addRow(const QString& label, QWidget* field, const QString& help);
    void addStart();
    void addProductData();
    void addCouplings();
    void showShop();

    Document& document_;
    QFormLayout* form_;
    QLineEdit* name_;
    QCheckBox* dated_;
    DateTimeBox* start_;
    std::optional<LocalTime> lastStart_;  ///< Switching dates off and on again must not move the plan.
    QComboBox* zone_;
};

}  // namespace millrace
