#include "core/io/import/recognise.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/io/import/headings.h"
#include "core/io/import/roles.h"
#include "core/shop/limits.h"

namespace millrace {
namespace {

/// Names that the other tables give to stages and to families, folded.
struct KnownNames {
    std::set<std::string> stages;
    std::set<std::string> families;

    void learnFrom(const Table& table) {
        if (const auto column = table.column(Role::Stage)) {
            for (const std::size_t row : table.rows)
                stages.insert(folded(nameInCell(table.grid.at(row, *column).display())));
        }
        for (std::size_t column = 1; table.kind == TableKind::SetupMatrix && column < table.columns.size();
             ++column)
            families.insert(folded(table.columns[column].heading.name));
        stages.erase("");
    }
};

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
        if (known.stages.contains(folded(heading.name)) || heading.secondsPerUnit || ofJobs) {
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

class Recogniser {
public:
    Recogniser(std::vector<Table>& tables, const ImportOptions& options)
        : tables_(tables), options_(options) {}

    Problems run() && {
        for (Table& table : tables_) chooseKind(table);
        const bool hasRoutings = std::ranges::count(tables_, TableKind::Routings, &Table::kind) > 0;
        hasProducts_ = hasRoutings || options_.productsElsewhere;
        for (Table& table : tables_) {
            if (table.kind == TableKind::Products && !hasRoutings && !choices(table.name).kind)
                table.kind = TableKind::Jobs;
        }
        for (Table& table : tables_) {
            if (table.kind == TableKind::Jobs) continue;
            assignRoles(table, rolesFor(table), {});
            known_.learnFrom(table);
        }
        for (Table& table : tables_) {
            if (table.kind == TableKind::Jobs) readAsJobs(table);
        }
        ignoreRivalJobTables();
        return unmatchedChoices();
    }

private:
    TableChoices choices(const std::string& name) const {
        const auto found = options_.tables.find(name);
        return found == options_.tables.end() ? TableChoices() : found->second;
    }

    std::map<std::string, Role> rolesFor(const Table& table) const {
        std::map<std::string, Role> roles = choices(table.name).roles;
        for (const auto& [key, role] : choices("").roles) {
            const bool letter =
                key.size() <= 2 && std::ranges::all_of(key, [](char c) { return c >= 'A' && c <= 'Z'; });
            if (!letter || table.kind == TableKind::Jobs || table.kind == TableKind::Operations)
                roles.emplace(key, role);
        }
        return roles;
    }

    static void ignore(Table& table, Text why) {
        table.kind = TableKind::Ignored;
        table.whyIgnored = std::move(why);
        for (Table::Column& column : table.columns) column.role = Role::Ignored;
    }

    void chooseKind(Table& table) const {
        const TableChoices chosen = choices(table.name);
        if (table.grid.height() == 0) return ignore(table, Text::tr("there is nothing below the headings"));
        const bool named = std::ranges::count(options_.sheets, asciiLower(table.sheet->name), asciiLower) > 0;
        if (!chosen.kind && !table.sheet->name.empty() && !named &&
            (!options_.sheets.empty() || table.sheet->hidden)) {
            return ignore(table, options_.sheets.empty() ? Text::tr("the sheet is hidden")
                                                         : Text::tr("it was not chosen"));
        }
        if (chosen.turned.value_or(false)) table.grid = table.grid.turned();
        std::set<Role> roles = rolesInHeadings(table.grid);
        for (const auto& [key, role] : rolesFor(table)) {
            if (findColumn(table.grid, key) || tables_.size() == 1) roles.insert(role);
        }
        auto kind = table.hasHeadings ? kindOfHeadings(roles) : std::nullopt;
        const auto down = kindOfHeadings(rolesInHeadings(table.grid.turned()));
        if (!chosen.turned && kind.value_or(TableKind::Jobs) == TableKind::Jobs &&
            down.value_or(TableKind::Jobs) != TableKind::Jobs) {
            table.grid = table.grid.turned();
            table.hasHeadings = true;
            kind = down;
        }
        if (kind.value_or(TableKind::Jobs) == TableKind::Jobs && table.hasHeadings &&
            isLabelledMatrix(table.grid))
            kind = TableKind::SetupMatrix;
        table.kind = chosen.kind.value_or(kind.value_or(TableKind::Jobs));
        if (table.kind == TableKind::SetupMatrix && !chosen.turned && cornerPutsToFirst(table.grid))
            table.grid = table.grid.turned();
        if (table.kind == TableKind::Ignored) table.whyIgnored = Text::tr("it was not chosen");
    }

    void readAsJobs(Table& table) const {
        const TableChoices chosen = choices(table.name);
        if (!chosen.turned && !table.grid.isTurned()) {
            const auto general = choices("").turned;
            if (general             ? *general
                : table.hasHeadings ? jobsRunAcross(table.grid, known_)
                                    : stageLikeness(table.grid.turned(), known_) > 0.3)
                table.grid = table.grid.turned();
        }
        assignRoles(table, rolesFor(table), known_.stages);
        for (Table::Column& column : table.columns) {
            if (hasProducts_ && !column.chosen && column.role != Role::Job && meansProduct(column.label) &&
                !table.column(Role::Product))
                column.role = Role::Product;
        }
        const auto job = table.column(Role::Job);
        const bool listsJobs = job && table.columns[*job].heading.role == Role::Job;
        if (!chosen.kind && !table.column(Role::StageTime) && !listsJobs)
            ignore(table, Text::tr("it has no times, and no heading that is known"));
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
                return stronger && other.sheet->file == table.sheet->file &&
                       (other.kind == TableKind::Jobs || claim(table) == 1);
            });
            if (rival != tables_.end())
                ignore(table,
                       Text::tr("the jobs come from “%1”; choose this sheet (--sheet) to read it instead")
                           .arg(rival->name));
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
                    const auto column = findColumn(table.grid, entry.first);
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
    KnownNames known_;
    bool hasProducts_ = false;
};

}  // namespace

Problems recogniseTables(std::vector<Table>& tables, const ImportOptions& options) {
    return Recogniser(tables, options).run();
}

}  // namespace millrace
