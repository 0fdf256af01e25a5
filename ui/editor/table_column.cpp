#include "ui/editor/table_column.h"

#include <QObject>
#include <set>

#include "core/base/strings.h"
#include "core/shop/plan_clock.h"
#include "ui/text/strings.h"
#include "ui/text/time_format.h"
#include "ui/text/typed_text.h"

namespace millrace {

CellValue CellValue::ofName(const std::string& name, const QString& hint) {
    return {toQt(name), {}, hint};
}

CellValue CellValue::ofNumber(double number, std::optional<double> usual, const QString& hint) {
    return {number == usual ? QString() : numberText(number), number, hint};
}

CellValue CellValue::ofMoment(const std::optional<Moment>& moment, const ShopBasics& shop) {
    if (!moment) return {};
    const auto* time = std::get_if<LocalTime>(&*moment);
    if (time == nullptr) return ofNumber(std::get<double>(*moment));
    const double roughlyElapsed =
        static_cast<double>((*time - shop.start.value_or(LocalTime())).count()) / secondsPer(shop.timeUnit);
    return {momentText(*moment), roughlyElapsed, {}, true};
}

CellValue CellValue::ofTime(PieceTime time, double quantity, const ShopBasics& shop) {
    if (time.perPiece == 0) return ofNumber(time.fixed, 0);
    return {.text = pieceTimeText(time, shop.timeUnit),
            .number = time.fixed + time.perPiece * quantity,
            .showsText = true};
}

CellValue CellValue::besides(const CellValue& ofProduct) const {
    CellValue value = *this;
    if (text == ofProduct.text) {
        value.inherited = !text.isEmpty();
        if (value.inherited) value.hint = number ? formatNumber(*number, 2) : shown(text.toStdString());
        value.text.clear();
        return value;
    }
    if (text.isEmpty()) value = {hint.isEmpty() ? "–" : hint};
    value.note = QObject::tr("This is the order's own value. Clear the cell to use the product's: %1")
                     .arg(ofProduct.text.isEmpty() ? "–" : shown(ofProduct.text.toStdString()));
    return value;
}

std::string typedName(const QString& text) {
    return std::string(trimmed(text.toStdString()));
}

void startToday(ShopBasics& shop) {
    if (shop.timeZone == ShopBasics().timeZone) shop.timeZone = systemTimeZone();
    shop.start = dateOf(wallClockNow(shop.timeZone));
}

std::optional<Moment> typedMoment(const QString& text, ShopBasics& shop, TimeOfDay usualTime) {
    const auto moment = parseTypedMoment(text, shop.timeUnit, usualTime);
    if (moment && std::holds_alternative<LocalTime>(*moment) && !shop.start) startToday(shop);
    return moment;
}

QString withUnit(const QString& title, const ShopBasics& shop) {
    return QObject::tr("%1 (%2)").arg(title, unitName(shop.timeUnit));
}

QString withMomentUnit(const QString& title, const ShopBasics& shop) {
    return shop.start ? title : withUnit(title, shop);
}

std::optional<TableColumn> pausesColumn(const Shop& shop) {
    const auto hasDowntime = [](const Stage& stage) {
        return std::ranges::any_of(stage.machines,
                                   [](const Machine& machine) { return !machine.downtime.empty(); });
    };
    if (shop.calendars.empty() && std::ranges::none_of(shop.stages, hasDowntime) && !setsPauses(shop))
        return std::nullopt;
    return TableColumn{.title = QObject::tr("May Pause"),
                       .help = QObject::tr(
                           "Type “no” if the processing must fit into one shift. Its setup may still pause."),
                       .field = Field::Pauses,
                       .rare = true};
}

CellValue pausesValue(std::optional<bool> pauses, bool inherited) {
    return {pauses ? yesOrNoText(*pauses) : QString(), {}, yesOrNoText(inherited)};
}

std::vector<std::string> knownFamilies(const Shop& shop) {
    std::set<std::string> families;
    for (const Stage& stage : shop.stages)
        families.insert(stage.setups.families.begin(), stage.setups.families.end());
    for (const Product& product : shop.products) families.insert(product.family);
    for (const Job& job : shop.jobs) families.insert(job.family);
    families.erase("");
    return {families.begin(), families.end()};
}

}  // namespace millrace
