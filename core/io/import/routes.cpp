#include "core/io/import/routes.h"

#include <algorithm>
#include <numeric>

#include "core/base/strings.h"
#include "core/io/import/route_places.h"
#include "core/shop/shop_size.h"

namespace millrace {
namespace {

std::vector<RouteRow> placeInGivenStages(Draft& draft, const Table& table,
                                         const std::vector<RouteStep>& steps) {
    const std::vector<std::string> names = namesOf(draft.shop.stages);
    std::vector<RouteRow> rows;
    for (const RouteStep& step : steps) {
        std::optional<std::size_t> stage = findName(names, step.stage);
        if (!stage)
            stage = draft.stageAt(
                {table, step.row, table.column(table.column(Role::Stage) ? Role::Stage : Role::Machine)},
                step.stage);
        if (!stage) continue;
        const auto passes = draft.passes.find(step.owner);
        if (passes == draft.passes.end()) rows.push_back({step.row, step.owner, 0, *stage, step.machine});
        for (std::size_t pass = 0; passes != draft.passes.end() && pass < passes->second.size(); ++pass) {
            if (passes->second[pass].contains(*stage))
                rows.push_back({step.row, step.owner, pass, *stage, step.machine});
        }
    }
    return rows;
}

/// Finds the stages, and an order of them that every route keeps.
class RouteTracer {
public:
    RouteTracer(Draft& draft, const Table& table, const std::vector<RouteStep>& steps)
        : draft_(draft), table_(table), steps_(steps) {}

    std::vector<RouteRow> run() && {
        findVisits();
        const std::vector<std::size_t> order = orderOfStages();
        std::vector<std::size_t> place(order.size());
        for (const std::size_t k : order) place[k] = draft_.addStage(names_[k]);
        std::vector<RouteRow> rows;
        for (std::size_t v = 0, pass = 0; v < visits_.size(); ++v) {
            const Visit& visit = visits_[v];
            pass = !follows(v) ? 0 : pass + (place[visit.stage] <= place[visits_[v - 1].stage] ? 1 : 0);
            for (const RouteStep* step : visit.steps)
                rows.push_back({step->row, step->owner, pass, place[visit.stage], step->machine});
        }
        for (const RouteRow& row : rows) {
            if (row.pass > 0) draft_.passes[row.owner].resize(row.pass + 1);
        }
        for (const RouteRow& row : rows) {
            if (draft_.passes.contains(row.owner)) draft_.passes[row.owner][row.pass].insert(row.stage);
        }
        if (!draft_.passes.empty() && draft_.options.returns)
            draft_.notes.push_back(
                Text::tr("Routes that are split into jobs that come one after another: %1 (--returns).")
                    .arg(draft_.passes.size()));
        return rows;
    }

private:
    /// One step of a route. It has a row for each machine that may do it.
    struct Visit {
        std::size_t stage;
        bool returns;
        std::vector<const RouteStep*> steps;
    };

    const std::string& ownerOf(std::size_t visit) const { return visits_[visit].steps.front()->owner; }
    bool follows(std::size_t visit) const { return visit > 0 && ownerOf(visit) == ownerOf(visit - 1); }

    std::size_t stageNamed(const std::string& name) {
        const std::size_t stage = findName(names_, name).value_or(names_.size());
        if (stage == names_.size()) names_.push_back(name);
        throwOnErrors(checkSize({.stages = static_cast<double>(names_.size())}));
        return stage;
    }

    void findVisits() {
        std::map<std::size_t, std::vector<std::size_t>> earlier;  // the owner's visits, by stage
        std::set<std::size_t> inPass;
        for (const RouteStep& step : steps_) {
            if (&step == steps_.data() || (&step)[-1].owner != step.owner) {
                earlier.clear();
                inPass.clear();
            }
            std::size_t stage = stageNamed(step.stage);
            std::vector<std::size_t>& before = earlier[stage];
            if (!before.empty() && belongsTo(step, visits_[before.back()])) {
                visits_[before.back()].steps.push_back(&step);
                continue;
            }
            if (!before.empty() && !draft_.options.returns && !asked_)
                askAboutReturn(step, visits_[before.back()]);
            if (draft_.options.returns == Returns::OwnStages)
                stage = stageNamed(nameOfPass(names_[stage], before.size()));
            const bool returns = !inPass.insert(stage).second;
            if (returns) inPass = {stage};
            before.push_back(visits_.size());
            visits_.push_back({stage, returns, {&step}});
        }
    }

    static bool isOtherMachine(const RouteStep& step, const Visit& visit) {
        return std::ranges::none_of(visit.steps,
                                    [&](const RouteStep* other) { return other->machine == step.machine; });
    }

    bool belongsTo(const RouteStep& step, const Visit& visit) const {
        const RouteStep* last = visit.steps.back();
        return (last + 1 == &step && last->number == step.number) ||
               (draft_.options.alikeNames == AlikeNames::Machines && isOtherMachine(step, visit));
    }

    void askAboutReturn(const RouteStep& step, const Visit& before) {
        asked_ = true;
        std::vector<Question::Answer> answers{
            {Text::tr("A second job that comes after the first"), {{"returns", "split"}}},
            {Text::tr("A further stage with machines of its own"), {{"returns", "own-stages"}}}};
        if (isOtherMachine(step, before))
            answers.push_back({Text::tr("Only another machine for the same step"), {{"alike", "machines"}}});
        draft_.cells.ask(
            "route-returns",
            {table_, step.row, table_.column(table_.column(Role::Stage) ? Role::Stage : Role::Machine)},
            Text::tr("“%1” visits “%2” more than once. What is the later visit?")
                .arg(step.owner)
                .arg(step.stage),
            std::move(answers), Severity::Warning);
    }

    /// Where the routes leave a choice, the stage seen first comes first.
    std::vector<std::size_t> orderOfStages() {
        std::vector<std::vector<std::vector<std::size_t>>> links(
            names_.size(), std::vector<std::vector<std::size_t>>(names_.size()));
        for (std::size_t v = 0; v < visits_.size(); ++v) {
            if (follows(v) && !visits_[v].returns) links[visits_[v - 1].stage][visits_[v].stage].push_back(v);
        }
        std::vector<std::size_t> left(names_.size());
        std::iota(left.begin(), left.end(), 0);
        const auto against = [&](std::size_t stage) {
            return std::accumulate(
                left.begin(), left.end(), std::size_t{0},
                [&](std::size_t sum, std::size_t k) { return sum + links[k][stage].size(); });
        };
        std::vector<std::size_t> order;
        std::vector<std::size_t> crossing;
        while (!left.empty()) {
            const auto next = std::ranges::min_element(left, {}, against);
            for (const std::size_t k : left)
                crossing.insert(crossing.end(), links[k][*next].begin(), links[k][*next].end());
            order.push_back(*next);
            left.erase(next);
        }
        if (!crossing.empty() && draft_.options.returns != Returns::Split) reportCrossing(crossing, order);
        return order;
    }

    void reportCrossing(const std::vector<std::size_t>& crossing, const std::vector<std::size_t>& order) {
        std::set<std::string> owners;
        for (const std::size_t v : crossing) owners.insert(ownerOf(v));
        std::vector<std::string> stages;
        stages.reserve(order.size());
        for (const std::size_t k : order) stages.push_back(names_[k]);
        const std::size_t v = crossing.front();
        std::set<std::string> keepers;
        for (std::size_t other = 0; other < visits_.size(); ++other) {
            if (follows(other) && visits_[other - 1].stage == visits_[v].stage &&
                !owners.contains(ownerOf(other)))
                keepers.insert(ownerOf(other));
        }
        const auto list = [](const std::set<std::string>& names) {
            return abridged(joined({names.begin(), names.end()}), 200);
        };
        const Text others =
            keepers.empty() ? Text() : Text::tr("The route of %1 keeps it.").arg(list(keepers));
        draft_.cells.ask(
            "not-a-flow-shop", &table_,
            Text::join(
                {Text::tr(
                     "The routes cross, so this is a job shop. The route of %1 goes against the order %2.")
                     .arg(list(owners))
                     .arg(abridged(joined(stages, " → "), 300)),
                 others,
                 Text::tr("“%1” goes from “%2” back to “%3”. If the rows are only out of order, sort them or "
                          "number them in a column “Step”.")
                     .arg(ownerOf(v))
                     .arg(names_[visits_[v - 1].stage])
                     .arg(names_[visits_[v].stage])},
                " "),
            {{Text::tr("Split such routes into jobs that come one after another"), {{"returns", "split"}}}},
            Severity::Error);
    }

    Draft& draft_;
    const Table& table_;
    const std::vector<RouteStep>& steps_;
    std::vector<std::string> names_;
    std::vector<Visit> visits_;
    bool asked_ = false;
};

}  // namespace

std::vector<RouteRow> traceRoutes(Draft& draft, const Table& table, Role owner) {
    const std::vector<RouteStep> steps = readRouteSteps(draft, table, owner);
    return draft.shop.stages.empty() ? RouteTracer(draft, table, steps).run()
                                     : placeInGivenStages(draft, table, steps);
}

std::string nameOfPass(const std::string& owner, std::size_t pass) {
    return pass == 0 ? owner : owner + " (" + std::to_string(pass + 1) + ')';
}

void chainPasses(Draft& draft) {
    std::vector<Job>& jobs = draft.shop.jobs;
    std::map<std::string, std::string> lastPass;
    for (std::size_t j = 0; j < jobs.size(); ++j) {
        const auto passes = draft.passes.find(jobs[j].product.empty() ? jobs[j].name : jobs[j].product);
        if (passes != draft.passes.end())
            lastPass[jobs[j].name] = nameOfPass(jobs[j].name, passes->second.size() - 1);
    }
    for (Job& job : jobs) {
        for (std::string& other : job.after) other = lastPass.contains(other) ? lastPass.at(other) : other;
    }
    for (const auto& [name, last] : lastPass) {
        const std::size_t first = draft.jobsByName.at(name);
        for (std::size_t pass = 1, before = first;
             jobs[before].name != last && draft.jobsByName.contains(nameOfPass(name, pass)); ++pass) {
            const std::size_t j = draft.jobsByName.at(nameOfPass(name, pass));
            Job& job = jobs[j];
            if (job.family.empty() || !job.product.empty())
                job.family = jobs[first].family.empty() ? name : jobs[first].family;
            job.due = std::exchange(jobs[before].due, std::nullopt);
            job.weight = jobs[first].weight;
            job.attributes = jobs[first].attributes;
            job.details = jobs[first].details;
            job.after = {jobs[before].name};
            if (draft.quantities.contains(first)) draft.quantities[j] = draft.quantities.at(first);
            before = j;
        }
    }
}

}  // namespace millrace
