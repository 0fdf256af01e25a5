#pragma once

#include <QString>

#include "core/shop/shop.h"

namespace millrace {

/// As in: Setters (setup); 2 × Crane.
QString needsText(const NeedList& needs);
/// Reads that text. A dash stands for no needs. Names that the shop lacks are left to the validation.
NeedList parseTypedNeeds(const QString& text, const ShopBasics& shop);

QString jobListText(const std::vector<std::string>& names);
/// Names with semicolons or commas between them, unless those belong to a job's name.
std::vector<std::string> parseTypedJobList(const QString& text, const Shop& shop);

}  // namespace millrace
