#include "core/io/import/recognise.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/io/import/choice_keys.h"
#include "core/io/import/contents.h"
#include "core/io/import/headings.h"
#include "core/io/import/joins.h"
#include "core/io/import/phrases.h"
#include "core/io/import/roles.h"
#include "core/io/import/units.h"
#include "core/shop/limits.h"

namespace millrace {
namespace {

/// How much the labels along the top look like stages rather than jobs, from -1 to 1.
double stageLikeness(const Grid& grid, const KnownNames& known) {
    const std::size_t count = std::min<std::size_t>(grid.width(), 60);
    double sum = 0;
    for (std::size_t column = 1; column < count; ++column) {
        const std::string label = grid.at(0, column).display();
        const Heading heading(label);
        const auto kind = kindOfLabel(label);
        const bool ofJobs =
            heading.role &&
            ((*heading.role >= Role::Family && *heading.role <= Role::Quantity) ||
             heading.role == Role::Attribute || heading.role == Role::Detail || heading.role == Role::After);
        if (known.stages.contains(folded(heading.name)) || known.machines.contains(folded(heading.name)) ||
            heading.secondsPerUnit || ofJobs) {
            sum += 2;
        } else if (known.families.contains(folded(heading.name))) {
            sum -= 2;
        } else if (kind) {
            sum += kind == Role::Stage ? 1 : -1;
        }
    }
    return count > 1 ? sum / static_cast<double>(2 * (count - 1)) : 0;
}

bool jobsRunAcross(const Grid& grid, const KnownNames& known) {
    if (grid.width() > 2 * limits::kStages && grid.height() <= 2 * limits::kStages) return true;
    // A job is not called "Order ID", and its column is not all words.
    for (std::size_t c = 1; c < std::min<std::size_t>(grid.width(), 60); ++c) {
        const std::string& label = grid.at(0, c).text;
        bool words = grid.height() > 2;
        for (std::size_t row = 1; row < grid.height() && words; ++row)
            words = !holdsNothing(grid.at(row, c)) && !holdsAmount(grid.at(row, c));
        if (words ||
            (Heading(label).role == Role::Job && label.find_first_of("0123456789") == std::string::npos))
            return false;
    }
    const auto corner = Heading(grid.at(0, 0).text).role;
    const double leaning = corner == Role::Stage || corner == Role::Machine ? -0.6
                           : corner == Role::Job                            ? 0.1
                                                                            : 0;
    return leaning + stageLikeness(grid, known) - stageLikeness(grid.turned(), known) < 0;
}

/// "To \ From" says that the rows are the families changed to.
bool cornerPutsToFirst(const Grid& grid) {
    std::string corner = grid.at(0, 0).text;
    std::ranges::replace_if(
        corner, [](char c) { return c == '\\' || c == '/'; }, ' ');
    const auto roles = rolesOfWords(corner);
    const auto from = std::ranges::find(roles, Role::From);
    return from != roles.end() && std::ranges::find(roles, Role::To) < from && !corner.starts_with("‹");
}

/// Whether every label along the top also stands down the side. No heading then means anything else.
bool isWholeMatrix(const Grid& grid) {
    if (grid.width() < 2 || grid.height() < grid.width() || grid.height() > grid.width() + 1) return false;
    for (std::size_t i = 1; i < grid.width(); ++i) {
        if (grid.at(0, i) != grid.at(i, 0) || holdsAmount(grid.at(0, i))) return false;
    }
    return true;
}

class Recogniser {
public:
    Recogniser(std::vector<Table>& tables, const ImportOptions& options)
        : tables_(tables), options_(options), joined_(tables.size()), exported_(isExportedWorkbook(tables)) {}

    Problems run() && {
        for (const std::string& stage : options_.stagesElsewhere) known_.stages.insert(folded(stage));
        for (Table& table : tables_) orient(table);
        if (!exported_ && tables_.size() > 1) joinByValues(tables_, joined_);
        for (Table& table : tables_) chooseKind(table);
        const bool hasRoutings = std::ranges::count(tables_, TableKind::Routings, &Table::kind) > 0;
        hasProducts_ = hasRoutings || options_.productsElsewhere;
        for (Table& table : tables_) {
            if (table.kind == TableKind::Products && !hasRoutings && !joinOf(table).kind)
                table.kind = TableKind::Jobs;
        }
        // Each table is read knowing the names that those before it give.
        const auto isList = [](TableKind kind) {
            return kind != TableKind::Jobs && kind != TableKind::Products && kind != TableKind::Machines;
        };
        for (Table& table : tables_) {
            if (isList(table.kind)) readWithKnownNames(table);
        }
        const bool listsTimes = std::ranges::any_of(tables_, [](const Table& table) {
            return table.kind == TableKind::Operations || table.kind == TableKind::Routings
                       ? hasWork(table)
                       : !table.columns.empty() && mayHaveStageColumns(table);
        });
        for (Table& table : tables_) {
            known_.timesElsewhere = listsTimes;
            if (table.kind == TableKind::Machines) readWithKnownNames(table);
        }
        for (const TableKind kind : {TableKind::Products, TableKind::Jobs}) {
            known_.timesElsewhere = (kind == TableKind::Jobs && ordersProductsElsewhere()) ||
                                    std::ranges::any_of(tables_, [](const Table& table) {
                                        return table.kind != TableKind::SetupMatrix &&
                                               table.kind != TableKind::Operations && hasWork(table);
                                    });
            for (Table& table : tables_) {
                if (table.kind == kind)
                    kind == TableKind::Jobs ? readAsJobs(table) : readWithKnownNames(table);
            }
        }
        ignoreRivalJobTables();
        Problems problems = settleUnits(tables_, options_, exported_);
        if (!options_.remembered) std::ranges::move(unmatchedChoices(), std::back_inserter(problems));
        return problems;
    }

private:
    TableChoices choices(const std::string& name) const { return choicesFor(name, options_); }
    JoinedTable& joinOf(const Table& table) { return joined_[&table - tables_.data()]; }

    bool ordersProductsElsewhere() const {
        const auto namesProducts = [](const Table& table) {
            return table.columns.size() > 1 &&
                   std::any_of(table.columns.begin() + 1, table.columns.end(),
                               [](const Table::Column& column) { return meansProduct(column.label); });
        };
        return options_.productsElsewhere && std::ranges::any_of(tables_, namesProducts);
    }

    static bool hasWork(const Table& table) {
        return std::ranges::any_of(table.columns, isWorkRole, &Table::Column::role);
    }

    /// Before a table of jobs or products has its roles.
    static bool mayHaveStageColumns(const Table& table) {
        if (table.kind != TableKind::Jobs && table.kind != TableKind::Products) return false;
        for (std::size_t c = 1; c < table.columns.size(); ++c) {
            if (table.columns[c].heading.role.value_or(Role::Time) == Role::Time &&
                contentsOf(table, c).numeric())
                return true;
        }
        return false;
    }

    /// A bare letter names a column only of a table of jobs or operations, which is not known before its kind
    /// is.
    GivenRoles chosenRoles(const Table& table, bool withLetters) {
        GivenRoles roles;
        const auto add = [&](const std::string& key, Role role) {
            const auto column = findColumn(table.grid, key);
            if (column) roles.emplace(*column, GivenRole{role});
        };
        for (const auto& [key, role] : choices(table.name).roles) add(key, role);
        for (const auto& [key, role] : choices("").roles) {
            if (const auto within = keyWithin(key, table, options_)) add(*within, role);
        }
        for (const auto& [key, role] : choices("").roles) {
            const bool letter =
                key.size() <= 2 && std::ranges::all_of(key, [](char c) { return c >= 'A' && c <= 'Z'; });
            if (!letter || withLetters) add(key, role);
        }
        return roles;
    }

    static void ignore(Table& table, Text why, bool inDoubt = false) {
        table.kind = TableKind::Ignored;
        table.whyIgnored = std::move(why);
        table.ignoredInDoubt = inDoubt;
        for (Table::Column& column : table.columns) column = {column.label, column.heading};
    }

    /// Settles which tables are left out, which are matrices, and which lie on their side. The others are
    /// laid out, to be joined.
    void orient(Table& table) {
        const TableChoices chosen = choices(table.name);
        if (table.grid.height() == 0) return ignore(table, Text::tr("there is nothing below the headings"));
        const bool named = std::ranges::count(options_.sheets, asciiLower(table.sheet->name), asciiLower) > 0;
        const bool hidden = options_.sheets.empty() && table.sheet->hidden;
        if (chosen.kind == TableKind::Ignored ||
            (!chosen.kind && !table.sheet->name.empty() && !named && (!options_.sheets.empty() || hidden)))
            return ignore(table, hidden ? Text::tr("the sheet is hidden") : Text::tr("it was not chosen"),
                          hidden && !chosen.kind);
        if (chosen.turned.value_or(false)) table.grid = table.grid.turned();
        const auto across = table.hasHeadings
                                ? kindOfHeadings(rolesInHeadings(table.grid)).value_or(TableKind::Jobs)
                                : TableKind::Jobs;
        const auto down = kindOfHeadings(rolesInHeadings(table.grid.turned())).value_or(TableKind::Jobs);
        const bool wholeMatrix = table.hasHeadings && isWholeMatrix(table.grid);
        table.kind = TableKind::Jobs;
        if (!chosen.turned && !wholeMatrix && across == TableKind::Jobs && down != TableKind::Jobs &&
            down != TableKind::Resources && !(exported_ && table.name == "Jobs")) {
            table.grid = table.grid.turned();
            table.hasHeadings = true;
        } else if (wholeMatrix ||
                   (across == TableKind::Jobs && table.hasHeadings && isLabelledMatrix(table.grid))) {
            table.kind = TableKind::SetupMatrix;
        }
        table.kind = chosen.kind.value_or(table.kind);
        if (table.kind == TableKind::SetupMatrix && !chosen.turned && cornerPutsToFirst(table.grid))
            table.grid = table.grid.turned();
        joinOf(table) = {chosenRoles(table, tables_.size() == 1), chosen.kind};
        if (table.kind != TableKind::SetupMatrix && table.hasHeadings) layOut(table);
    }

    /// A job that stands in several rows, each with a place, has a row for each operation.
    static bool repeatsNames(const Table& table, std::size_t column) {
        const std::size_t names = namesIn(table, column).size();
        return names < table.rows.size() && names > 0;
    }

    void chooseKind(Table& table) {
        JoinedTable& joined = joinOf(table);
        if (table.columns.empty() || joined.kind) {
            if (joined.kind) table.kind = *joined.kind;
            return;
        }
        std::set<Role> roles = joined.roles.empty() ? rolesInHeadings(table.grid) : std::set<Role>();
        std::optional<std::size_t> job;
        for (std::size_t c = 0; c < table.columns.size(); ++c) {
            const auto role =
                joined.roles.contains(c) ? joined.roles.at(c).role : table.columns[c].heading.role;
            if (role) roles.insert(*role);
            if (role == Role::Job && !job) job = c;
        }
        const bool placed = roles.contains(Role::Stage) || roles.contains(Role::Machine);
        const bool timed = roles.contains(Role::Time) || roles.contains(Role::PieceTime);
        if (!job && placed && roles.contains(Role::Time) && !roles.contains(Role::From) &&
            !roles.contains(Role::Product) && meansProduct(table.columns[0].label)) {
            joined.roles.emplace(0, GivenRole{Role::Job, Text::tr("no table orders these products")});
            roles.insert(Role::Job);
        }
        table.kind = kindOfHeadings(roles).value_or(TableKind::Jobs);
        if (!exported_ && !job && roles.contains(Role::From) && roles.contains(Role::To) && !timed &&
            !roles.contains(Role::Setup))
            table.kind = kindOfPeriods(table, roles);
        if (table.kind != TableKind::Jobs || exported_) return;
        if (job && (placed || (timed && hasWordsBeside(table, *job))) && repeatsNames(table, *job))
            table.kind = TableKind::Operations;

        if (!job && placed && !timed && listsKnownPlaces(table)) table.kind = TableKind::Machines;
    }

    static bool hasWordsBeside(const Table& table, std::size_t job) {
        for (std::size_t c = 0; c < table.columns.size(); ++c) {
            if (c != job && !contentsOf(table, c).numeric() &&
                table.columns[c].heading.role.value_or(Role::Job) == Role::Job)
                return true;
        }
        return false;
    }

    /// A table with a beginning and an end in each row says when machines work, or when they do not.
    static TableKind kindOfPeriods(const Table& table, const std::set<Role>& roles) {
        const auto headed = [&](std::string_view words) {
            return mentions(table.name, words) ||
                   std::ranges::any_of(table.columns, [&](const Table::Column& column) {
                       return mentions(column.label, words);
                   });
        };
        const bool working = mentions(table.name, "calendar availability kalender calendario 工作日历") ||
                             headed("shift shifts schicht turno 班次");
        if (table.kind != TableKind::Shifts && !working &&
            (!holdsTimesOfDay(table) || headed("down downtime maintenance repair reason")))
            return table.kind;
        const auto machine = std::ranges::find_if(
            table.columns, [](const Table::Column& column) { return column.heading.role == Role::Machine; });
        const bool describes = roles.contains(Role::Stage) || roles.contains(Role::Speed);
        return describes && machine != table.columns.end() &&
                       !repeatsNames(table, machine - table.columns.begin())
                   ? TableKind::Machines
                   : TableKind::Shifts;
    }

    static bool holdsTimesOfDay(const Table& table) {
        const auto from = std::ranges::find_if(
            table.columns, [](const Table::Column& column) { return column.heading.role == Role::From; });
        return from != table.columns.end() &&
               holdsMostly(table, from - table.columns.begin(),
                           [](const Cell& cell) { return readTimeOfDay(cell.display()).has_value(); });
    }

    /// Stages down the side and jobs along the top is a table of times, unless another table has the jobs.
    bool listsKnownPlaces(const Table& table) {
        const auto namesJobs = [&](const Table& other) {
            const auto heads = [](const Table::Column& column) {
                return column.heading.role == Role::Job || meansProduct(column.label);
            };
            return &other != &table && std::ranges::any_of(other.columns, heads);
        };
        const auto isOwnHeading = [&](const Table::Column& column) {
            return std::ranges::none_of(tables_, [&](const Table& other) {
                return namesJobs(other) && namesIn(other, 0).contains(folded(column.label));
            });
        };
        return std::ranges::any_of(tables_, namesJobs) && isOwnHeading(table.columns.back());
    }

    void readWithKnownNames(Table& table) {
        if (table.grid.height() == 0) return;
        if (table.columns.empty()) layOut(table);
        GivenRoles roles =
            chosenRoles(table, table.kind == TableKind::Jobs || table.kind == TableKind::Operations);
        for (const auto& [column, given] : joinOf(table).roles) {
            const auto taken = [role = given.role](const auto& entry) { return entry.second.role == role; };
            if (!given.evidence.empty() && std::ranges::none_of(roles, taken)) roles.emplace(column, given);
        }
        for (std::size_t c = 1; c < table.columns.size() && hasProducts_ && table.kind == TableKind::Jobs;
             ++c) {
            const auto isProduct = [](const auto& entry) { return entry.second.role == Role::Product; };
            if (meansProduct(table.columns[c].label) && std::ranges::none_of(roles, isProduct))
                roles.emplace(c, GivenRole{Role::Product, Text::tr("its heading names products")});
        }
        assignRoles(table, roles, known_);
        known_.learnFrom(table);
        for (const Table::Column& column : table.columns) {
            if (table.kind == TableKind::Products && column.role == Role::StageTime)
                known_.stages.insert(folded(column.heading.name));
        }
    }

    void readAsJobs(Table& table) {
        const TableChoices chosen = choices(table.name);
        const bool joined = std::ranges::any_of(
            joinOf(table).roles, [](const auto& entry) { return entry.second.role == Role::Product; });
        if (!chosen.turned && !table.grid.isTurned() && !joined && !(exported_ && table.name == "Jobs")) {
            const auto general = choices("").turned;
            if (general             ? *general
                : table.hasHeadings ? jobsRunAcross(table.grid, known_)
                                    : stageLikeness(table.grid.turned(), known_) > 0.3) {
                table.grid = table.grid.turned();
                table.columns.clear();
                joinOf(table).roles.clear();
            }
        }
        readWithKnownNames(table);
        const auto job = table.column(Role::Job);
        const bool listsJobs =
            joined ||
            (job && (table.columns[*job].heading.role == Role::Job || joinOf(table).roles.contains(*job)));
        if (!chosen.kind && !table.column(Role::StageTime) && !listsJobs)
            ignore(table, Text::tr("it has no times, and no heading that is known"), true);
    }

    static bool shareAStage(const Table& a, const Table& b) {
        return std::ranges::any_of(a.columns, [&](const Table::Column& column) {
            const auto isSame = [&](const Table::Column& other) {
                return other.role == Role::StageTime &&
                       folded(other.heading.name) == folded(column.heading.name);
            };
            return column.role == Role::StageTime && std::ranges::any_of(b.columns, isSame);
        });
    }

    /// Two sheets of times may be two weeks, or a price list; reading both would be a guess.
    void ignoreRivalJobTables() const {
        const auto claim = [&](const Table& table) {
            const auto job = table.column(Role::Job);
            const bool times = table.kind == TableKind::Jobs
                                   ? table.column(Role::StageTime).has_value()
                                   : table.kind == TableKind::Operations && !table.rows.empty();
            if (!times) return 0;
            if (choices(table.name).kind || options_.sheets.size() > 1) return 8;
            return 1 + (job && table.columns[*job].heading.role == Role::Job ? 2 : 0) +
                   (Heading(table.name).role == Role::Job ? 4 : 0);
        };
        for (Table& table : tables_) {
            if (table.kind != TableKind::Jobs || claim(table) == 0 || claim(table) == 8) continue;
            const auto rival = std::ranges::find_if(tables_, [&](const Table& other) {
                const bool stronger =
                    claim(other) > claim(table) || (claim(other) == claim(table) && &other < &table);
                // Files of several weeks are joined, but they have their stages in common.
                const bool joins = other.sheet->file != table.sheet->file &&
                                   (other.kind != TableKind::Jobs || shareAStage(table, other));
                return stronger && !joins && (other.kind == TableKind::Jobs || claim(table) == 1);
            });
            if (rival != tables_.end())
                ignore(table, Text::tr("the jobs come from “%1”").arg(rival->name), true);
        }
    }

    Problems unmatchedChoices() const {
        Problems problems;
        const auto unknown = [&](const std::string& name) {
            problems.push_back(
                {"unknown-table",
                 {},
                 Text::tr("There is no table “%1”. There are: %2.").arg(name).arg(joined(namesOf(tables_)))});
        };
        for (const std::string& name : options_.sheets) {
            if (std::ranges::none_of(tables_, [&](const Table& table) {
                    return asciiLower(table.sheet->name) == asciiLower(name);
                }))
                unknown(name);
        }
        for (const auto& entry : options_.tables) {
            if (!entry.first.empty() && std::ranges::count(tables_, entry.first, &Table::name) == 0)
                unknown(entry.first);
        }
        for (const auto& entry : choices("").roles) {
            if (std::ranges::any_of(tables_, [&](const Table& table) {
                    const auto column =
                        findColumn(table.grid, keyWithin(entry.first, table, options_).value_or(entry.first));
                    return column && table.columns[*column].chosen;
                }))
                continue;
            problems.push_back({"unknown-column",
                                {},
                                Text::tr("No table has a column “%1” that can be read as %2.")
                                    .arg(entry.first)
                                    .arg(kRoles[entry.second])});
        }
        return problems;
    }

    std::vector<Table>& tables_;
    const ImportOptions& options_;
    std::vector<JoinedTable> joined_;
    bool exported_;
    KnownNames known_;
    bool hasProducts_ = false;
};

}  // namespace

bool isExportedWorkbook(const std::vector<Table>& tables) {
    return std::ranges::any_of(tables, [](const Table& table) {
        const Grid& grid = table.grid;
        return grid.height() >= 7 && grid.at(0, 0).text == "Setting" && grid.at(2, 0).text == "Time unit" &&
               grid.at(3, 0).text == "Setup timing";
    });
}

Problems recogniseTables(std::vector<Table>& tables, const ImportOptions& options) {
    return Recogniser(tables, options).run();
}

}  // namespace millrace
