#pragma once

#include <set>

#include "core/shop/facts.h"

namespace millrace {

/// What the editor shows for the open shop beyond the basics. It is not saved: a part that is in use always
/// shows, and stays until another shop is opened, so that nothing vanishes while the user clears it.
struct EditorChoices {
    bool productData =
        false;               ///< Products, quantities, attributes, details, and the setups that go with them.
    std::set<Fact> columns;  ///< The details and attributes that have columns.

    bool couplings = false;  ///< Crews, loads, buffers, longest waits, and jobs that come after others.

    void addWhatIsUsedIn(const Shop& shop);
    std::vector<std::string> namesOf(Fact::Kind kind) const;
};

}  // namespace millrace
