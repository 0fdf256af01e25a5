#include "ui/editor/resource_table.h"

#include "core/base/strings.h"
#include "core/shop/edits.h"
#include "core/shop/shop_size.h"
#include "ui/editor/coupling_columns.h"
#include "ui/text/strings.h"

namespace millrace {

static CellValue stagesThatNeed(const Shop& shop, std::size_t resource) {
    std::vector<std::string> stages;
    for (std::size_t k = 0; k < shop.stages.size(); ++k) {
        const auto isIn = [&](const NeedList& needs) {
            return std::ranges::count(needs, shop.resources[resource].name, &Need::resource) > 0;
        };
        const auto inJob = [&](const Job& job) {
            return job.operations[k].needs && isIn(*job.operations[k].needs);
        };
        if (isIn(shop.stages[k].needs) || std::ranges::any_of(shop.jobs, inJob))
            stages.push_back(shop.stages[k].name);
    }
    return CellValue::ofName(joined(stages), ResourceTable::tr("nowhere yet"));
}

std::vector<TableColumn> ResourceTable::makeColumns(const Shop&) const {
    return {
        {tr("Crew or Tool"), tr("Something that several machines share, such as setters or a crane."),
         Field::Name, [](const Shop& s, std::size_t row) { return CellValue::ofName(s.resources[row].name); },
         [](Shop& s, std::size_t row, const QString& text) { renameResource(s, row, typedName(text)); }},
        {tr("Count"),
         tr("How many there are at a time."),
         Field::Count,
         [](const Shop& s, std::size_t row) { return CellValue::ofNumber(s.resources[row].count); },
         [](Shop& s, std::size_t row, const QString& text) {
             s.resources[row].count = typedCount(text).value_or(1);
         },
         {},
         true},
        {tr("Calendar"), tr("Its shifts, from the Calendars tab."), Field::Calendar,
         [](const Shop& s, std::size_t row) {
             return CellValue::ofName(s.resources[row].calendar, tr("always there"));
         },
         [](Shop& s, std::size_t row, const QString& text) { s.resources[row].calendar = typedName(text); },
         [](const Shop& s, std::size_t) { return namesOf(s.calendars); }},
        {tr("Needed At"), tr("Fill in the column Needs under Stages and Machines, or under Operations."),
         Field::None, stagesThatNeed}};
}

std::size_t ResourceTable::insert(Shop& shop, std::size_t at, std::size_t howMany) const {
    throwOnErrors(checkSize({.resources = static_cast<double>(shop.resources.size() + howMany)}));
    long place = static_cast<long>(at);
    for (std::string& name :
         freshNames(tr("Crew").toStdString(), shop.resources.size() + 1, howMany, namesOf(shop.resources)))
        shop.resources.insert(shop.resources.begin() + place++, {std::move(name)});
    return at;
}

void ResourceTable::duplicate(Shop& shop, std::size_t row) const {
    Resource copy = shop.resources[row];
    copy.name = freshNames(copy.name, 2, 1, namesOf(shop.resources)).front();
    shop.resources[insert(shop, row + 1, 1)] = std::move(copy);
}

void ResourceTable::remove(Shop& shop, std::size_t row) const {
    removeResource(shop, row);
}

void ResourceTable::swapWithNext(Shop& shop, std::size_t row) const {
    std::swap(shop.resources[row], shop.resources[row + 1]);
}

}  // namespace millrace
