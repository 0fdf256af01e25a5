#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/io/sheets/sheet.h"

namespace millrace {

class ZippedXml;

/// The part that lists the sheets of an xlsx; empty if there is none.
std::string workbookPartOf(ZippedXml& archive);

/// Formulas give their stored values. All throw InputError.
std::vector<Sheet> readXlsx(ZippedXml& archive, const std::string& workbookPart);
std::vector<Sheet> readOds(ZippedXml& archive);

/// Whether the bytes are some workbook rather than text, even one that cannot be read.
bool isWorkbook(std::string_view bytes);
/// xlsx or ods, by content. For old Excel files, the error says how to convert them.
std::vector<Sheet> readWorkbook(std::string_view bytes);

/// Each sheet's first row is its header. Text is never a formula.
/// Sheet names are shortened and numbered as Excel demands.
std::string writeXlsx(const std::vector<Sheet>& sheets);

}  // namespace millrace
