#include <algorithm>
#include <numeric>
#include <set>

#include "core/base/strings.h"
#include "core/io/import/draft.h"

namespace millrace {
namespace {

/// "EAF" for "EAF-2"; the whole name if it does not end in a separator and a number or a letter.
std::string prefixOf(const std::string& machine) {
    const std::size_t cut = machine.find_last_of("-_ .#");
    if (cut == std::string::npos || cut == 0 || cut + 1 == machine.size()) return machine;
    const std::string rest = machine.substr(cut + 1);
    return parseNumber(rest) || rest.size() == 1 ? std::string(trimmed(machine.substr(0, cut))) : machine;
}

class OperationReader {
public:
    OperationReader(Draft& draft, const Table& table)
        : draft_(draft), table_(table), stagesGiven_(!draft.shop.stages.empty()) {}

    void run() {
        if (!table_.column(Role::Stage)) findStagesOfMachines();
        RepeatedName jobs;
        RepeatedName stages;
        for (const std::size_t row : table_.rows) {
            const std::string machine = draft_.cells.name(spot(row, Role::Machine));
            const std::string& job = jobs.next(draft_.cells.name(spot(row, Role::Job)));
            const std::string stageCell = draft_.cells.name(spot(row, Role::Stage));
            const std::string& stage =
                stages.next(table_.column(Role::Stage) ? stageCell : stageOfMachine_[machine]);
            if (job.empty() || stage.empty() || (machine.empty() && stageCell.empty())) {
                draft_.cells.report("empty-name", spot(row, Role::Job),
                                    Text::tr("An operation needs a job, and a stage or a machine."));
            } else {
                readRow(row, job, stage, machine);
            }
        }
        if (!stagesGiven_) orderStages();
    }

private:
    Draft::Spot spot(std::size_t row, Role role) const { return {table_, row, table_.column(role)}; }

    void findStagesOfMachines() {
        for (const Table& machines : draft_.tablesOf(TableKind::Machines)) {
            RepeatedName stages;
            for (const std::size_t row : machines.rows) {
                const std::string& stage =
                    stages.next(draft_.cells.name({machines, row, machines.column(Role::Stage)}));
                if (!stage.empty())
                    stageOfMachine_.emplace(
                        draft_.cells.name({machines, row, machines.column(Role::Machine)}), stage);
            }
        }
        std::set<std::string> unplaced;
        std::set<std::string> prefixes;
        for (const std::size_t row : table_.rows) {
            const std::string machine = nameInCell(spot(row, Role::Machine).cell().display());
            if (!stageOfMachine_.contains(machine) && unplaced.insert(machine).second)
                prefixes.insert(prefixOf(machine));
        }
        // "Machine 1" to "Machine 5" are five stages of a flow shop, not one stage with a choice of five.
        const bool byPrefix = prefixes.size() > 1 && prefixes.size() < unplaced.size();
        for (const std::string& machine : unplaced)
            stageOfMachine_[machine] = byPrefix ? prefixOf(machine) : machine;
        if (unplaced.empty()) return;
        draft_.notes.push_back(
            byPrefix
                ? Text::tr("A machine's stage is its name without the last number.")
                : Text::tr(
                      "Each machine is a stage of its own. Add a Stage column if some work in parallel."));
    }

    void readRow(std::size_t row, const std::string& jobName, const std::string& stageName,
                 const std::string& machine) {
        if (stageNames_.size() != draft_.shop.stages.size()) stageNames_ = namesOf(draft_.shop.stages);
        auto stage = findName(stageNames_, stageName);
        if (!stage)
            stage =
                stagesGiven_ ? draft_.stageAt(spot(row, Role::Stage), stageName) : draft_.addStage(stageName);
        const auto known = draft_.jobsByName.find(jobName);
        if (known == draft_.jobsByName.end() && stagesGiven_ && !draft_.tablesOf(TableKind::Jobs).empty()) {
            return draft_.cells.report("unknown-job", spot(row, Role::Job),
                                       Text::tr("The shop has no job “%1”.").arg(abridged(jobName)));
        }
        if (!stage) return;
        const std::size_t j = known != draft_.jobsByName.end() ? known->second : draft_.addJob(jobName);
        Job& job = draft_.shop.jobs[j];
        Operation& operation = job.operations[*stage];
        routes_[j].emplace_back(draft_.cells.number(spot(row, Role::Step)).value_or(0), *stage);

        if (const double time = draft_.workAt(spot(row, Role::Time)); time > 0) {
            double& target = machine.empty() ? operation.work : operation.times[machine];
            if (target != 0)
                draft_.cells.report(
                    "conflict", spot(row, Role::Time),
                    Text::tr("The job “%1” already has a time at “%2”. A job visits a stage once.")
                        .arg(job.name)
                        .arg(machine.empty() ? stageName : machine));
            target = time;
            if (!machine.empty()) addMachine(*stage, machine);
        }
        if (const auto setup = draft_.cells.duration(spot(row, Role::Setup))) {
            if (draft_.fixedSetups.emplace(std::pair(j, draft_.shop.stages[*stage].name), *setup)
                    .first->second != *setup) {
                draft_.cells.report(
                    "conflict", spot(row, Role::Setup),
                    Text::tr("The job “%1” has another value for this elsewhere.").arg(job.name));
            }
        }
        readOperationRules(draft_, table_, row, operation);
        if (operation.pieceTimes.contains(machine)) addMachine(*stage, machine);
        if (!job.product.empty()) draft_.listedOperations.emplace(j, draft_.shop.stages[*stage].name);
        if (const std::string family = draft_.cells.name(spot(row, Role::Family)); !family.empty()) {
            if (!stagesGiven_ && job.family.empty()) job.family = family;
            if (stagesGiven_ || family != job.family) operation.family = family;
        }
        readJobDetails(draft_, table_, row, j);
    }

    void addMachine(std::size_t stage, const std::string& name) {
        std::vector<Machine>& machines = draft_.shop.stages[stage].machines;
        if (std::ranges::count(machines, name, &Machine::name) == 0) machines.push_back({name});
        throwOnErrors(checkSize({.machinesPerStage = static_cast<double>(machines.size())}));
    }

    void orderStages() {
        Shop& shop = draft_.shop;
        std::vector<std::vector<std::size_t>> routes;
        for (auto& [job, route] : routes_) {
            std::ranges::stable_sort(route, {}, [](const auto& step) { return step.first; });
            routes.emplace_back();
            for (const auto& [step, stage] : route) routes.back().push_back(stage);
        }
        const std::vector<std::size_t> order = orderOfStages(draft_, table_, namesOf(shop.stages), routes);
        const auto rearrange = [&](auto& items) {
            auto old = std::move(items);
            items.clear();
            for (const std::size_t k : order) items.push_back(std::move(old[k]));
        };
        rearrange(shop.stages);
        for (Job& job : shop.jobs) rearrange(job.operations);
    }

    Draft& draft_;
    const Table& table_;
    bool stagesGiven_;
    std::vector<std::string> stageNames_;
    std::map<std::string, std::string> stageOfMachine_;
    std::map<std::size_t, std::vector<std::pair<double, std::size_t>>> routes_;  ///< By job: step and stage.
};

}  // namespace

std::vector<std::size_t> orderOfStages(Draft& draft, const Table& table,
                                       const std::vector<std::string>& stages,
                                       const std::vector<std::vector<std::size_t>>& routes) {
    std::vector<std::set<std::size_t>> before(stages.size());
    for (const std::vector<std::size_t>& route : routes) {
        std::vector<std::size_t> visited;
        for (const std::size_t stage : route) {
            if (std::ranges::count(visited, stage) > 0) continue;
            if (!visited.empty()) before[stage].insert(visited.back());
            visited.push_back(stage);
        }
    }
    std::vector<std::size_t> order;
    std::vector<std::size_t> left(stages.size());
    std::iota(left.begin(), left.end(), 0);
    while (!left.empty()) {
        const auto next = std::ranges::find_if(left, [&](std::size_t k) { return before[k].empty(); });
        if (next == left.end()) break;
        order.push_back(*next);
        for (auto& earlier : before) earlier.erase(*next);
        left.erase(next);
    }
    if (left.empty()) return order;
    std::vector<std::string> names;
    for (const std::size_t k : left) {
        names.push_back(stages[k]);
        order.push_back(k);
    }
    draft.cells.report(
        "not-a-flow-shop", table,
        Text::tr("The jobs do not agree on the order of these stages: %1. Sort each job's rows "
                 "in the order of work, or number them in a column “Step”.")
            .arg(joined(names)));
    return order;
}

void readOperationRules(Draft& draft, const Table& table, std::size_t row, Operation& operation) {
    const auto spot = [&](Role role) { return Draft::Spot{table, row, table.column(role)}; };
    CellReader& cells = draft.cells;
    const std::string machine = cells.name(spot(Role::Machine));
    if (const double time = cells.duration(spot(Role::PieceTime)).value_or(0); time > 0)
        (machine.empty() ? operation.pieceWork : operation.pieceTimes[machine]) = time;
    if (const auto setup = cells.duration(spot(Role::OwnSetup))) {
        (machine.empty() ? operation.setup : operation.setupTimes[machine]) = *setup;
        if (operation.setup != 0 && !operation.setupTimes.empty())
            cells.report("conflict", spot(Role::OwnSetup),
                         Text::tr("Give an own setup either for all machines or by machine, not both."));
    }
    if (const auto lot = cells.number(spot(Role::TransferLot))) operation.transferLot = lot;
    if (const auto wait = cells.duration(spot(Role::MaxWait))) operation.maxWait = wait;
    if (spot(Role::MaxWait).column && isDash(spot(Role::MaxWait).cell().text)) operation.maxWait = kAnyWait;
    if (const auto size = cells.number(spot(Role::Size))) operation.size = *size;
    if (const auto lag = cells.duration(spot(Role::Lag))) operation.lag = *lag;
    if (const auto pauses = cells.yesOrNo(spot(Role::Pauses))) operation.pauses = pauses;
    if (const std::string only = cells.name(spot(Role::OnlyOn)); !only.empty())
        operation.machines.push_back(only);
}

void readOperations(Draft& draft) {
    for (const Table& table : draft.tablesOf(TableKind::Operations)) {
        if (!draft.hasColumns(table, {Role::Job, table.column(Role::Machine) ? Role::Machine : Role::Stage}))
            continue;
        namingFile(table.sheet->file, [&] { OperationReader(draft, table).run(); });
    }
}

}  // namespace millrace
