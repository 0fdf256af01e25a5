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

std::string typedName(const QString& text) {
    return std::string(trimmed(text.toStdString()));
}

void startToday(ShopBasics& shop) {
    if (shop.timeZone == ShopBasics().timeZone) shop.timeZone = systemTimeZone();
    shop.start = dateOf(wallClockNow(shop.timeZone));
}

std::optional<Moment> typedMoment(const QString& text, ShopBasics& shop) {
    const auto moment = parseTypedMoment(text, shop.timeUnit);
    if (moment && std::holds_alternative<LocalTime>(*moment) && !shop.start) startToday(shop);
    return moment;
}

QString withUnit(const QString& title, const ShopBasics& shop) {
    return QObject::tr("%1 (%2)").arg(title, unitName(shop.timeUnit));
}

QString withMomentUnit(const QString& title, const ShopBasics& shop) {
    return shop.start ? title : withUnit(title, shop);
}

std::optional<TableColumn> pausesColumn(const Shop& shop,
                                        std::function<std::optional<bool>(const Shop&, std::size_t row)> own,
                                        std::function<void(Shop&, std::size_t row, std::optional<bool>)> set,
                                        bool inherited) {
    const auto hasDowntime = [](const Stage& stage) {
        return std::ranges::any_of(stage.machines,
                                   [](const Machine& machine) { return !machine.downtime.empty(); });
    };
    if (shop.calendars.empty() && std::ranges::none_of(shop.stages, hasDowntime) && !setsPauses(shop))
        return std::nullopt;
    return TableColumn{
        .title = QObject::tr("May Pause"),
        .help =
            QObject::tr("Type “no” if the processing must fit into one shift. Its setup may still pause."),
        .field = Field::Pauses,
        .get =
            [own = std::move(own), inherited](const Shop& s, std::size_t row) {
                const std::optional<bool> pauses = own(s, row);
                return CellValue{pauses ? yesOrNoText(*pauses) : QString(), {}, yesOrNoText(inherited)};
            },
        .set = [set = std::move(set)](Shop& s, std::size_t row,
                                      const QString& text) { set(s, row, parseTypedYesOrNo(text)); },
        .rare = true};
}

std::vector<std::string> knownFamilies(const Shop& shop) {
    std::set<std::string> families;
    for (const Stage& stage : shop.stages)
        families.insert(stage.setups.families.begin(), stage.setups.families.end());
    for (const Job& job : shop.jobs) families.insert(job.family);
    families.erase("");
    return {families.begin(), families.end()};
}

}  // namespace millrace
