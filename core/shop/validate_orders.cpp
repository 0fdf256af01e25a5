#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/shop/findings.h"
#include "core/shop/longest_shifts.h"
#include "core/shop/products.h"

namespace millrace {
namespace {

/// What a job has from its product is reported once, at the product.
class OrderValidator {
public:
    OrderValidator(const Shop& shop, Findings& findings)
        : shop_(shop), findings_(findings), products_(shop.products) {
        for (const Stage& stage : shop.stages) {
            machines_.emplace_back(stage.machines);
            families_.emplace_back(stage.setups.families);
            ownFamilies_.emplace_back();
            for (const Machine& machine : stage.machines)
                ownFamilies_.back().emplace_back(machine.setups.families);
        }
    }

    void run() {
        for (std::size_t p = 0; p < shop_.products.size(); ++p) {
            const Product& product = shop_.products[p];
            findings_.checkName(product.name, p, products_, {.field = Field::Name, .product = p});
            findings_.checkTexts(product.attributes, {.field = Field::Attributes, .product = p});
            for (std::size_t k = 0; k < shop_.stages.size(); ++k) {
                if (!checkOperation(product.operations[k], {.stage = k, .product = p})) faulty_.emplace(p, k);
            }
        }
        const NameIndex jobs(shop_.jobs);
        for (std::size_t j = 0; j < shop_.jobs.size(); ++j) {
            findings_.checkName(shop_.jobs[j].name, j, jobs, {.field = Field::Name, .job = j});
            checkJob(j);
        }
    }

private:
    void checkJob(std::size_t j) {
        const Job& job = shop_.jobs[j];
        const Place place{.job = j};
        findings_.checkMoment(job.release, place.at(Field::Release), false);
        if (job.due) findings_.checkMoment(*job.due, place.at(Field::Due), true);
        findings_.checkAmount(job.weight, place.at(Field::Weight));
        findings_.checkAmount(job.quantity, place.at(Field::Quantity));
        if (job.quantity == 0)
            findings_.report("zero-quantity", place.at(Field::Quantity),
                             Text::tr("The quantity is 0. Give one, or take the job out."));
        findings_.checkTexts(job.attributes, place.at(Field::Attributes));
        findings_.checkTexts(job.details, place.at(Field::Details));
        const std::optional<std::size_t> product =
            job.product.empty() ? std::nullopt : products_.find(job.product);
        if (!product && !job.product.empty())
            return findings_.report("unknown-product", place.at(Field::Product),
                                    Text::tr("There is no product “%1”.").arg(abridged(job.product)));
        for (std::size_t k = 0; k < job.operations.size(); ++k) checkOperationOfJob(j, k, product);
        if (!job.operations.empty() && std::ranges::all_of(job.operations, &Operation::skipped))
            findings_.report("no-work", place.at(Field::Operations), Text::tr("The job skips every stage."),
                             Severity::Warning);
    }

    void checkOperationOfJob(std::size_t j, std::size_t k, std::optional<std::size_t> product) {
        const Job& job = shop_.jobs[j];
        const Operation& operation = job.operations[k];
        const Place place{.job = j, .stage = k};
        const bool inherited = product && operation == shop_.products[*product].operations[k];
        const bool sound = inherited ? !faulty_.contains({*product, k}) : checkOperation(operation, place);
        if (operation.skipped()) return;
        if (sound && !mayPause(shop_.stages[k], operation)) checkFitsAShift(job, place);
        const std::optional<Text> fault = faultOfFamily(job, k);
        if (!fault) return;
        if (!inherited || job.family != familyOf(shop_.products[*product])) {
            findings_.report("unknown-family", place.at(Field::Family), *fault);
        } else if (unlisted_.emplace(*product, k).second) {
            findings_.report("unknown-family", {.field = Field::Family, .stage = k, .product = product},
                             *fault);
        }
    }

    /// Returns whether the operation has no fault.
    bool checkOperation(const Operation& operation, const Place& place) {
        const std::size_t before = findings_.problems.size();
        for (const double work : {operation.work, operation.pieceWork})
            findings_.checkAmount(work, place.at(Field::Work));
        for (const std::string& machine : operation.machines)
            checkKnown(machine, place.at(Field::AllowedMachines));
        checkTimes(operation.times, operation.pieceTimes, place.at(Field::Times));
        checkTimes(operation.pieceTimes, operation.times, place.at(Field::Times));
        const auto& machines = shop_.stages[*place.stage].machines;
        const auto canRun = [&](const Machine& machine) {
            return processingTime(operation, machine).has_value();
        };
        if (!operation.skipped() && findings_.problems.size() == before && !machines.empty() &&
            std::ranges::none_of(machines, canRun)) {
            findings_.report("no-machine-can-run", place.at(Field::AllowedMachines),
                             Text::tr("None of the allowed machines has a time for this operation."));
        }
        findings_.checkAmount(operation.lag, place.at(Field::Lag));
        findings_.checkAmount(operation.setup, place.at(Field::OwnSetup));
        for (const auto& [machine, time] : operation.setupTimes) {
            checkKnown(machine, place.at(Field::OwnSetup));
            findings_.checkAmount(time, place.at(Field::OwnSetup));
        }
        findings_.checkAmount(operation.transferLot.value_or(0), place.at(Field::TransferLot));
        return findings_.problems.size() == before;
    }

    void checkKnown(const std::string& machine, const Place& place) {
        if (!machines_[*place.stage].contains(machine))
            findings_.report("unknown-machine", place,
                             Text::tr("The stage has no machine “%1”.").arg(machine));
    }

    /// `others` are the times that are added to these.
    void checkTimes(const MachineTimes& times, const MachineTimes& others, const Place& place) {
        for (const auto& [machine, time] : times) {
            checkKnown(machine, place);
            findings_.checkAmount(time, place);
            if (time == 0 && (!others.contains(machine) || others.at(machine) == 0))
                findings_.report(
                    "zero-time", place,
                    Text::tr("The time on “%1” is 0. Give a time, or leave the machine out.").arg(machine));
        }
    }

    void checkFitsAShift(const Job& job, const Place& place) {
        std::optional<Text> fault;
        for (const Machine& machine : shop_.stages[*place.stage].machines) {
            const std::optional<double> time =
                processingTime(job.operations[*place.stage], machine, job.quantity);
            if (!time || !fitsInto(job.operations[*place.stage].size, machine.capacity)) continue;
            if (longestShifts_.fit(machine, *time)) return;
            fault = Text::tr("The operation may not pause, but no shift is long enough for it. On “%1” it "
                             "takes %2, and the longest shift lasts %3.")
                        .arg(machine.name)
                        .arg(Text::number(roundedNumber(*time)))
                        .arg(Text::number(roundedNumber(longestShifts_.of(machine))));
        }
        if (fault) findings_.report("no-shift-long-enough", place.at(Field::Pauses), *fault);
    }

    /// The table of each machine that can run the operation must list its family.
    std::optional<Text> faultOfFamily(const Job& job, std::size_t k) const {
        const Stage& stage = shop_.stages[k];
        const std::string& family = familyAt(job, k);
        const bool inStage = stage.setups.empty() || families_[k].contains(family);
        for (std::size_t m = 0; m < stage.machines.size(); ++m) {
            const Machine& machine = stage.machines[m];
            const bool listed = machine.setups.empty() ? inStage : ownFamilies_[k][m].contains(family);
            if (listed || !processingTime(job.operations[k], machine)) continue;
            if (machine.setups.empty() && job.family.empty() && job.operations[k].family.empty())
                return Text::tr("The job has no family, and the stage's setups do not list its name either.");
            return unlistedFamily(stage, machine, family);
        }
        return std::nullopt;
    }

    const Shop& shop_;
    Findings& findings_;
    NameIndex products_;
    std::vector<NameIndex> machines_;
    std::vector<NameIndex> families_;
    std::vector<std::vector<NameIndex>> ownFamilies_;  ///< [stage][machine]
    LongestShifts longestShifts_{shop_};
    /// Products and stages: those with a faulty operation, and those whose family has been reported.
    std::set<std::pair<std::size_t, std::size_t>> faulty_;
    std::set<std::pair<std::size_t, std::size_t>> unlisted_;
};

}  // namespace

void validateOrders(const Shop& shop, Findings& findings) {
    OrderValidator(shop, findings).run();
}

}  // namespace millrace
