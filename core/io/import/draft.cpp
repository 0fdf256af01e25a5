#include "core/io/import/draft.h"

#include <algorithm>
#include <cmath>

#include "core/base/strings.h"
#include "core/shop/limits.h"

namespace millrace {

std::vector<std::reference_wrapper<const Table>> Draft::tablesOf(TableKind kind) const {
    std::vector<std::reference_wrapper<const Table>> found;
    for (const Table& table : tables) {
        if (table.kind == kind) found.emplace_back(table);
    }
    return found;
}

bool Draft::hasColumns(const Table& table, std::initializer_list<Role> roles) {
    bool all = true;
    for (const Role role : roles) {
        if (table.column(role)) continue;
        cells.report(
            "missing-column", table,
            Text::tr(
                "The table needs a column “%1”. Give one that heading, or that role (--column HEADING=%2).")
                .arg(nameOf(role))
                .arg(kRoles[role]));
        all = false;
    }
    return all;
}

bool Draft::keepsQuantities() const {
    return options.productsElsewhere || std::ranges::any_of(tables, [](const Table& table) {
               return table.column(Role::PieceTime) || table.column(Role::Product);
           });
}

void Draft::readTexts(const Table& table, std::size_t row, Role role, Texts& texts) {
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const Spot spot{table, row, c};
        if (table.columns[c].role == role && !spot.blank())
            texts[table.columns[c].heading.name] = cells.name(spot);
    }
}

double Draft::workAt(const Spot& spot) {
    const double time = cells.duration(spot).value_or(0);
    if (time == 0 || options.perPiece ||
        spot.table.columns[*spot.column].heading.measure == Heading::Measure::Job)
        return time;
    const auto quantity = cells.number({spot.table, spot.row, spot.table.column(Role::Quantity)});
    if (!quantity)
        cells.report("missing-value", spot,
                     Text::tr("The heading says that this is for one piece, but there is no quantity beside "
                              "it. If that is in another table, say so (--per-piece)."));
    return time * quantity.value_or(0);
}

std::optional<int> Draft::countAt(const Spot& spot) {
    const std::optional<double> number = cells.number(spot);
    if (!number) return std::nullopt;
    if (*number == std::floor(*number) && *number <= limits::kCount) return static_cast<int>(*number);
    cells.report("not-a-number", spot,
                 Text::tr("%1 is not a whole number up to %2.").arg(*number).arg(limits::kCount));
    return std::nullopt;
}

std::size_t Draft::addStage(const std::string& name) {
    throwOnErrors(checkSize({.stages = static_cast<double>(shop.stages.size() + 1)}));
    shop.stages.push_back({name});
    for (Job& job : shop.jobs) job.operations.emplace_back();
    for (Product& product : shop.products) product.operations.emplace_back();
    return shop.stages.size() - 1;
}

std::size_t Draft::addJob(const std::string& name) {
    throwOnErrors(checkSize({.jobs = static_cast<double>(shop.jobs.size() + 1)}));
    jobsByName.emplace(name, shop.jobs.size());
    shop.jobs.push_back({name, std::vector<Operation>(shop.stages.size())});
    return shop.jobs.size() - 1;
}

std::optional<std::size_t> Draft::stageAt(const Spot& spot, const std::string& name) {
    const auto names = namesOf(shop.stages);
    const auto stage = findName(names, name);
    if (!stage)
        cells.report("unknown-stage", spot,
                     Text::tr("No job has a stage “%1”. The stages are: %2.")
                         .arg(abridged(name))
                         .arg(abridged(joined(names), 300)));
    return stage;
}

std::optional<std::size_t> findName(const std::vector<std::string>& names, const std::string& name) {
    if (const auto exact = std::ranges::find(names, name); exact != names.end()) return exact - names.begin();
    const std::string key = spellingOf(name);
    if (std::ranges::count(names, key, spellingOf) != 1) return std::nullopt;
    return std::ranges::find(names, key, spellingOf) - names.begin();
}

}  // namespace millrace
