#pragma once

#include <string>

#include "core/recording/model_snapshot.h"
#include "core/search/trace.h"

namespace millrace {

std::string writeTraceCsv(const Trace& trace);
std::string writeTraceCsv(std::span<const TracePoint> points);

/// A row for each position and a column for each job.
std::string writeMatrixCsv(const ModelSnapshot& model, const Shop& shop);

}  // namespace millrace
