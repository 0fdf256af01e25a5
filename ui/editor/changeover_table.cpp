#include "ui/editor/changeover_table.h"

#include "ui/editor/routing_columns.h"
#include "ui/text/typed_text.h"

namespace millrace {
namespace {

auto& ruleAt(auto& shop, std::size_t stage, std::size_t row) {
    return shop.stages[stage].changeovers.rules[row];
}

TableColumn sideColumn(const QString& title, std::size_t k,
                       std::optional<std::string> ChangeoverRule::*side) {
    return {title,
            ChangeoverTable::tr("An empty cell fits any value."),
            Field::None,
            [k, side](const Shop& s, std::size_t row) {
                return CellValue::ofName((ruleAt(s, k, row).*side).value_or(""), ChangeoverTable::tr("any"));
            },
            [k, side](Shop& s, std::size_t row, const QString& text) {
                const std::string value = typedName(text);
                ruleAt(s, k, row).*side = value.empty() || value == "*" ? std::nullopt : std::optional(value);
            },
            [k](const Shop& s, std::size_t row) { return knownValues(s, ruleAt(s, k, row).attribute); }};
}

}  // namespace

void ChangeoverTable::showStage(std::size_t stage) {
    stage_ = stage;
    refresh();
}

Changeovers::Combine ChangeoverTable::combine() const {
    return stage_ < shop().stages.size() ? shop().stages[stage_].changeovers.combine : Changeovers().combine;
}

void ChangeoverTable::setCombine(Changeovers::Combine combine) {
    if (stage_ < shop().stages.size())
        attempt(tr("Change Changeover Rules"),
                [&](Shop& s) { s.stages[stage_].changeovers.combine = combine; });
}

std::size_t ChangeoverTable::count(const Shop& shop) const {
    return stage_ < shop.stages.size() ? shop.stages[stage_].changeovers.rules.size() : 0;
}

std::vector<TableColumn> ChangeoverTable::makeColumns(const Shop& shop) const {
    const std::size_t k = stage_;
    if (k >= shop.stages.size()) return {};
    return {{tr("Attribute"), tr("For each attribute that changes, the first rule that fits gives the time."),
             Field::Changeovers,
             [k](const Shop& s, std::size_t row) { return CellValue::ofName(ruleAt(s, k, row).attribute); },
             [k](Shop& s, std::size_t row, const QString& text) {
                 ruleAt(s, k, row).attribute = typedName(text);
             },
             [this](const Shop&, std::size_t) { return choices().namesOf(Fact::Kind::Attribute); }},
            sideColumn(tr("From"), k, &ChangeoverRule::from),
            sideColumn(tr("To"), k, &ChangeoverRule::to),
            {withUnit(tr("Time"), shop),
             tr("The machine's speed divides it, or its setup speed if it has one."),
             Field::None,
             [k](const Shop& s, std::size_t row) { return CellValue::ofNumber(ruleAt(s, k, row).work); },
             [k](Shop& s, std::size_t row, const QString& text) {
                 ruleAt(s, k, row).work = parseTypedDuration(text, s.timeUnit).value_or(0);
             },
             {},
             true}};
}

std::optional<std::size_t> ChangeoverTable::rowOf(const Place& place) const {
    return place.field == Field::Changeovers && place.stage == stage_ ? place.item : std::nullopt;
}

std::size_t ChangeoverTable::insert(Shop& shop, std::size_t at, std::size_t howMany) const {
    if (stage_ >= shop.stages.size()) throw InputError("no-stages", {}, Text::tr("The shop has no stages."));
    const std::vector<std::string> known = choices().namesOf(Fact::Kind::Attribute);
    const ChangeoverRule rule{at > 0          ? rules(shop)[at - 1].attribute
                              : known.empty() ? std::string()
                                              : known.front()};
    rules(shop).insert(rules(shop).begin() + static_cast<long>(at), howMany, rule);
    return at;
}

void ChangeoverTable::duplicate(Shop& shop, std::size_t row) const {
    rules(shop).insert(rules(shop).begin() + static_cast<long>(row), ChangeoverRule(rules(shop)[row]));
}

void ChangeoverTable::remove(Shop& shop, std::size_t row) const {
    rules(shop).erase(rules(shop).begin() + static_cast<long>(row));
}

void ChangeoverTable::swapWithNext(Shop& shop, std::size_t row) const {
    std::swap(rules(shop)[row], rules(shop)[row + 1]);
}

}  // namespace millrace
