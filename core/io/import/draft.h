#pragma once

#include <functional>
#include <map>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/io/import/cell_reader.h"
#include "core/shop/shop_size.h"

namespace millrace {

/// The shop while the tables are read into it, each kind by a function of its own.
struct Draft {
    using Spot = CellReader::Spot;

    const std::vector<Table>& tables;
    const ImportOptions& options;
    CellReader cells;
    Shop shop;
    /// What was assumed or worked out, for the user to check.
    std::vector<Text> notes;
    bool namesAims = false;
    std::unordered_map<std::string, std::size_t> jobsByName;
    /// By job; only for times a piece.
    std::map<std::size_t, double> quantities;

    /// Setups that do not depend on the job before, by job and stage. They join the work once that is
    /// multiplied.
    std::map<std::pair<std::size_t, std::string>, double> fixedSetups;

    /// A processing time, for the whole job if its heading says that it is for a piece. 0 for a blank.
    double workAt(const Spot& spot);
    std::vector<std::reference_wrapper<const Table>> tablesOf(TableKind kind) const;
    /// Reports each of the roles that the table lacks.
    bool hasColumns(const Table& table, std::initializer_list<Role> roles);

    /// Both throw InputError past the limits.
    std::size_t addStage(const std::string& name);
    std::size_t addJob(const std::string& name);
    /// Reports a stage that the shop does not have.
    std::optional<std::size_t> stageAt(const Spot& spot, const std::string& name);
};

/// Exactly, or else in another spelling if that leaves no doubt.
std::optional<std::size_t> findName(const std::vector<std::string>& names, const std::string& name);

/// A merged cell, or one left blank under an equal one, repeats the name above it.
class RepeatedName {
public:
    const std::string& next(std::string name) { return name.empty() ? last_ : last_ = std::move(name); }

private:
    std::string last_;
};

/// The time unit and the other settings. It comes first, since times depend on it.
void readSettings(Draft& draft);
void readJobs(Draft& draft);
/// Family, Release, Due, Weight and Quantity, which a table of operations may have too.
void readJobDetails(Draft& draft, const Table& table, std::size_t row, std::size_t job);
void readOperations(Draft& draft);
void readMachines(Draft& draft);
void readSetups(Draft& draft);
void readCalendars(Draft& draft);
void readDowntime(Draft& draft);
/// Gives a shop with dates a start, if nothing has.
void chooseStart(Draft& draft);
/// Gives a shop with due dates the usual aims, if its tables name none.
void chooseAims(Draft& draft);

}  // namespace millrace
