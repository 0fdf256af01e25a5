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

    /// Operations by job and stage name: those that have rows of their own, and those that a dash skips. An
    /// order takes its other operations from its product.
    std::set<std::pair<std::size_t, std::string>> listedOperations;
    std::set<std::pair<std::size_t, std::string>> dashedOperations;

    /// Whether a Quantity column gives the jobs' quantities, which it does where times may be for a piece.
    bool keepsQuantities() const;
    /// Adds the row's cells under all columns of that role, by the names in their headings.
    void readTexts(const Table& table, std::size_t row, Role role, Texts& texts);

    /// A processing time, for the whole job if its heading says that it is for a piece. 0 for a blank.
    double workAt(const Spot& spot);
    /// Reports a number that is not whole.
    std::optional<int> countAt(const Spot& spot);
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

/// What holds for a whole stage, but stands in each of several rows.
class StageSettings {
public:
    /// Reports a value that differs from an earlier row's.
    template <class Value>
    void set(Draft& draft, const Draft::Spot& spot, Value& setting, std::optional<Value> value) {
        if (!value) return;
        if (!given_.insert(&setting).second && setting != *value)
            draft.cells.report(
                "conflict", spot,
                Text::tr("This holds for the whole stage, but another row of the stage says otherwise."));
        setting = *value;
    }

private:
    std::set<const void*> given_;
};

/// The time unit and the other settings. It comes first, since times depend on it.
void readSettings(Draft& draft);
void readJobs(Draft& draft);
/// All that is not a time. A table of operations may have some of these columns too.
void readJobDetails(Draft& draft, const Table& table, std::size_t row, std::size_t job);
void readOperations(Draft& draft);
/// The stages in an order that every route keeps. Where that leaves a choice, the stage seen first comes
/// first. Reports routes that cross.
std::vector<std::size_t> orderOfStages(Draft& draft, const Table& table,
                                       const std::vector<std::string>& stages,
                                       const std::vector<std::vector<std::size_t>>& routes);
/// What a row of operations or of routings says, other than the time and the family.
void readOperationRules(Draft& draft, const Table& table, std::size_t row, Operation& operation);
/// Also gives the orders what they take from their products.
void readProducts(Draft& draft);
void readChangeovers(Draft& draft);
/// Those of the jobs, or else those of the stages and the products.
void readNeeds(Draft& draft, bool ofJobs);
/// The crews and tools. It also parts the lists of jobs that others come after.
void readCouplings(Draft& draft);
void readMachines(Draft& draft);
void readSetups(Draft& draft);
void readCalendars(Draft& draft);
void readDowntime(Draft& draft);
/// Gives a shop with dates a start, if nothing has.
void chooseStart(Draft& draft);
/// Gives a shop with due dates the usual aims, if its tables name none.
void chooseAims(Draft& draft);

}  // namespace millrace
