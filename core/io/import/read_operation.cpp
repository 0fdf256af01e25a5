#include "core/io/import/read_operation.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/io/import/spelling.h"

namespace millrace {
namespace {

void readOwnSetup(Draft& draft, const Draft::Spot& spot, const std::string& machine, Operation& operation) {
    const auto setup = draft.cells.duration(spot);
    if (!setup) return;
    const double before =
        std::exchange(machine.empty() ? operation.setup : operation.setupTimes[machine], *setup);
    if (operation.setup != 0 && !operation.setupTimes.empty()) {
        draft.cells.report("conflict", spot,
                           Text::tr("Give an own setup either for all machines or by machine, not both."));
    } else if (before != 0 && before != *setup) {
        draft.cells.report("conflict", spot, Text::tr("Another row gives this operation another setup."));
    }
}

}  // namespace

bool readTime(Draft& draft, const Draft::Spot& spot, const std::string& machine, Operation& operation,
              std::optional<std::pair<std::size_t, std::size_t>> jobAndStage) {
    double time = draft.cells.duration(spot).value_or(0);
    if (time <= 0) return true;
    const bool explicitly = spot.table.columns[*spot.column].role == Role::PieceTime;
    const double base =
        draft.cells.number({spot.table, spot.row, spot.table.column(Role::BaseQuantity)}).value_or(0);
    const bool fixedPart = spot.table.column(Role::PieceTime) && !explicitly;
    const bool forPiece = explicitly || CellReader::measureAt(spot).measure != Heading::Measure::Job ||
                          (!fixedPart && (base > 0 || draft.options.perPiece));
    if (forPiece && base > 0) time /= base;
    const bool multiplied = forPiece && !explicitly && jobAndStage;
    if (multiplied)
        draft.pieceTimes.emplace(std::tuple(jobAndStage->first, jobAndStage->second, machine), spot);
    double& target = forPiece && !multiplied
                         ? (machine.empty() ? operation.pieceWork : operation.pieceTimes[machine])
                         : (machine.empty() ? operation.work : operation.times[machine]);
    const double before = std::exchange(target, time);
    return before == 0 || (before == time && !jobAndStage);
}

void readRule(Draft& draft, const Draft::Spot& spot, const std::string& machine, Operation& operation) {
    CellReader& cells = draft.cells;
    const Role role = spot.table.columns[*spot.column].role;
    if (role == Role::MaxWait && isDash(spot.cell().text)) operation.maxWait = kAnyWait;
    if (spot.blank()) return;
    switch (role) {
        case Role::Setup:
        case Role::OwnSetup: return readOwnSetup(draft, spot, machine, operation);
        case Role::TransferLot: operation.transferLot = cells.number(spot); return;
        case Role::MaxWait: operation.maxWait = cells.duration(spot); return;
        case Role::Size: operation.size = cells.number(spot).value_or(1); return;
        case Role::Lag: operation.lag = cells.duration(spot).value_or(0); return;
        case Role::Pauses: operation.pauses = cells.yesOrNo(spot); return;
        case Role::NoPauses: operation.pauses = !cells.yesOrNo(spot).value_or(false); return;
        case Role::OnlyOn: operation.machines.push_back(cells.name(spot)); return;
        case Role::Resource:
            return addNeeds(draft, spot, operation.needs ? *operation.needs : operation.needs.emplace());
        default: return;
    }
}

void readRouteRow(Draft& draft, const Table& table, const RouteRow& route, Operation& operation,
                  std::optional<std::size_t> job) {
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const Draft::Spot spot{table, route.row, c};
        const Role role = table.columns[c].role;
        readRule(draft, spot, route.machine, operation);
        if (job && role == Role::Setup && !spot.blank()) draft.fixedSetups.emplace(*job, route.stage);
        if ((role != Role::Time && role != Role::PieceTime) ||
            readTime(draft, spot, route.machine, operation,
                     job ? std::optional(std::pair(*job, route.stage)) : std::nullopt))
            continue;
        draft.cells.report(
            "conflict", spot,
            Text::tr("“%1” already has a time at “%2”. If it goes there twice, number its rows in a column "
                     "“Step”.")
                .arg(route.owner)
                .arg(route.machine.empty() ? draft.shop.stages[route.stage].name : route.machine));
    }
    if (operation.times.contains(route.machine) || operation.pieceTimes.contains(route.machine) ||
        !draft.exported)
        draft.addMachine(route.stage, route.machine);
}

void fillFromRates(Draft& draft, const Table& table, const RouteRow& route, Operation& operation) {
    const std::string& stage = draft.shop.stages[route.stage].name;
    for (const ListedMachine& listed : draft.listedMachines) {
        const bool isStage = listed.stage.empty() && listed.name == stage && route.machine.empty();
        const bool fits = route.machine.empty() ? listed.stage == stage : listed.name == route.machine;
        if (listed.pieceTime && (isStage || fits))
            (isStage || listed.name.empty() ? operation.pieceWork : operation.pieceTimes[listed.name]) =
                *listed.pieceTime;
    }
    const Draft::Spot time{table, route.row,
                           table.column(table.column(Role::Time) ? Role::Time : Role::PieceTime)};
    if (operation.skipped() && !draft.exported &&
        (time.cell().empty() || operation.setup > 0 || !operation.setupTimes.empty()))
        draft.cells.report(
            "missing-value", time,
            Text::tr("“%1” has no time at “%2”, so it skips that stage.").arg(route.owner).arg(stage),
            Severity::Warning);
}

void addNeeds(Draft& draft, const Draft::Spot& spot, NeedList& needs) {
    std::string list = draft.cells.name(spot);
    std::ranges::replace(list, '+', ';');
    for (const std::string_view part : split(list, ';')) {
        const std::string name(trimmed(part));
        if (name.empty() || among("none no keine ninguno", folded(name)) ||
            std::ranges::count(needs, name, &Need::resource) > 0)
            continue;
        constexpr std::string_view kSetters =
            "setter setters setup changeover einrichter ruster preparador ajustador";
        const bool sets =
            mentions(name, kSetters) || mentions(spot.table.columns[*spot.column].label, kSetters);
        needs.push_back(
            {name, 1, draft.options.crewsDuring.value_or(sets ? Need::During::Setup : Need::During::Both)});
        draft.namedCrews.emplace(name, spot);
    }
}

}  // namespace millrace
