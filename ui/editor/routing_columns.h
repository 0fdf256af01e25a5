#pragma once

#include "ui/document/editor_choices.h"
#include "ui/editor/table_column.h"

/// The columns that jobs and products share. An order shows in grey what it has from its product.
namespace millrace {

/// What the rows of a table are.
enum class RowsOf { Jobs, Products };

/// The time at a stage. `withNotes` also tells of the operation's other values.
TableColumn workColumn(RowsOf of, const QString& title, std::size_t stage, bool withNotes);
TableColumn familyColumn(RowsOf rows);
TableColumn attributeColumn(RowsOf rows, const std::string& name);
/// All that an operation at that stage can say. The choices say which parts of it show.
std::vector<TableColumn> operationColumns(RowsOf of, const Shop& shop, std::size_t stage,
                                          const EditorChoices& choices);

/// Sets the text under that name, or takes it out if nothing is typed.
void setText(Texts& texts, const std::string& name, const QString& typed);
CellValue textValue(const Texts& texts, const std::string& name);
/// The values that the attribute has anywhere in the shop.
std::vector<std::string> knownValues(const Shop& shop, const std::string& attribute);

}  // namespace millrace
