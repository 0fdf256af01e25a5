#pragma once

#include <string>

#include "core/recording/model_snapshot.h"
#include "core/search/trace.h"

namespace millrace {

/// A shop with a list of aims gets further columns for the first two.
std::string writeTraceCsv(std::span<const TracePoint> points, const ShopBasics& shop);

/// A row for each position and a column for each job.
std::string writeMatrixCsv(const ModelSnapshot& model, const Shop& shop);

}  // namespace millrace
