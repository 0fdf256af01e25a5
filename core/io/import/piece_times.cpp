#include <algorithm>

#include "core/io/import/draft.h"

namespace millrace {

void applyQuantities(Draft& draft) {
    const bool counted = std::ranges::any_of(
        draft.tables, [](const Table& table) { return table.column(Role::Quantity).has_value(); });
    if (draft.options.perPiece && !counted)
        throw InputError("missing-column", {},
                         Text::tr("Times a piece need a Quantity column, and there is none."));
    std::set<std::size_t> multiplied;
    for (const auto& [where, spot] : draft.pieceTimes) {
        const auto& [j, k, machine] = where;
        Job& job = draft.shop.jobs[j];
        if (multiplied.insert(j).second && !draft.quantities.contains(j))
            draft.cells.report(
                "missing-value", spot,
                Text::tr("This time is for one piece, but the job “%1” has no quantity.").arg(job.name));
        Operation& operation = job.operations[k];
        (machine.empty() ? operation.work : operation.times[machine]) *= draft.quantities[j];
        if (draft.quantities[j] == 0) operation.times.clear();
    }
    for (const auto& [j, quantity] : draft.quantities) {
        Job& job = draft.shop.jobs[j];
        if ((draft.keepsQuantities() || !multiplied.contains(j)) && (quantity > 0 || !job.product.empty()))
            job.quantity = quantity;
    }
    if (!multiplied.empty())
        draft.notes.push_back(Text::tr("Times are for one piece, and are multiplied by the quantity."));
    const auto byPiece = [](const Operation& operation) {
        return operation.pieceWork != 0 || !operation.pieceTimes.empty();
    };
    for (std::size_t j = 0; j < draft.shop.jobs.size() && !draft.exported; ++j) {
        const Job& job = draft.shop.jobs[j];
        if (draft.quantities.contains(j) || std::ranges::none_of(job.operations, byPiece)) continue;
        return draft.cells.ask(
            "no-quantity", nullptr,
            Text::tr("Times are for one piece, but “%1” has no quantity. Give the orders a column Quantity.")
                .arg(job.name),
            {CellReader::accepting("no-quantity", Text::tr("Such an order is for one piece"))});
    }
}

void foldOwnSetups(Draft& draft) {
    Shop& shop = draft.shop;
    const auto divides = [&](const Stage& stage) {
        return draft.options.speedDividesSetups == false &&
               std::ranges::any_of(stage.machines, [](const Machine& machine) { return machine.speed != 1; });
    };
    const bool overlaps = std::ranges::any_of(
        draft.tables, [](const Table& table) { return table.column(Role::TransferLot).has_value(); });
    const bool matters = draft.options.ownSetupsApart || usesCouplings(shop) || setsPauses(shop) ||
                         overlaps || !shop.products.empty() ||
                         shop.setupTiming != SetupTiming::AfterArrival ||
                         std::ranges::any_of(shop.stages, divides);
    for (const auto& [j, k] : draft.fixedSetups) {
        Operation& operation = shop.jobs[j].operations[k];
        if (matters && !operation.skipped()) continue;
        const double forAll = std::exchange(operation.setup, 0);
        if (operation.work > 0 || operation.pieceWork > 0) operation.work += forAll;
        for (const auto& [machine, time] : operation.pieceTimes) operation.times.emplace(machine, 0);
        for (auto& [machine, time] : operation.times) time += forAll + operation.setupTimes[machine];
        operation.setupTimes.clear();
    }
    if (!draft.fixedSetups.empty() && !matters)
        draft.notes.push_back(
            Text::tr("A job's own setup does not depend on the job before, so it is added to its time."));
}

}  // namespace millrace
