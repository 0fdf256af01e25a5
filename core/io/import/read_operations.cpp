#include "core/base/strings.h"
#include "core/io/import/read_operation.h"

namespace millrace {
namespace {

void readOperationTable(Draft& draft, const Table& table) {
    const bool stagesGiven = !draft.shop.stages.empty();
    std::vector<std::pair<RouteRow, std::size_t>> untimed;
    for (const RouteRow& route : traceRoutes(draft, table, Role::Job)) {
        const auto jobNamed = [&](const std::string& name) {
            return draft.jobsByName.contains(name) ? draft.jobsByName.at(name) : draft.addJob(name);
        };
        if (!draft.jobsByName.contains(route.owner) && stagesGiven &&
            !draft.tablesOf(TableKind::Jobs).empty()) {
            draft.cells.report("unknown-job", {table, route.row, table.column(Role::Job)},
                               Text::tr("The shop has no job “%1”.").arg(abridged(route.owner)));
            continue;
        }
        readJobDetails(draft, table, route.row, jobNamed(route.owner));
        const std::size_t j = jobNamed(nameOfPass(route.owner, route.pass));
        Job& job = draft.shop.jobs[j];
        Operation& operation = job.operations[route.stage];
        readRouteRow(draft, table, route, operation, j);
        if (operation.skipped()) untimed.emplace_back(route, j);
        if (!job.product.empty()) draft.listedOperations.emplace(j, route.stage);
        if (const std::string family = draft.cells.name({table, route.row, table.column(Role::Family)});
            !family.empty()) {
            if (!stagesGiven && job.family.empty()) job.family = family;
            if (stagesGiven || family != job.family) operation.family = family;
        }
    }
    std::erase_if(untimed, [&](const auto& entry) {
        return stagesGiven || !draft.shop.jobs[entry.second].operations[entry.first.stage].skipped();
    });
    for (const auto& [route, j] : untimed)
        fillFromRates(draft, table, route, draft.shop.jobs[j].operations[route.stage]);
}

}  // namespace

void readOperations(Draft& draft) {
    for (const Table& table : draft.tablesOf(TableKind::Operations)) {
        if (draft.hasColumns(table, {Role::Job, table.column(Role::Machine) ? Role::Machine : Role::Stage}))
            namingFile(table.sheet->file, [&] { readOperationTable(draft, table); });
    }
}

}  // namespace millrace
