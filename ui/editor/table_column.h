#pragma once

#include <QStringList>
#include <functional>
#include <optional>

#include "core/shop/problem.h"
#include "core/shop/renames.h"
#include "ui/text/piece_time.h"

namespace millrace {

struct CellValue {
    QString text;                  ///< Exactly, for editing and copying.
    std::optional<double> number;  ///< To sort by; and shown rounded, unless `showsText`.
    QString hint;                  ///< Shown in grey where there is no text.
    bool showsText = false;
    double shade = 0;        ///< From 0 to 1.
    QString note;            ///< A tooltip, announced by a corner mark.
    bool inherited = false;  ///< The hint is a value that comes from the product.

    static CellValue ofName(const std::string& name, const QString& hint = {});
    /// Blank, with that hint, if it is `usual`.
    static CellValue ofNumber(double number, std::optional<double> usual = {}, const QString& hint = {});
    static CellValue ofMoment(const std::optional<Moment>& moment, const ShopBasics& shop);
    /// Blank if both are 0.
    static CellValue ofTime(PieceTime time, double quantity, const ShopBasics& shop);

    /// The value of an order, beside its product's: grey where they are the same, and else marked.
    CellValue besides(const CellValue& ofProduct) const;
};

/// One column of an editor's table.
struct TableColumn {
    QString title;
    QString help;
    /// The problems of this field are marked here; with `stage`, only that stage's.
    Field field = Field::None;
    std::function<CellValue(const Shop&, std::size_t row)> get;
    /// Throws InputError for a text that will not do. None for a column that cannot be edited.
    std::function<void(EditedShop&, std::size_t row, const QString&)> set;
    /// What to offer while typing.
    std::function<std::vector<std::string>(const Shop&, std::size_t row)> suggestions;
    bool numeric = false;
    /// Hidden while all its cells are blank, unless the user asks for it.
    bool rare = false;
    std::optional<std::size_t> stage;
};

/// Without stray spaces.
std::string typedName(const QString& text);

/// Today at midnight, in the computer's zone unless the shop has chosen one.
void startToday(ShopBasics& shop);
/// The first date typed into a shop without dates also starts its plan today.
std::optional<Moment> typedMoment(const QString& text, ShopBasics& shop, TimeOfDay usualTime = {});

/// "Release (min)"
QString withUnit(const QString& title, const ShopBasics& shop);
/// For a column of points in time, which has a unit only if the shop has no dates.
QString withMomentUnit(const QString& title, const ShopBasics& shop);

/// The "May Pause" column, without its getter and setter. There is none for a shop whose machines never
/// close, unless the shop uses the rule.
std::optional<TableColumn> pausesColumn(const Shop& shop);
/// `inherited` is what a blank cell means.
CellValue pausesValue(std::optional<bool> pauses, bool inherited);

/// Every family that a stage's setups list or a job names.
std::vector<std::string> knownFamilies(const Shop& shop);

}  // namespace millrace
