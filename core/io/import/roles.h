#pragma once

#include <map>
#include <set>
#include <string>

#include "core/io/import/table.h"

namespace millrace {

/// What the other tables say. The names are folded.
struct KnownNames {
    std::set<std::string> stages;
    std::set<std::string> machines;
    std::set<std::string> families;
    bool timesElsewhere = false;

    void learnFrom(const Table& table);
};

/// A role that the user has chosen, or that a column's values give it.
struct GivenRole {
    Role role;
    Text evidence;  ///< Empty for a choice.
};

using GivenRoles = std::map<std::size_t, GivenRole>;

/// Fills in the columns, without roles, and the data rows of a table whose orientation is settled.
void layOut(Table& table);

/// Gives roles to the columns of a table that is laid out and has its kind, and drops its totals.
void assignRoles(Table& table, const GivenRoles& given, const KnownNames& known);

/// The part of that for a table with a row for each job or product. It leaves the `given` columns alone.
void assignWideRoles(Table& table, const GivenRoles& given, const KnownNames& known);

/// Gives the column the first role, and has the user asked whether it is that or one of the others.
void guessInDoubt(Table::Column& column, std::vector<Role> roles, Text evidence);

}  // namespace millrace
