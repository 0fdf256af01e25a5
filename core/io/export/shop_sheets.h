#pragma once

#include <string>
#include <vector>

#include "core/io/sheets/sheet.h"
#include "core/shop/shop.h"

namespace millrace {

/// The tables that import back to an equal shop. They are the same in every language, and those that the shop
/// does not need keep their headings, so that the workbook serves as a template.
std::vector<Sheet> shopSheets(const Shop& shop);

/// Throws InputError for a shop too large to import again.
std::string writeShopXlsx(const Shop& shop);

}  // namespace millrace
