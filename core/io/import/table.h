#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/io/import/grid.h"
#include "core/io/import/options.h"

namespace millrace {

enum class Confidence { Sure, Likely, Doubtful };

/// A table found in a sheet, and how it is read.
struct Table {
    struct Column {
        std::string label;  ///< The heading as it stands.
        Heading heading;
        Role role = Role::Ignored;
        bool chosen = false;  ///< By the user.
        /// Why it has its role, unless the heading simply says so.
        Text evidence;
        Confidence confidence = Confidence::Sure;
        /// What else a doubtful column may be.
        std::vector<Role> alternatives;
        /// In a table with a column for each stage: the stage that a rule such as a setup is for. Empty for
        /// all.
        std::string stage;
        /// Nothing said whether its times are for a piece or for an order.
        bool measureAssumed = false;
        /// Its numbers are days as spreadsheets count them, or are written as 20270304.
        bool serialDates = false;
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
    /// Where the headings stand in two rows, the one row made of them. The grid refers to it.
    std::shared_ptr<const Sheet::Row> joinedHeadings;
    /// It is ignored by a guess, not by choice.
    bool ignoredInDoubt = false;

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
