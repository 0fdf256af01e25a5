#include "ui/editor/product_table.h"

#include "core/shop/edits.h"
#include "ui/editor/routing_columns.h"
#include "ui/text/strings.h"

namespace millrace {

std::vector<TableColumn> ProductTable::makeColumns(const Shop& shop) const {
    std::vector<TableColumn> columns{
        {tr("Product"), tr("A change to a product also changes its orders, but for their own values."),
         Field::Name, [](const Shop& s, std::size_t row) { return CellValue::ofName(s.products[row].name); },
         [](Shop& s, std::size_t row, const QString& text) { renameProduct(s, row, typedName(text)); }}};
    for (std::size_t k = 0; k < shop.stages.size(); ++k)
        columns.push_back(workColumn(RowsOf::Products, withUnit(shown(shop.stages[k].name), shop), k, true));
    for (const std::string& name : choices().namesOf(Fact::Kind::Attribute))
        columns.push_back(attributeColumn(RowsOf::Products, name));
    columns.push_back(familyColumn(RowsOf::Products));
    return columns;
}

std::optional<std::size_t> ProductTable::columnOf(const Place& place) const {
    const bool ofOperation =
        place.stage && (place.field != Field::Family ||
                        !shop().products[*place.product].operations[*place.stage].family.empty());
    return ShopTable::columnOf(ofOperation ? place.at(Field::Work) : place);
}

std::size_t ProductTable::insert(Shop& shop, std::size_t at, std::size_t howMany) const {
    std::vector<std::string> taken = namesOf(shop.products);
    for (const Job& job : shop.jobs) taken.push_back(job.product);
    auto place = shop.products.begin() + static_cast<long>(at);
    for (std::string& name :
         freshNames(tr("Product").toStdString(), shop.products.size() + 1, howMany, taken))
        place =
            shop.products.insert(place, {std::move(name), std::vector<Operation>(shop.stages.size())}) + 1;
    return at;
}

void ProductTable::duplicate(Shop& shop, std::size_t row) const {
    duplicateProduct(shop, row);
}

void ProductTable::remove(Shop& shop, std::size_t row) const {
    removeProduct(shop, row);
}

void ProductTable::swapWithNext(Shop& shop, std::size_t row) const {
    std::swap(shop.products[row], shop.products[row + 1]);
}

}  // namespace millrace
