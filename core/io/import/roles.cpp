#include "core/io/import/roles.h"

#include <algorithm>
#include <cmath>

#include "core/base/strings.h"
#include "core/io/import/contents.h"
#include "core/io/import/headings.h"
#include "core/io/import/phrases.h"
#include "core/io/import/spelling.h"
#include "core/io/import/totals.h"
#include "core/shop/limits.h"

namespace millrace {
namespace {

bool canHave(const Table& table, Role role) {
    return std::ranges::count(rolesOf(table.kind), role) > 0;
}

bool holdsUnits(const Table& table, std::size_t c) {
    // S, H and D may as well be sizes or shifts.
    const bool announced = mentions(table.columns[c].label, "unit units uom um einheit zeiteinheit unidad") &&
                           table.columns[c].heading.role != Role::Detail &&
                           table.columns[c].heading.role != Role::Attribute;
    return (announced || table.columns[c].heading.role.value_or(Role::Time) == Role::Time) &&
           holdsMostly(
               table, c, [](const Cell& cell) { return readUnit(cell.text).has_value(); },
               announced ? 0.5 : 1) &&
           (announced || !holdsMostly(table, c, [](const Cell& cell) {
                return cell.text.size() == 1 && cell.text != "h";
            }));
}

/// Whether one machine stands beside different values of the column.
bool machinesRecurUnder(const Table& table, std::size_t c) {
    const auto machine = std::ranges::find_if(
        table.columns, [](const Table::Column& column) { return column.heading.role == Role::Machine; });
    std::map<std::string, std::string> seen;
    return machine != table.columns.end() && std::ranges::any_of(table.rows, [&](std::size_t row) {
               const std::string value = table.grid.at(row, c).display();
               return seen.emplace(table.grid.at(row, machine - table.columns.begin()).display(), value)
                          .first->second != value;
           });
}

Role roleInRoutes(const Table& table, std::size_t c) {
    const Table::Column& column = table.columns[c];
    const Role role = column.heading.role.value_or(Role::Ignored);
    const bool ofProducts = table.kind == TableKind::Routings;
    const bool numeric = contentsOf(table, c).numeric();
    if (ofProducts && meansProduct(column.label)) return Role::Product;
    if (ofProducts && role == Role::Setup) return Role::OwnSetup;
    if (role == Role::From && !numeric && !holdsDates(table, c) && !ofProducts)
        return mentions(column.label, "op operation step task") ? Role::Ignored : Role::After;
    if (column.heading.measure != Heading::Measure::Job &&
        (role == Role::Time || role == Role::Speed || !column.heading.role))
        return ofProducts || table.column(Role::Time) ? Role::PieceTime : Role::Time;
    if (role == Role::Job && numeric && (ofProducts || table.column(Role::Job)) &&
        mentions(column.label, "task tarea"))
        return Role::Step;
    // A step with a name is a stage, unless something else is.
    const auto namesPlace = [&](const Table::Column& other) {
        return &other != &column && other.heading.role == Role::Stage &&
               !contentsOf(table, &other - table.columns.data()).numeric();
    };
    const bool alsoText = std::ranges::any_of(table.columns, namesPlace);
    if (role == Role::Step && !holdsMostly(table, c, [](const Cell& cell) {
            return cell.display().find_first_of("0123456789") != std::string::npos;
        }))
        return alsoText ? Role::Ignored : Role::Stage;
    if (role != Role::Stage) return role;
    if (contentsOf(table, c).empty() && alsoText) return Role::Ignored;
    // A routing numbers its operations, and names the work centre beside them.
    const bool countsSteps =
        mentions(column.label, "op operation vorgang arbeitsgang operacion") && machinesRecurUnder(table, c);
    if (numeric && (alsoText || countsSteps)) return Role::Step;
    const bool hasMachines = std::ranges::any_of(
        table.columns, [](const Table::Column& other) { return other.heading.role == Role::Machine; });
    return table.column(Role::Stage) && !hasMachines ? Role::Machine : Role::Stage;
}

Role roleAmongMachines(const Table& table, std::size_t c, const KnownNames& known) {
    const Heading& heading = table.columns[c].heading;
    const Role role = heading.role.value_or(Role::Ignored);
    if (heading.measure != Heading::Measure::Job && !known.timesElsewhere &&
        (role == Role::Speed || role == Role::Time || !heading.role))
        return Role::PieceTime;
    if (role == Role::Quantity)
        return mentions(heading.name, "batch lot") ? Role::Capacity : Role::MachineCount;
    if (role == Role::Release) return Role::AvailableFrom;
    const auto heads = [&](Role wanted) {
        return std::ranges::any_of(
            table.columns, [&](const Table::Column& column) { return column.heading.role == wanted; });
    };
    if ((role == Role::From || role == Role::To || role == Role::Day || role == Role::Break) &&
        !(heads(Role::From) && heads(Role::To)))
        return Role::Ignored;
    return role == Role::MachineCount && contentsOf(table, c).others > 0 ? Role::Machine : role;
}

Role recognisedRole(const Table& table, std::size_t c, const KnownNames& known) {
    const std::string& label = table.columns[c].label;
    const Role role = table.columns[c].heading.role.value_or(Role::Ignored);
    switch (table.kind) {
        case TableKind::SetupMatrix:
            return c == 0 ? Role::From : meansTotal(label) ? Role::Ignored : Role::Setup;
        case TableKind::Resources:
        case TableKind::Needs:
            if (role == Role::MachineCount || role == Role::Quantity ||
                mentions(label, "capacity size number available headcount"))
                return Role::Count;
            return meansProduct(label) ? Role::Product : role;
        case TableKind::Changeovers:
        case TableKind::SetupList: return role == Role::Time ? Role::Setup : role;
        case TableKind::Operations:
        case TableKind::Routings: return roleInRoutes(table, c);
        case TableKind::Machines: return roleAmongMachines(table, c, known);
        case TableKind::Shifts:
            // A second pair of times is a break, whatever it is called.
            if ((role == Role::From || role == Role::To) && table.column(role))
                return role == Role::From ? Role::BreakFrom : Role::BreakTo;
            return role != Role::From && role != Role::To && holdsDates(table, c) ? Role::Day : role;
        default: return role;
    }
}

bool isFree(const Table::Column& column) {
    return column.role == Role::Ignored && !column.chosen && !column.label.empty();
}

/// A list of operations needs a place and a time. Where no heading says so, the likeliest column is asked
/// about.
void guessMissingRoles(Table& table) {
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        Table::Column& column = table.columns[c];
        if (!isFree(column) || column.heading.role.value_or(Role::Job) == Role::Ignored ||
            contentsOf(table, c).empty())
            continue;
        const bool numeric = contentsOf(table, c).numeric();
        const bool timed = table.column(Role::Time) || table.column(Role::PieceTime);
        if (numeric && !timed && column.heading.role == Role::Speed) {
            column.role = Role::Time;
            column.heading.secondsPerUnit = 3600;
            column.heading.measure = Heading::Measure::Rate;
            column.measureAssumed = true;
        } else if (numeric && !timed && !column.heading.role) {
            guessInDoubt(column, {Role::Time, Role::Step, Role::Ignored},
                         Text::tr("no other column has the times"));
            if (column.heading.secondsPerUnit) column.confidence = Confidence::Likely;
        } else if (!numeric && !table.column(Role::Stage) && !table.column(Role::Machine) &&
                   !holdsDates(table, c)) {
            guessInDoubt(column, {Role::Stage, Role::Machine},
                         Text::tr("no other column says where the work is done"));
        }
    }
}

/// Whether the column has one value for each job, so that it describes the order and not the operation.
bool describesOrders(const Table& table, std::size_t c) {
    const auto job = table.column(Role::Job);
    std::map<std::string, std::string> seen;
    std::string name;
    return job && std::ranges::all_of(table.rows, [&](std::size_t row) {
               if (!table.grid.at(row, *job).empty()) name = table.grid.at(row, *job).display();
               const std::string value = table.grid.at(row, c).display();
               return value.empty() || seen.emplace(name, value).first->second == value;
           });
}

void assignListRoles(Table& table, const GivenRoles& given, const KnownNames& known) {
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        if (given.contains(c)) continue;
        const Role role = recognisedRole(table, c, known);
        const bool repeats = role == Role::Detail || role == Role::Break || role == Role::BreakFrom ||
                             role == Role::BreakTo || role == Role::Resource ||
                             (role == Role::Attribute && table.kind != TableKind::Changeovers) ||
                             table.kind == TableKind::SetupMatrix;
        if (canHave(table, role) && (repeats || !table.column(role))) table.columns[c].role = role;
    }
    if (table.kind == TableKind::Operations || table.kind == TableKind::Routings) guessMissingRoles(table);
    if (table.kind == TableKind::Machines && !table.column(Role::Machine) && isFree(table.columns[0]) &&
        contentsOf(table, 0).others == table.rows.size()) {
        table.columns[0].role = Role::Machine;
        table.columns[0].evidence = Text::tr("it names the rows of a table of machines");
        table.columns[0].confidence = Confidence::Likely;
    }
    if (const auto buffer = table.column(Role::Buffer)) {
        Table::Column& column = table.columns[*buffer];
        if (!column.chosen && !mentions(column.label, "before input davor previo") &&
            namesIn(table, *buffer).size() +
                    (contentsOf(table, *buffer).amounts < table.rows.size() ? 1 : 0) >
                1)
            guessInDoubt(column, {Role::Buffer, Role::BufferAfter},
                         Text::tr("it does not say on which side of the stage the buffer is"));
    }
}

bool holdsCounts(const Table& table, std::size_t c, double most) {
    return holdsMostly(table, c, [most](const Cell& cell) {
        return holdsAmount(cell) && valueOf(cell) <= most && valueOf(cell) == std::floor(valueOf(cell));
    });
}

/// Whether each route begins with the same number and goes up from there, as 10, 20, 30 do.
bool numbersSteps(const Table& table, std::size_t c) {
    const auto owner = table.column(table.kind == TableKind::Routings ? Role::Product : Role::Job);
    bool rises = false;
    for (std::size_t i = 1; i < table.rows.size() && owner; ++i) {
        const auto at = [&](std::size_t index) { return valueOf(table.grid.at(table.rows[index], c)); };
        const Cell& name = table.grid.at(table.rows[i], *owner);
        const bool goesOn = name.empty() || name == table.grid.at(table.rows[i - 1], *owner);
        if (goesOn ? at(i) != at(i - 1) && at(i) != at(i - 1) + std::max(1.0, at(0)) : at(i) != at(0))
            return false;
        rises = rises || (goesOn && at(i) > at(i - 1));
    }
    return rises;
}

/// The roles that the table lacks, and that such values could have.
std::vector<Role> rolesFor(const Table& table, std::size_t c) {
    using enum Role;
    const std::vector<Role> suitable =
        holdsYesOrNo(table, c) && !contentsOf(table, c).numeric() ? std::vector{Pauses, NoPauses}
        : holdsDates(table, c)                                    ? std::vector{Due, Release, AvailableFrom}
        : contentsOf(table, c).numeric() ? std::vector{MachineCount, Capacity, Speed, Buffer,  Count,   Step,
                                                       Setup,        OwnSetup, Lag,   MaxWait, Quantity}
                                         : std::vector{Stage, Machine, Family, Resource};
    std::vector<Role> roles{Ignored};
    for (const Role role : suitable) {
        const bool fits = role == MachineCount              ? holdsCounts(table, c, limits::kMachinesPerStage)
                          : role == Buffer || role == Count ? holdsCounts(table, c, limits::kCount)
                                                            : role != Quantity || describesOrders(table, c);
        if (fits && canHave(table, role) && !table.column(role) &&
            (role != OwnSetup || !canHave(table, Setup)))
            roles.push_back(role);
    }
    return roles;
}

/// Only a heading that is known to be beside the point, or plain words, are left out without a question.
void doubtUnusedColumns(Table& table, const KnownNames& known) {
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        Table::Column& column = table.columns[c];
        if (!isFree(column) || contentsOf(table, c).empty() || mentionsTotal(column.label)) continue;
        const bool numeric = contentsOf(table, c).numeric();
        const bool namesMachines = holdsMostly(
            table, c, [&](const Cell& cell) { return known.machines.contains(folded(cell.text)); });
        const Role named = column.heading.role.value_or(Role::Detail);
        const bool repeatsName = named == Role::Job || named == Role::Stage || named == Role::Machine ||
                                 named == Role::Family || (table.kind == TableKind::Shifts && !numeric);
        const bool matters =
            named != Role::Ignored && (numeric || holdsDates(table, c) || holdsYesOrNo(table, c) ||
                                       namesMachines || (column.heading.role && !repeatsName));
        std::vector<Role> roles = rolesFor(table, c);
        if (table.kind == TableKind::Operations && describesOrders(table, c))
            column.role = roles.front() = Role::Detail;
        if (!matters) continue;
        if (numeric && canHave(table, Role::Step) && !table.column(Role::Step) && numbersSteps(table, c)) {
            guessInDoubt(column, {Role::Step, Role::Ignored},
                         Text::tr("its values look like serial numbers"));
            continue;
        }
        const bool counts = table.kind == TableKind::Machines && !table.column(Role::MachineCount) &&
                            !table.column(Role::Machine) &&
                            mentions(column.label, "capacity kapazitat capacidad") &&
                            !column.heading.secondsPerUnit && !mentions(column.label, "per hours day") &&
                            holdsCounts(table, c, 20) && std::ranges::count(roles, Role::MachineCount) > 0;
        if (counts) std::swap(roles[0], roles[1]);
        guessInDoubt(column, std::move(roles),
                     counts ? Text::tr("a capacity may count machines, or the jobs in one load")
                            : Text::tr("the heading does not say how it bears on the plan"));
    }
}

/// A hidden column is often a helper of some formula.
void doubtHiddenColumns(Table& table) {
    for (std::size_t c = 0;
         c < table.columns.size() && !table.grid.isTurned() && table.kind != TableKind::SetupMatrix; ++c) {
        Table::Column& column = table.columns[c];
        const auto hides = [place = table.grid.sheetColumn(c)](const auto& range) {
            return place >= range.first && place <= range.second;
        };
        if (column.chosen || column.role == Role::Ignored || column.role == Role::Detail ||
            std::ranges::none_of(table.sheet->hiddenColumns, hides))
            continue;
        const bool helper = column.role == Role::StageTime && column.confidence != Confidence::Sure;
        guessInDoubt(
            column,
            helper ? std::vector{Role::Ignored, column.role} : std::vector{column.role, Role::Ignored},
            Text::tr("it is hidden in the workbook"));
    }
}

void takeUnitFromTitles(Table& table) {
    std::optional<double> unit =
        table.kind == TableKind::SetupMatrix ? table.columns[0].heading.secondsPerUnit : std::nullopt;
    for (auto title = table.titles.rbegin(); title != table.titles.rend() && !unit; ++title)
        unit = unitInTitle(*title);
    for (Table::Column& column : table.columns) {
        if (table.kind == TableKind::SetupMatrix) column.heading.measure = Heading::Measure::Job;
        if (table.kind == TableKind::SetupMatrix ||
            (isTimeRole(column.role) && !column.heading.secondsPerUnit))
            column.heading.secondsPerUnit = unit;
    }
}

}  // namespace

void KnownNames::learnFrom(const Table& table) {
    if (const auto column = table.column(Role::Stage)) stages.merge(namesIn(table, *column));
    if (const auto column = table.column(Role::Machine)) machines.merge(namesIn(table, *column));
    for (std::size_t column = 1; table.kind == TableKind::SetupMatrix && column < table.columns.size();
         ++column)
        families.insert(folded(table.columns[column].heading.name));
}

void guessInDoubt(Table::Column& column, std::vector<Role> roles, Text evidence) {
    column.role = roles.front();
    column.alternatives = std::move(roles);
    column.evidence = std::move(evidence);
    column.confidence = Confidence::Doubtful;
}

void layOut(Table& table) {
    const Grid& grid = table.grid;
    table.rows.clear();
    table.columns.clear();
    const bool units = table.hasHeadings && grid.height() > 1 && isRowOfUnits(grid, 1);
    for (std::size_t row = units ? 2 : table.hasHeadings ? 1 : 0; row < grid.height(); ++row) {
        std::size_t c = 0;
        while (c < grid.width() && holdsNothing(grid.at(row, c))) ++c;
        if (c < grid.width()) table.rows.push_back(row);
    }
    for (std::size_t c = 0; c < grid.width(); ++c) {
        const std::string label = table.hasHeadings ? grid.at(0, c).display() : "";
        Heading& heading = table.columns.emplace_back(Table::Column{label, Heading(label)}).heading;
        if (const auto unit = units ? readUnit(grid.at(1, c).text) : std::nullopt) {
            heading.secondsPerUnit = unit->seconds;
            heading.measure = unit->measure;
        }
    }
}

void assignRoles(Table& table, const GivenRoles& given, const KnownNames& known) {
    if (table.kind == TableKind::Ignored) return;
    GivenRoles fitting;
    const bool wide = table.kind == TableKind::Jobs || table.kind == TableKind::Products;
    for (auto [c, choice] : given) {
        if (choice.role == Role::Stage && wide && choice.evidence.empty()) choice.role = Role::StageTime;
        if (choice.role == Role::Setup && table.kind == TableKind::Routings) choice.role = Role::OwnSetup;
        if (choice.role != Role::Ignored && !canHave(table, choice.role)) continue;
        Table::Column& column = table.columns[c];
        column.role = choice.role;
        column.chosen = choice.evidence.empty();
        column.evidence = choice.evidence;
        column.confidence = column.chosen ? Confidence::Sure : Confidence::Likely;
        fitting.emplace(c, choice);
    }
    for (std::size_t c = 0; c < table.columns.size() && canHave(table, Role::Unit); ++c) {
        if (fitting.contains(c) || !holdsUnits(table, c)) continue;
        table.columns[c].role = Role::Unit;
        table.columns[c].evidence = Text::tr("its values are units of time");
        fitting.emplace(c, GivenRole{Role::Unit});
    }
    wide ? assignWideRoles(table, fitting, known) : assignListRoles(table, fitting, known);
    if (!wide) doubtUnusedColumns(table, known);
    takeUnitFromTitles(table);
    dropTotals(table);
    doubtHiddenColumns(table);
}

}  // namespace millrace
