#include "core/io/import/route_places.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/io/import/choice_keys.h"
#include "core/io/import/contents.h"
#include "core/io/import/spelling.h"

namespace millrace {
namespace {

/// 10 for "10" and for "OP-010".
std::optional<double> stepNumberAt(Draft& draft, const Draft::Spot& spot) {
    const std::string& text = spot.cell().text;
    const std::size_t digits = text.find_last_not_of("0123456789") + 1;
    if (spot.cell().kind == Cell::Kind::Text && !holdsAmount(spot.cell()) && digits < text.size())
        return parseNumber(text.substr(digits));
    return draft.cells.number(spot);
}

/// "EAF" for "EAF-2", but "M2" stays whole.
std::string prefixOf(const std::string& machine) {
    const std::string stem = stemOf(machine);
    return stem.size() < machine.size() &&
                   std::string_view("-_ .#").find(machine[stem.size()]) != std::string_view::npos
               ? stem
               : machine;
}

/// Gives each step its stage, where the table names only machines.
class StagePlacer {
public:
    StagePlacer(Draft& draft, const Table& table, std::vector<RouteStep>& steps)
        : draft_(draft), table_(table), steps_(steps), alike_(draft.options.alikeNames) {}

    void run() {
        const bool onlyStages = !table_.column(Role::Machine);
        const std::set<std::string> pooled =
            onlyStages && alike_ != AlikeNames::Stages ? placesThatShareAStep() : std::set<std::string>();
        if (!pooled.empty())
            askAboutAlike(Text::tr("Rows of one route have the same step number but different places, such "
                                   "as “%1”. Are those a choice of machines for one step?")
                              .arg(*pooled.begin()));
        for (RouteStep& step : steps_) {
            const bool listed = draft_.listsStage(step.stage);
            const bool numbered =
                alike_ == AlikeNames::Machines && !listed && stemOf(step.stage) != step.stage;
            if (onlyStages && (pooled.contains(step.stage) || numbered ||
                               (!listed && !draft_.listedStageOf(step.stage).empty())))
                step.machine = std::exchange(step.stage, {});
            // "Milling" and "Turning" are what is done. The table of machines says where.
            if (!listed && !draft_.listedStageOf(step.machine).empty()) step.stage.clear();
            if (step.stage.empty()) placeByOtherTables(step, pooled.contains(step.machine));
        }
        placeByNames();
        if (table_.column(Role::Stage) && !onlyStages) askAboutSharedMachines();
    }

private:
    static bool sameStep(const RouteStep& a, const RouteStep& b) {
        return a.owner == b.owner && a.number && a.number == b.number;
    }

    std::set<std::string> placesThatShareAStep() const {
        std::set<std::string> places;
        for (std::size_t i = 1; i < steps_.size(); ++i) {
            const bool placed = !draft_.listedStageOf(steps_[i].stage).empty();
            if (sameStep(steps_[i - 1], steps_[i]) && steps_[i - 1].stage != steps_[i].stage && !placed)
                places.insert({steps_[i - 1].stage, steps_[i].stage});
        }
        return places;
    }

    void askAboutAlike(Text what) { draft_.askAboutAlike(&table_, std::move(what), AlikeNames::Machines); }

    void placeByOtherTables(RouteStep& step, bool pooled) const {
        step.stage = draft_.listedStageOf(step.machine);
        for (const Stage& stage : draft_.shop.stages) {
            if (step.stage.empty() && std::ranges::count(stage.machines, step.machine, &Machine::name) > 0)
                step.stage = stage.name;
        }
        const bool isStage = draft_.listsStage(step.machine) ||
                             std::ranges::count(draft_.shop.stages, step.machine, &Stage::name) > 0;
        if (step.stage.empty() && isStage && !pooled) step.stage = std::exchange(step.machine, {});
        if (step.stage.empty() && draft_.shop.stages.size() == 1) step.stage = draft_.shop.stages[0].name;
    }

    /// A line does all the work on an order, so a table of lines offers a choice.
    bool offersLines() const {
        const auto machines = table_.column(Role::Machine);
        const auto isLine = [](const RouteStep& step) { return meansLine(stemOf(step.machine)); };
        return machines && !table_.column(Role::Step) &&
               (meansLine(table_.columns[*machines].label) || std::ranges::all_of(steps_, isLine));
    }

    /// The groups of which some route visits two members as different steps.
    std::set<std::string> visitedTwice(const std::map<std::string, std::string>& groups) const {
        std::set<std::string> twice;
        std::map<std::pair<std::string, std::string>, const RouteStep*> last;
        for (const RouteStep& step : steps_) {
            if (!step.stage.empty()) continue;
            const std::string& group = groups.at(step.machine);
            const RouteStep* before = std::exchange(last[{step.owner, group}], &step);
            if (before != nullptr && before->machine != step.machine &&
                (before + 1 != &step || before->number != step.number))
                twice.insert(group);
        }
        return twice;
    }

    void placeByNames() {
        const auto unplaced = std::ranges::find(steps_, "", &RouteStep::stage);
        const auto isOther = [&](const RouteStep& step) {
            return step.stage.empty() && step.machine != unplaced->machine;
        };
        if (!alike_ && unplaced != steps_.end() && offersLines() && std::ranges::any_of(steps_, isOther)) {
            askAboutAlike(
                Text::tr("The table gives times on %1, and no steps. Does an order need one of them, or all?")
                    .arg(sampleOf(table_, *table_.column(Role::Machine))));
            alike_ = AlikeNames::Machines;
        }
        std::map<std::string, std::string> groups;
        std::set<std::string> prefixes;
        for (const RouteStep& step : steps_) {
            if (step.stage.empty())
                prefixes.insert(groups[step.machine] = alike_ == AlikeNames::Machines
                                                           ? stemOf(step.machine)
                                                           : prefixOf(step.machine));
        }
        if (groups.empty()) return;
        if (alike_ == AlikeNames::Machines && offersLines()) {
            for (auto& [machine, group] : groups)
                group = prefixes.size() == 1 ? group : table_.columns[*table_.column(Role::Machine)].label;
        }
        // "Machine 1" to "Machine 5" are five stages of a flow shop, not one stage with a choice of five.
        const bool byPrefix =
            alike_ ? alike_ == AlikeNames::Machines : prefixes.size() > 1 && prefixes.size() < groups.size();
        const std::set<std::string> twice = alike_ ? std::set<std::string>() : visitedTwice(groups);
        for (auto& [machine, group] : groups) {
            if (!byPrefix || twice.contains(group)) group = machine;
        }
        if (alike_ != AlikeNames::Stages) joinGroupsOfOneStep(groups);
        if (byPrefix && !alike_ && !table_.column(Role::Step)) askIfTimesDiffer(groups);
        for (RouteStep& step : steps_) {
            if (step.stage.empty()) step.stage = groups.at(step.machine);
        }
        const bool grouped =
            std::ranges::any_of(groups, [](const auto& entry) { return entry.first != entry.second; });
        draft_.notes.push_back(
            grouped
                ? Text::tr("Machines with the same step number, or with names that differ only in a number, "
                           "form one stage (--alike).")
                : Text::tr(
                      "Each machine is a stage of its own. Add a Stage column if some work in parallel."));
    }

    void joinGroupsOfOneStep(std::map<std::string, std::string>& groups) const {
        for (std::size_t i = 1; i < steps_.size(); ++i) {
            if (!steps_[i].stage.empty() || !steps_[i - 1].stage.empty() ||
                !sameStep(steps_[i - 1], steps_[i]))
                continue;
            const std::string a = groups.at(steps_[i - 1].machine);
            const std::string b = groups.at(steps_[i].machine);
            if (a == b) continue;
            const bool stemIsFree = std::ranges::none_of(groups, [&](const auto& entry) {
                return entry.second == stemOf(a) && entry.second != a && entry.second != b;
            });
            const std::string name =
                stemOf(a) == stemOf(b) && stemIsFree ? stemOf(a) : abridged(a + " / " + b, 200);
            for (auto& [machine, group] : groups) group = group == a || group == b ? name : group;
        }
    }

    /// Machines that do the same work take about the same time for it.
    void askIfTimesDiffer(const std::map<std::string, std::string>& groups) {
        const auto times = table_.column(Role::Time);
        std::size_t pairs = 0;
        std::vector<std::size_t> unlike;
        for (std::size_t i = 1; i < steps_.size() && times; ++i) {
            const RouteStep& a = steps_[i - 1];
            const RouteStep& b = steps_[i];
            if (a.owner != b.owner || !a.stage.empty() || !b.stage.empty() ||
                groups.at(a.machine) != groups.at(b.machine))
                continue;
            const double first = valueOf(table_.grid.at(a.row, *times));
            const double second = valueOf(table_.grid.at(b.row, *times));
            ++pairs;
            if (std::max(first, second) > 1.4 * std::min(first, second)) unlike.push_back(i);
        }
        if (2 * unlike.size() <= pairs) return;
        const RouteStep& step = steps_[unlike.front()];
        askAboutAlike(
            Text::tr("“%1” has very different times on “%2” and “%3”. Does it need one of them, or both?")
                .arg(step.owner)
                .arg((&step)[-1].machine)
                .arg(step.machine));
    }

    /// Each stage has its own machines, so a name under two stages would double a real machine.
    void askAboutSharedMachines() {
        std::map<std::string, std::set<std::string>> stagesOf;
        std::set<std::string> all;
        for (const RouteStep& step : steps_)
            stagesOf[step.machine].insert(*all.insert(spellingOf(step.stage)).first);
        const auto isEverywhere = [&](const auto& entry) { return entry.second.size() == all.size(); };
        const bool numbersRestart = std::ranges::any_of(stagesOf, isEverywhere);
        std::map<std::string, std::string> stages;
        for (const RouteStep& step : steps_) {
            const std::string stem = folded(stemOf(step.machine));
            const bool merelyNumbered =
                numbersRestart && (stem.size() < 2 || roleOfWord(stem) == Role::Machine || parseNumber(stem));
            const std::string& other = stages.emplace(step.machine, step.stage).first->second;
            if (step.machine.empty() || merelyNumbered || spellingOf(other) == spellingOf(step.stage) ||
                draft_.listsStage(step.stage))
                continue;
            return draft_.cells.ask(
                "shared-machine", &table_,
                Text::tr("The machine “%1” stands under both “%2” and “%3”. Is it the same machine?")
                    .arg(step.machine)
                    .arg(other)
                    .arg(step.stage),
                {CellReader::accepting("shared-machine", Text::tr("No, each stage has its own")),
                 {Text::tr("Yes, take the stages from the machines"),
                  roleAnswer(draft_.tables, table_, *table_.column(Role::Stage), Role::Ignored).choices}});
        }
    }

    Draft& draft_;
    const Table& table_;
    std::vector<RouteStep>& steps_;
    std::optional<AlikeNames> alike_;
};

}  // namespace

std::vector<RouteStep> readRouteSteps(Draft& draft, const Table& table, Role owner) {
    std::vector<RouteStep> steps;
    std::map<std::string, std::size_t> firstSeen;
    RepeatedName owners;
    RepeatedName stages;
    for (const std::size_t row : table.rows) {
        const auto spot = [&](Role role) { return Draft::Spot{table, row, table.column(role)}; };
        const std::string stage = draft.cells.name(spot(Role::Stage));
        RouteStep step{row, owners.next(draft.cells.name(spot(owner))), stepNumberAt(draft, spot(Role::Step)),
                       stages.next(stage), draft.cells.name(spot(Role::Machine))};
        if (step.owner.empty() ||
            (step.machine.empty() && stage.empty() && (owner == Role::Job || step.stage.empty())) ||
            (table.column(Role::Stage) && step.stage.empty())) {
            draft.cells.report("empty-name", spot(owner),
                               owner == Role::Job
                                   ? Text::tr("An operation needs a job, and a stage or a machine.")
                                   : Text::tr("An operation needs a product and a stage."));
            continue;
        }
        // A merged cell leaves the number out of the rows of further machines.
        if (!step.number && !steps.empty() && steps.back().owner == step.owner)
            step.number = steps.back().number;
        firstSeen.emplace(step.owner, firstSeen.size());
        steps.push_back(std::move(step));
    }
    std::ranges::stable_sort(
        steps, {}, [&](const RouteStep& step) { return std::pair(firstSeen.at(step.owner), step.number); });
    if (!draft.exported) StagePlacer(draft, table, steps).run();
    return steps;
}

}  // namespace millrace
