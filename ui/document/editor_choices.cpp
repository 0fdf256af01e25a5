#include "ui/document/editor_choices.h"

namespace millrace {

void EditorChoices::addWhatIsUsedIn(const Shop& shop) {
    couplings = couplings || usesCouplings(shop);
    if (!usesProductData(shop)) return;
    productData = true;
    for (const Fact& fact : factsOf(shop)) columns.insert(fact);
    for (const Product& product : shop.products) {
        for (const auto& [name, value] : product.attributes) columns.insert({Fact::Kind::Attribute, name});
    }
}

std::vector<std::string> EditorChoices::namesOf(Fact::Kind kind) const {
    std::vector<std::string> names;
    for (const Fact& fact : columns) {
        if (fact.kind == kind) names.push_back(fact.name);
    }
    return names;
}

}  // namespace millrace
