#pragma once

#include <functional>
#include <map>
#include <string>
#include <tuple>
#include <unordered_map>
#include <vector>

#include "core/io/import/cell_reader.h"
#include "core/shop/shop_size.h"

namespace millrace {

struct ListedMachine {
    std::string name;   ///< Empty in a row that only counts a stage's machines.
    std::string stage;  ///< Empty if the table has none.
    std::optional<double> pieceTime;
};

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
    bool askedOfForbidden = false;
    bool askedOfBreaks = false;
    double setupEntries = 0;  ///< Of the tables that lists have become.
    std::unordered_map<std::string, std::size_t> jobsByName;
    /// Millrace wrote the tables.
    bool exported = false;
    /// As the tables of machines give them, which matters before they are read.
    std::vector<ListedMachine> listedMachines;
    /// By job.
    std::map<std::size_t, double> quantities;
    std::vector<std::pair<std::size_t, Spot>> priorities;
    /// The rows of lists of orders that have no times, by job.
    std::vector<std::pair<std::size_t, Spot>> orderRows;
    /// A job, and the cell that lists the jobs that come after it.
    std::vector<std::pair<std::size_t, Spot>> successors;
    /// Times for one piece that are still to be multiplied: the job, the stage and the machine.
    std::map<std::tuple<std::size_t, std::size_t, std::string>, Spot> pieceTimes;
    /// The operations, by job and stage, whose own setup may join their time.
    std::set<std::pair<std::size_t, std::size_t>> fixedSetups;
    /// For a job or a product whose route comes back to a stage: the stages of each of its passes.
    std::map<std::string, std::vector<std::set<std::size_t>>> passes;
    /// The crews and tools that columns name, with the first cell of each.
    std::map<std::string, Spot> namedCrews;
    /// Operations by job and stage: those that have rows of their own, and those that a dash skips. An
    /// order takes its other operations from its product.
    std::set<std::pair<std::size_t, std::size_t>> listedOperations;
    std::set<std::pair<std::size_t, std::size_t>> dashedOperations;

    /// Whether a Quantity column gives the jobs' quantities, which it does where times may be for a piece.
    bool keepsQuantities() const;
    /// Adds the row's cells under all columns of that role, by the names in their headings.
    void readTexts(const Table& table, std::size_t row, Role role, Texts& texts);

    /// The stage that a table of machines gives the machine; empty if none does.
    std::string listedStageOf(const std::string& machine) const;
    bool listsStage(const std::string& stage) const;
    /// Asks whether some places are a choice of machines or stages in a row, unless the user has said so.
    void askAboutAlike(const Table* table, Text what, AlikeNames assumed);
    /// Reports a number that is not whole.
    std::optional<int> countAt(const Spot& spot);
    std::vector<std::reference_wrapper<const Table>> tablesOf(TableKind kind) const;
    /// Reports each of the roles that the table lacks.
    bool hasColumns(const Table& table, std::initializer_list<Role> roles);

    /// Both throw InputError past the limits.
    std::size_t addStage(const std::string& name);
    std::size_t addJob(const std::string& name);
    /// Unless the stage has it, or the name is empty.
    void addMachine(std::size_t stage, const std::string& name);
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
/// Rules such as a transfer lot in a list without times. They wait until the orders have their operations.
void readRulesOfOrders(Draft& draft);
/// All that is not a time. A table of operations may have some of these columns too.
void readJobDetails(Draft& draft, const Table& table, std::size_t row, std::size_t job);
void readOperations(Draft& draft);
/// Also gives the orders what they take from their products.
void readProducts(Draft& draft);
void readChangeovers(Draft& draft);
/// Those of the jobs, or else those of the stages and the products.
void readNeeds(Draft& draft, bool ofJobs);
/// The crews and tools.
void readCouplings(Draft& draft);
/// Which job comes after which.
void readPrecedences(Draft& draft);
void listMachines(Draft& draft);
/// For orders that no table gives a route.
void routeByRates(Draft& draft);
void readMachines(Draft& draft);
/// For a row without a stage. Reports a machine that no stage has, or several.
std::optional<std::size_t> stageWithMachine(Draft& draft, const Draft::Spot& spot,
                                            const std::string& machine);
void readSetupLists(Draft& draft);
void readSetups(Draft& draft);
void readCalendars(Draft& draft);
void readDowntime(Draft& draft);
void readPriorities(Draft& draft);
/// Applies the quantities to the times for one piece.
void applyQuantities(Draft& draft);
/// Adds own setups to their times where that gives the same plan, which keeps a simple shop simple.
void foldOwnSetups(Draft& draft);
/// Gives a shop with dates a start, if nothing has.
void chooseStart(Draft& draft);
/// Gives a shop with due dates the usual aims, if its tables name none.
void chooseAims(Draft& draft);

}  // namespace millrace
