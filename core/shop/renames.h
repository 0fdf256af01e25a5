#pragma once

#include <map>
#include <string>

#include "core/shop/shop.h"

namespace millrace {

/// What one edit has renamed. Plans refer to a shop by names, and follow this record instead of guessing.
struct Renames {
    /// For each new name, the name before the edit.
    using OldNames = std::map<std::string, std::string>;

    OldNames jobs;
    OldNames stages;
    std::map<std::string, OldNames> machines;  ///< By the stage's name before the edit.
};

/// A shop during one edit.
struct EditedShop : Shop {
    Renames renames;
};

}  // namespace millrace
