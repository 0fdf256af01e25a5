#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/io/import/grid.h"
#include "core/io/import/options.h"

namespace millrace {

/// A table found in a sheet, and how it is read.
struct Table {
    struct Column {
        std::string label;  ///< The heading as it stands.
        Heading heading;
        Role role = Role::Ignored;
        bool chosen = false;  ///< By the user.
    };

    const Sheet* sheet = nullptr;
    /// The sheet's name or else the file's, numbered where that is not unique.
    std::string name;
    /// The words above the headings.
    std::vector<std::string> titles;
    Grid grid;
    bool hasHeadings = true;

    TableKind kind = TableKind::Ignored;
    Text whyIgnored;
    std::vector<Column> columns;
    /// The grid's rows that hold data: no headings, units or totals.
    std::vector<std::size_t> rows;
    std::optional<std::size_t> lastTotals;  ///< The grid's row.
                                            /// What was left out, and why.
    std::vector<Text> leftOut;

    std::optional<std::size_t> column(Role role) const;
    Text where() const;
    Text where(std::size_t row, std::size_t column) const;
    /// "column C “Notes”", or "row 3 “Notes”" if turned.
    Text describeColumn(std::size_t column) const;
};

/// The roles that a kind of table can have.
std::vector<Role> rolesOf(TableKind kind);

Text nameOf(TableKind kind);
Text nameOf(Role role);

}  // namespace millrace
