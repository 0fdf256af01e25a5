#include "core/io/import/joins.h"

#include <algorithm>
#include <array>

#include "core/io/import/contents.h"
#include "core/io/import/notation.h"
#include "core/io/import/phrases.h"
#include "core/io/import/spelling.h"

namespace millrace {
namespace {

constexpr std::size_t kMostKeys = 400;
constexpr std::size_t kMostColumnsJoined = 120;

/// A column that may hold names.
struct KeyColumn {
    std::size_t table;
    std::size_t column;
    std::optional<Role> role;
    std::set<std::string> names;
    bool smallNumbers = false;  ///< 1, 2 and 3 occur in any table, so they prove nothing.
};

/// Whether most of the first names are among the others.
bool liesWithin(const std::set<std::string>& names, const std::set<std::string>& others) {
    std::size_t tried = 0;
    std::size_t found = 0;
    for (auto name = names.begin(); name != names.end() && tried < 100; ++name, ++tried)
        found += others.count(*name);
    return found > 0 && 5 * found >= 3 * tried;
}

class Joiner {
public:
    Joiner(const std::vector<Table>& tables, std::vector<JoinedTable>& joined)
        : tables_(tables), joined_(joined) {
        for (std::size_t t = 0; t < tables.size(); ++t) {
            for (std::size_t c = 0;
                 c < std::min(tables[t].columns.size(), kMostColumnsJoined) && keys_.size() < kMostKeys; ++c)
                addIfKey(t, c);
        }
    }

    void run() {
        for (std::size_t t = 0; t < tables_.size(); ++t) findChangeovers(t);
        for (int round = 0; round < 2; ++round) {
            for (KeyColumn& key : keys_) inheritRole(key);
        }
        for (KeyColumn& key : keys_) findProductsOf(key);
        // A table of products that the orders reach only through another one, as rates are.
        for (KeyColumn& key : keys_) {
            inheritRole(key);
            if (hasProducts_ && key.role == Role::Product && !isOrderList(key.table) &&
                !joined_[key.table].kind)
                describeProducts(key, Text::tr("its heading names products"));
        }
    }

private:
    const Table::Column& columnOf(const KeyColumn& key) const {
        return tables_[key.table].columns[key.column];
    }

    std::optional<Role> roleAt(std::size_t t, std::size_t c) const {
        return joined_[t].roles.contains(c) ? joined_[t].roles.at(c).role
                                            : tables_[t].columns[c].heading.role;
    }

    bool has(std::size_t t, Role role) const {
        for (std::size_t c = 0; c < tables_[t].columns.size(); ++c) {
            if (roleAt(t, c) == role) return true;
        }
        return false;
    }

    void addIfKey(std::size_t t, std::size_t c) {
        using enum Role;
        const Table& table = tables_[t];
        const std::string& label = table.columns[c].label;
        std::optional<Role> role = roleAt(t, c);
        if (!joined_[t].roles.contains(c)) {
            if (meansProduct(label)) role = Product;
            if (role == Ignored &&
                (among("id no nr number code name nummer numero", folded(label)) || c == 0))
                role.reset();
        }
        const std::array naming{Job, Product, Stage, Machine, Family, Resource, Calendar, From, To};
        const bool numeric = contentsOf(table, c).numeric();
        const bool numbersName = role || c == 0 || mentions(label, "id no nr number code");
        if ((role && std::ranges::count(naming, *role) == 0) || (numeric && !numbersName) ||
            holdsDates(table, c))
            return;
        if (holdsMostly(
                table, c,
                [](const Cell& cell) { return readTimeOfDay(cell.display()) || readUnit(cell.text); }) &&
            role != Job && role != Product)
            return;
        const bool small =
            numeric && holdsMostly(
                           table, c, [](const Cell& cell) { return valueOf(cell) < 1000; }, 0.5);
        keys_.push_back({t, c, role, namesIn(table, c), small});
    }

    bool match(const KeyColumn& a, const KeyColumn& b) const {
        const bool sameHeading =
            folded(columnOf(a).label) == folded(columnOf(b).label) && !columnOf(a).label.empty();
        if (a.table == b.table ||
            ((a.smallNumbers || b.smallNumbers) && !sameHeading && (!a.role || a.role != b.role)))
            return false;
        return liesWithin(a.names, b.names) || liesWithin(b.names, a.names);
    }

    Text matches(const KeyColumn& other) const {
        return Text::tr("its entries are those of “%1” in “%2”")
            .arg(columnOf(other).label)
            .arg(tables_[other.table].name);
    }

    /// A choice stays.
    void give(KeyColumn& key, Role role, Text evidence) {
        GivenRoles& roles = joined_[key.table].roles;
        if (roles.contains(key.column) && roles.at(key.column).evidence.empty()) return;
        key.role = role;
        roles.insert_or_assign(key.column, GivenRole{role, std::move(evidence)});
    }

    /// The columns of numbers that may be times.
    std::vector<std::size_t> timesOf(std::size_t t) const {
        std::vector<std::size_t> columns;
        for (std::size_t c = 0; c < std::min(tables_[t].columns.size(), kMostColumnsJoined); ++c) {
            const Role role = roleAt(t, c).value_or(Role::Time);
            const bool isKey = std::ranges::any_of(
                keys_, [&](const KeyColumn& key) { return key.table == t && key.column == c; });
            const bool timely = isTimeRole(role) || role == Role::Speed;
            if (timely && !isKey && contentsOf(tables_[t], c).numeric() &&
                !mentions(tables_[t].columns[c].label, "cost price"))
                columns.push_back(c);
        }
        return columns;
    }

    /// Two columns with the same kind of names, and a time.
    void findChangeovers(std::size_t t) {
        const std::vector<std::size_t> times = timesOf(t);
        const auto from = std::ranges::find_if(
            keys_, [&](const KeyColumn& key) { return key.table == t && key.role == Role::From; });
        if (from != keys_.end() && has(t, Role::To) && !has(t, Role::Day) && !has(t, Role::Job)) {
            if (times.empty()) return findPrecedences(*from);
            return takeAsSetup(t, times.front());
        }
        if (times.empty() || times.size() > 2 || has(t, Role::Job)) return;
        for (auto a = keys_.begin(); a != keys_.end(); ++a) {
            for (auto b = a + 1; a->table == t && b != keys_.end() && b->table == t; ++b) {
                if (takeAsChange(*a, *b)) return takeAsSetup(t, times.front());
            }
        }
    }

    /// Both columns name the same kind of thing as one column of another table, and differ in some row.
    bool takeAsChange(KeyColumn& a, KeyColumn& b) {
        if (a.smallNumbers || a.role == Role::Stage || a.role == Role::Machine ||
            !liesWithin(a.names, b.names))
            return false;
        const Table& table = tables_[a.table];
        const auto owner = std::ranges::find_if(
            keys_, [&](const KeyColumn& other) { return match(a, other) && match(b, other); });
        const auto differ = [&](std::size_t row) {
            return table.grid.at(row, a.column) != table.grid.at(row, b.column);
        };
        if (owner == keys_.end() || std::ranges::none_of(table.rows, differ)) return false;
        const bool backwards = a.role == Role::To || b.role == Role::From;
        give(a, backwards ? Role::To : Role::From, matches(*owner));
        give(b, backwards ? Role::From : Role::To, matches(*owner));
        return true;
    }

    void takeAsSetup(std::size_t t, std::size_t time) {
        if (!has(t, Role::Setup) && !has(t, Role::Time))
            joined_[t].roles.emplace(time, GivenRole{Role::Setup, Text::tr("no other column has the times")});
    }

    /// A list of predecessors and successors.
    void findPrecedences(KeyColumn& from) {
        const auto jobs = std::ranges::find_if(
            keys_, [&](const KeyColumn& other) { return other.role == Role::Job && match(from, other); });
        for (KeyColumn& to : keys_) {
            if (jobs == keys_.end() || to.table != from.table || to.role != Role::To) continue;
            give(from, Role::After, matches(*jobs));
            give(to, Role::Job, matches(*jobs));
        }
    }

    /// The table whose headings are the column's names.
    std::optional<std::size_t> tableHeadedBy(const KeyColumn& key) const {
        for (std::size_t t = 0; t < tables_.size() && !key.smallNumbers; ++t) {
            std::set<std::string> headings;
            for (const Table::Column& column : tables_[t].columns)
                headings.insert(folded(column.heading.name));
            if (t != key.table && liesWithin(key.names, headings)) return t;
        }
        return std::nullopt;
    }

    void inheritRole(KeyColumn& key) {
        using enum Role;
        const std::size_t t = key.table;
        const bool listsMachines = has(t, Machine) && !has(t, Job) && !has(t, Product) && !has(t, From);
        const bool open = !key.role || (key.role == Family && listsMachines);
        for (const KeyColumn& other : keys_) {
            if (!other.role || other.role == From || other.role == To || other.role == After ||
                !match(key, other))
                continue;
            // The work centres of a routing are the stages of a list of machines.
            const Role role =
                listsMachines && open && other.role == Machine && key.role != Machine ? Stage : *other.role;
            const bool mislabelled =
                (key.role == Product && role == Job && !has(t, Job) && !hasKey(other.table, Product)) ||
                (key.role == Machine && role == Resource && !has(t, Job) && !hasKey(t, Product) &&
                 !has(t, Stage));
            if (!(open || mislabelled) || has(t, role) || (role == Product && hasKey(t, Product)) ||
                (key.role == Family && role != Stage))
                continue;
            key.role = role;
            if (role != Product) give(key, role, matches(other));
            return;
        }
        const auto headed =
            key.role.value_or(Family) == Family && !has(t, Job) && !hasKey(t, Product) && !has(t, From)
                ? tableHeadedBy(key)
                : std::nullopt;
        if (headed && !(has(t, Stage) && has(t, Machine)))
            give(key, has(t, Stage) ? Machine : Stage,
                 Text::tr("its entries are headings of “%1”").arg(tables_[*headed].name));
    }

    bool hasKey(std::size_t t, Role role) const {
        return std::ranges::any_of(keys_,
                                   [&](const KeyColumn& key) { return key.table == t && key.role == role; });
    }

    bool listsRoutes(std::size_t t) const {
        return hasKey(t, Role::Stage) || hasKey(t, Role::Machine) || has(t, Role::Step);
    }

    bool isOrderList(std::size_t t) const {
        return has(t, Role::Job) ||
               ((has(t, Role::Due) || has(t, Role::Quantity)) && !listsRoutes(t) && timesOf(t).empty());
    }

    /// Whether the orders bring times that are surely their own.
    bool hasOwnTimes(std::size_t t) const {
        return std::ranges::any_of(timesOf(t), [&](std::size_t c) {
            const Table::Column& column = tables_[t].columns[c];
            return column.heading.role == Role::Time || kindOfLabel(column.label) == Role::Stage;
        });
    }

    void findProductsOf(KeyColumn& ordered) {
        const std::size_t t = ordered.table;
        const bool named = ordered.role == Role::Product;
        if (!isOrderList(t) || (listsRoutes(t) && hasOwnTimes(t)) ||
            (!named && (hasKey(t, Role::Product) || hasOwnTimes(t) ||
                        ordered.role.value_or(Role::Family) != Role::Family)))
            return;
        for (KeyColumn& key : keys_) {
            const bool routed = listsRoutes(key.table) || !timesOf(key.table).empty();
            const bool first =
                &key == &keys_.front() || (&key)[-1].table != key.table || listsRoutes(key.table);
            const bool open =
                key.role == Role::Product || (first && key.role.value_or(Role::Family) == Role::Family &&
                                              !hasKey(key.table, Role::Product));
            if (key.table == t || !open || isOrderList(key.table) || has(key.table, Role::From) ||
                !(routed || named))
                continue;
            // A table may have both a product's number and its name.
            const auto isRival = [&](const KeyColumn& other) {
                return other.table == key.table && &other != &key && match(ordered, other);
            };
            if (joined_[key.table].kind && has(key.table, Role::Product) &&
                roleAt(key.table, key.column) != Role::Product)
                continue;
            if (!match(ordered, key) &&
                !(named && key.role == Role::Product && routed && std::ranges::none_of(keys_, isRival)))
                continue;
            give(ordered, Role::Product, matches(key));
            describeProducts(key, matches(ordered));
            if (!joined_[t].kind) joined_[t].kind = TableKind::Jobs;
            hasProducts_ = true;
        }
    }

    void describeProducts(KeyColumn& key, Text evidence) {
        const std::size_t t = key.table;
        if (has(t, Role::From) || (has(t, Role::Resource) && has(t, Role::Stage) && timesOf(t).empty()))
            return;
        give(key, Role::Product, std::move(evidence));
        if (!joined_[t].kind) joined_[t].kind = listsRoutes(t) ? TableKind::Routings : TableKind::Products;
    }

    const std::vector<Table>& tables_;
    std::vector<JoinedTable>& joined_;
    std::vector<KeyColumn> keys_;
    bool hasProducts_ = false;
};

}  // namespace

void joinByValues(const std::vector<Table>& tables, std::vector<JoinedTable>& joined) {
    Joiner(tables, joined).run();
}

}  // namespace millrace
