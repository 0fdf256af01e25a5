#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/shop/findings.h"
#include "core/shop/limits.h"
#include "core/shop/precedence.h"

namespace millrace {
namespace {

class CouplingValidator {
public:
    CouplingValidator(const Shop& shop, Findings& findings)
        : shop_(shop),
          findings_(findings),
          resources_(shop.resources),
          products_(shop.products),
          jobs_(shop.jobs) {}

    void run() {
        for (std::size_t r = 0; r < shop_.resources.size(); ++r) {
            const Resource& resource = shop_.resources[r];
            findings_.checkName(resource.name, r, resources_, {.field = Field::Name, .resource = r});
            checkCount(resource.count, 1, {.field = Field::Count, .resource = r});
            findings_.checkCalendarOf(resource.calendar, {.resource = r});
        }
        for (std::size_t k = 0; k < shop_.stages.size(); ++k) {
            checkStage(k);
            for (std::size_t p = 0; p < shop_.products.size(); ++p)
                checkOperation(shop_.products[p].operations[k], {.stage = k, .product = p});
        }
        for (std::size_t j = 0; j < shop_.jobs.size(); ++j) checkJob(j);
        checkCircles();
    }

private:
    void checkCount(int count, int least, const Place& place) {
        if (count < least || count > limits::kCount)
            findings_.report(
                "bad-count", place,
                Text::tr("%1 is not between %2 and %3.").arg(count).arg(least).arg(limits::kCount));
    }

    void checkPositive(double amount, const Place& place) {
        findings_.checkAmount(amount, place);
        if (amount == 0) findings_.report("zero-size", place, Text::tr("It must be more than 0."));
    }

    void checkWait(double wait, const Place& place) {
        if (wait != kAnyWait) findings_.checkAmount(wait, place.at(Field::MaxWait));
    }

    void checkStage(std::size_t k) {
        const Stage& stage = shop_.stages[k];
        checkWait(stage.maxWait, {.stage = k});
        checkCount(stage.buffer.value_or(0), 0, {.field = Field::Buffer, .stage = k});
        checkNeeds(stage.needs, {.field = Field::Needs, .stage = k});
        for (std::size_t m = 0; m < stage.machines.size(); ++m)
            checkPositive(stage.machines[m].capacity.value_or(1),
                          {.field = Field::Capacity, .stage = k, .machine = m});
        if (k == 0 && stage.buffer)
            findings_.report(
                "rule-never-applies", {.field = Field::Buffer, .stage = k},
                Text::tr(
                    "Jobs that have not begun need no place, so the first stage's buffer has no effect."),
                Severity::Warning);
        if (k + 1 == shop_.stages.size() && stage.maxWait != kAnyWait)
            findings_.report(
                "rule-never-applies", {.field = Field::MaxWait, .stage = k},
                Text::tr("The longest wait counts after a stage, so it has no effect at the last stage."),
                Severity::Warning);
    }

    void checkNeeds(const NeedList& needs, const Place& place) {
        std::set<std::pair<std::string_view, Need::During>> seen;
        for (const Need& need : needs) {
            checkCount(need.count, 1, place);
            const auto resource = resources_.find(need.resource);
            if (!resource) {
                findings_.report("unknown-resource", place,
                                 Text::tr("There is no resource “%1”.").arg(abridged(need.resource)));
            } else if (const int count = shop_.resources[*resource].count; need.count > count) {
                findings_.report("need-too-large", place,
                                 Text::tr("It needs %1 of “%2”, but the shop has only %3.")
                                     .arg(need.count)
                                     .arg(need.resource)
                                     .arg(count));
            }
            const auto isRepeated = [&](Need::During phase) {
                return (need.during == phase || need.during == Need::During::Both) &&
                       !seen.emplace(need.resource, phase).second;
            };
            if (isRepeated(Need::During::Setup) || isRepeated(Need::During::Processing))
                findings_.report(
                    "repeated-need", place,
                    Text::tr("“%1” is needed twice at the same time. Give one need with a count.")
                        .arg(abridged(need.resource)));
        }
    }

    bool anyMachine(const Operation& operation, std::size_t k, auto holds) const {
        return std::ranges::any_of(shop_.stages[k].machines, [&](const Machine& machine) {
            return processingTime(operation, machine) && holds(machine);
        });
    }

    void checkOperation(const Operation& operation, const Place& place) {
        checkWait(operation.maxWait.value_or(kAnyWait), place);
        if (operation.needs) checkNeeds(*operation.needs, place.at(Field::Needs));
        checkPositive(operation.size, place.at(Field::Size));
        double largest = 0;
        const bool fits = anyMachine(operation, *place.stage, [&](const Machine& machine) {
            largest = std::max(largest, machine.capacity.value_or(0));
            return fitsInto(operation.size, machine.capacity);
        });
        if (!fits && largest > 0)
            findings_.report("too-large-for-a-load", place.at(Field::Size),
                             Text::tr("Its size is %1, but the largest machine that can run it holds %2.")
                                 .arg(operation.size)
                                 .arg(largest));
    }

    void checkJob(std::size_t j) {
        const Job& job = shop_.jobs[j];
        const std::optional<std::size_t> product = products_.find(job.product);
        std::optional<std::size_t> before;
        for (std::size_t k = 0; k < job.operations.size(); ++k) {
            // What a job has from its product is reported once, at the product.
            if (!product || job.operations[k] != shop_.products[*product].operations[k])
                checkOperation(job.operations[k], {.job = j, .stage = k});
            if (job.operations[k].skipped()) continue;
            if (before) checkLot(j, *before, k);
            before = k;
        }
        for (const std::string& name : job.after) {
            if (!jobs_.contains(name))
                findings_.report("unknown-job", {.field = Field::After, .job = j},
                                 Text::tr("The shop has no job “%1”.").arg(abridged(name)));
        }
    }

    void checkLot(std::size_t j, std::size_t from, std::size_t to) {
        const Job& job = shop_.jobs[j];
        if (transferShare(shop_.stages[from], job.operations[from], job.quantity) == 1) return;
        const auto runsLoads = [&](std::size_t k) {
            return anyMachine(job.operations[k], k,
                              [](const Machine& machine) { return machine.capacity.has_value(); });
        };
        if (!shop_.stages[to].buffer && !runsLoads(from) && !runsLoads(to)) return;
        const bool ofStage = !job.operations[from].transferLot;
        if (ofStage && !stagesWithBadLots_.insert(from).second) return;
        findings_.report(
            "lot-not-possible",
            {.field = Field::TransferLot, .job = ofStage ? std::nullopt : std::optional(j), .stage = from},
            (shop_.stages[to].buffer
                 ? Text::tr("A transfer lot cannot lead into the buffer of “%1”, which counts whole jobs.")
                 : Text::tr("A transfer lot cannot be used with the loads of “%1”, which hold whole jobs."))
                .arg(shop_.stages[!shop_.stages[to].buffer && runsLoads(from) ? from : to].name));
    }

    void checkCircles() {
        const Predecessors predecessors = predecessorsOf(shop_);
        std::vector<JobId> all;
        for (const JobId job : IdRange<JobId>(0, predecessors.size())) all.push_back(job);
        std::set<JobId> stuck(all.begin(), all.end());
        for (const JobId job : Precedence(predecessors).sorted(all)) stuck.erase(job);
        // Each job that is stuck waits for another, so a walk among them ends in a circle.
        std::set<JobId> seen;
        for (JobId job : stuck) {
            std::vector<std::string> walk;
            for (; seen.insert(job).second; job = *std::ranges::find_if(predecessors[job], [&](JobId other) {
                                                return stuck.contains(other);
                                            }))
                walk.push_back(shop_.jobs[job.index()].name);
            walk.erase(walk.begin(), std::ranges::find(walk, shop_.jobs[job.index()].name));
            if (walk.empty()) continue;
            findings_.report("circle", {.field = Field::After, .job = job.index()},
                             walk.size() == 1 ? Text::tr("A job cannot come after itself.")
                                              : Text::tr("These jobs wait for each other in a circle: %1.")
                                                    .arg(abridged(joined(walk), 300)));
        }
    }

    const Shop& shop_;
    Findings& findings_;
    NameIndex resources_;
    NameIndex products_;
    NameIndex jobs_;
    std::set<std::size_t> stagesWithBadLots_;
};

}  // namespace

void validateCouplings(const Shop& shop, Findings& findings) {
    CouplingValidator(shop, findings).run();
}

}  // namespace millrace
