#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include "core/io/import/notation.h"
#include "core/io/import/vocabulary.h"
#include "core/shop/shop.h"

namespace millrace {

/// What the user says of one table. Whatever is not set is recognised from the content.
struct TableChoices {
    std::optional<TableKind> kind;
    std::optional<bool> turned;
    /// The sheet's row, from 1; 0 if the table has no headings.
    std::optional<std::size_t> headerRow;
    /// By heading, or by the column's letter.
    std::map<std::string, Role> roles;
    /// Which stage a setup matrix is for; empty for all.
    std::optional<std::string> stage;
};

/// What Press 1 and Press 2 are.
enum class AlikeNames { Machines, Stages };
/// What becomes of a route that comes back to a stage.
enum class Returns { Split, OwnStages };

inline constexpr Keywords<AlikeNames, 2> kAlikeNames{{"machines", "stages"}};
inline constexpr Keywords<Returns, 2> kReturns{{"split", "own-stages"}};

struct ImportOptions {
    /// By the table's name. Those under "" hold for every table of jobs; their roles, for every table.
    std::map<std::string, TableChoices> tables;
    /// The only sheets to read, if any.
    std::vector<std::string> sheets;

    std::optional<DecimalMark> decimalMark;
    std::optional<DateOrder> dateOrder;
    /// Of the shop, and of times whose heading names none.
    std::optional<TimeUnit> timeUnit;
    /// Whether times are for one piece, to be multiplied by the Quantity column.
    bool perPiece = false;
    std::optional<LocalTime> start;
    std::optional<std::string> timeZone;
    /// For a workbook that has dates but names no zone.
    std::string usualTimeZone = "UTC";
    /// What a due date without a time of day means.
    TimeOfDay dueTime{};
    /// For tables that name no unit.
    TimeUnit usualTimeUnit = TimeUnit::Minutes;
    /// Whether a list of jobs with no times will do, as it does to update a shop's orders.
    /// The shop then has no stages.
    bool timesOptional = false;
    /// For tables that have due dates and name no aims.
    std::vector<Aim> usualAims{Aim::Makespan};
    /// Whether the jobs may name products that the tables do not describe, as they may to update a shop.
    bool productsElsewhere = false;
    /// Of CSV files; 0 to find it from the text.
    char delimiter = 0;
    /// By a column's heading, or by TABLE:HEADING, in which * stands for all times of the table. A unit is
    /// written as in a heading, or is "per-piece", "per-order" or "date".
    std::map<std::string, std::string> units;
    std::optional<AlikeNames> alikeNames;
    /// Splitting also lets routes cross.
    std::optional<Returns> returns;
    std::optional<bool> speedDividesSetups;
    /// When a crew or tool that a column names is needed.
    std::optional<Need::During> crewsDuring;
    /// The setup time that stands in for a forbidden changeover.
    std::optional<double> forbiddenSetup;
    /// The codes of questions whose assumed answer is right.
    std::set<std::string> accepted;
    /// The choices were made for earlier files. A table's name may differ in its digits, and a choice that
    /// fits nothing is left out.
    bool remembered = false;
    /// Whether a job's own setup stays apart from its time even where adding it would give the same plan.
    bool ownSetupsApart = false;
    /// The stages of the shop that is to be updated.
    std::vector<std::string> stagesElsewhere;
};

}  // namespace millrace
