#include "tests/support/shops.h"

#include <algorithm>
#include <functional>

#include "core/io/open.h"
#include "core/schedule/coupled/builder.h"
#include "core/search/sampling.h"
#include "core/search/solve.h"
#include "core/shop/products.h"
#include "core/shop/validation.h"

namespace millrace::test {
namespace {

template <class Value>
Value pick(Random& random, const std::vector<Value>& values) {
    return values[random.below(values.size())];
}

Calendar randomCalendar(Random& random, const std::string& name) {
    const auto shift = [](int begin, int end) { return Shift{TimeOfDay(begin), TimeOfDay(end)}; };
    const auto shifts = pick<std::vector<Shift>>(random, {{shift(360, 840)},
                                                          {shift(360, 720), shift(750, 1320)},
                                                          {shift(1320, 360)},
                                                          {shift(0, 1440)},
                                                          {shift(150, 200), shift(480, 500)}});
    Calendar calendar{name};
    for (auto& day : calendar.week) {
        if (&day == calendar.week.data() || random.chance(0.75)) day = shifts;
    }
    if (random.chance(0.4)) calendar.holidays = {*parseDate("2027-03-29"), *parseDate("2027-11-01")};
    return calendar;
}

class RandomShop {
public:
    RandomShop(Random& random, ShopRecipe recipe) : random_(random) {
        std::vector<std::size_t> machines(random.between(1, recipe.mostStages));
        for (std::size_t& count : machines) count = random.between(1, recipe.mostMachines);
        shop = numberedShop(random.between(1, recipe.mostJobs), machines);
        shop.setupTiming = random.chance(0.5) ? SetupTiming::Anticipatory : SetupTiming::AfterArrival;
        shop.objective = random.chance(0.3) ? Objective::WeightedTardiness : Objective::Makespan;
        if (random.chance(0.4)) {
            shop.start =
                at(pick<const char*>(random, {"2027-03-27T19:00", "2027-10-30T21:30", "2027-01-11T06:00"}));
            shop.timeZone = pick<std::string>(random, {"UTC", "Europe/Berlin", "Australia/Lord_Howe"});
            shop.calendars = {randomCalendar(random, "Days"), randomCalendar(random, "Nights")};
            shop.timeUnit = pick<TimeUnit>(
                random, {TimeUnit::Minutes, TimeUnit::Minutes, TimeUnit::Hours, TimeUnit::Seconds});
            step_ = shop.timeUnit == TimeUnit::Minutes ? 20 : shop.timeUnit == TimeUnit::Hours ? 0.25 : 900;
        }
        for (Job& job : shop.jobs) fillJob(job);
        for (std::size_t k = 0; k < shop.stages.size(); ++k) fillStage(k);
        if (recipe.version2 && random.chance(0.5)) drawProductData();
        if (recipe.version2 && random.chance(0.4)) forbidPauses();
        if (recipe.version2 && random.chance(0.4)) drawAims();
        if (recipe.couplings) drawCouplings();
    }

    Shop shop;

private:
    double amount(int least, int most) {
        return step_ * (random_.between(least, most) + (odd_ ? random_.fraction() : 0));
    }

    Moment moment(int most) {
        if (shop.start && random_.chance(0.5))
            return *shop.start + std::chrono::minutes(20 * random_.between(0, most));
        return amount(0, most);
    }

    NeedList drawNeeds() {
        NeedList needs;
        for (const Resource& resource : shop.resources) {
            if (random_.chance(0.5))
                needs.push_back({resource.name, random_.between(1, resource.count),
                                 static_cast<Need::During>(random_.below(3))});
        }
        return needs;
    }

    void drawCouplingsOf(std::size_t k, bool waits, bool buffers, bool loads) {
        Stage& stage = shop.stages[k];
        if (waits && k + 1 < shop.stages.size() && random_.chance(0.6))
            stage.maxWait = random_.between(0, 1) * amount(1, 6);
        if (buffers && k > 0 && random_.chance(0.7)) stage.buffer = random_.between(0, 2);
        if (random_.chance(0.6)) stage.needs = drawNeeds();
        loads = loads && random_.chance(0.6);
        for (Machine& machine : stage.machines) {
            if (loads && random_.chance(0.8)) machine.capacity = random_.between(2, 5);
        }
        const auto draw = [&](auto& jobOrProduct) {
            Operation& operation = jobOrProduct.operations[k];
            if (operation.skipped()) return;
            if (waits && random_.chance(0.15))
                operation.maxWait = random_.chance(0.3) ? kAnyWait : amount(0, 4);
            if (!shop.resources.empty() && random_.chance(0.15)) operation.needs = drawNeeds();
            if (loads && random_.chance(0.3)) operation.size = pick<double>(random_, {0.5, 2});
        };
        std::ranges::for_each(shop.jobs, draw);
        std::ranges::for_each(shop.products, draw);
    }

    void drawCouplings() {
        for (const char* name : {"Setters", "Crane"}) {
            if (!random_.chance(0.45)) continue;
            shop.resources.push_back({name, random_.between(1, 2)});
            if (shop.start && random_.chance(0.4))
                shop.resources.back().calendar = pick(random_, namesOf(shop.calendars));
        }
        const bool waits = random_.chance(0.5);
        const bool buffers = random_.chance(0.5);
        const bool loads = random_.chance(0.5);
        for (std::size_t k = 0; k < shop.stages.size(); ++k) drawCouplingsOf(k, waits, buffers, loads);
        std::vector<std::string> earlier;
        for (const JobId job : randomOrder(random_.chance(0.4) ? shop.jobs.size() : 0, random_)) {
            if (!earlier.empty() && random_.chance(0.4))
                shop.jobs[job.index()].after = {pick(random_, earlier)};
            earlier.push_back(shop.jobs[job.index()].name);
        }
    }

    void drawAims() {
        std::vector<Aim> aims;
        for (std::size_t i = 0; i < kAimCount; ++i) aims.push_back(static_cast<Aim>(i));
        random_.shuffle(aims);
        aims.resize(1 + random_.below(kAimCount));
        setAims(shop, aims);
    }

    Texts drawAttributes() {
        Texts attributes;
        if (random_.chance(0.8)) attributes["colour"] = pick(random_, colours_);
        if (random_.chance(0.5)) attributes["width"] = pick<std::string>(random_, {"40", "60"});
        return attributes;
    }

    void drawSetups(Stage& stage) {
        const auto side = [&] {
            return random_.chance(0.5) ? std::nullopt : std::optional(pick(random_, colours_));
        };
        while (random_.chance(0.6))
            stage.changeovers.rules.push_back({"colour", side(), side(), amount(0, 6)});
        if (random_.chance(0.3)) stage.changeovers.rules.push_back({"width", {}, {}, amount(1, 6)});
        if (random_.chance(0.3)) stage.changeovers.combine = Changeovers::Combine::Max;
        for (Machine& machine : stage.machines) {
            if (random_.chance(0.3)) machine.setupSpeed = pick<double>(random_, {1, 0.5, 4});
            if (random_.chance(0.4)) machine.initialAttributes = drawAttributes();
            if (random_.chance(0.2)) machine.setups = drawTable();
        }
    }

    void drawPieces(const Stage& stage, Operation& operation, bool lots) {
        if (operation.skipped()) return;
        const std::string machine = pick(random_, namesOf(stage.machines));
        if (operation.work > 0 && random_.chance(0.5)) operation.pieceWork = amount(1, 4) / 4;
        if (operation.pieceWork > 0 && random_.chance(0.5)) operation.work = 0;
        if (random_.chance(0.2)) operation.pieceTimes[machine] = amount(1, 4) / 4;
        if (random_.chance(0.2))
            (random_.chance(0.5) ? operation.setup : operation.setupTimes[machine]) = amount(1, 4);
        if (lots && random_.chance(0.3)) operation.transferLot = random_.between(0, 3);
    }

    void drawProductData() {
        const bool lots = random_.chance(0.5);
        for (std::size_t k = 0; k < shop.stages.size(); ++k) {
            Stage& stage = shop.stages[k];
            if (random_.chance(0.7)) drawSetups(stage);
            if (lots && random_.chance(0.6)) stage.transferLot = random_.between(1, 3);
            for (Job& job : shop.jobs) drawPieces(stage, job.operations[k], lots);
        }
        for (Job& job : shop.jobs) {
            job.quantity = random_.between(1, 8);
            job.attributes = drawAttributes();
            if (random_.chance(0.3)) job.details["Customer"] = pick<std::string>(random_, {"North", "South"});
            if (random_.chance(0.3))
                shop.products.push_back({"P" + job.name, job.operations, job.family, job.attributes});
            if (shop.products.empty() || random_.chance(0.3)) continue;
            // Some orders keep what they had, as values of their own.
            const Product& product = shop.products[random_.below(shop.products.size())];
            if (random_.chance(0.7)) job.operations = product.operations;
            job.family = job.family.empty() ? job.name : job.family;
            job.product = product.name;
            job.attributes.insert(product.attributes.begin(), product.attributes.end());
        }
        std::ranges::sort(shop.products, {}, &Product::name);
    }

    Setups drawTable() {
        Setups setups = blankSetups(byFamily_ ? families_ : namesOf(shop.jobs));
        for (double& setup : setups.initial) setup = amount(0, 6);
        for (auto& row : setups.matrix) {
            for (double& setup : row) setup = amount(0, 6);
        }
        return setups;
    }

    /// Wherever a shift is long enough for that.
    void forbidPauses() {
        for (std::size_t k = 0; k < shop.stages.size(); ++k) {
            shop.stages[k].pauses = random_.chance(0.4);
            for (Job& job : shop.jobs) {
                if (!job.operations[k].skipped() && random_.chance(0.3))
                    job.operations[k].pauses = random_.chance(0.5);
            }
        }
        for (const Problem& problem : validate(shop)) {
            if (problem.place.field == Field::Pauses)
                shop.jobs[*problem.place.job].operations[*problem.place.stage].pauses = true;
        }
    }

    void fillJob(Job& job) {
        if (byFamily_) job.family = pick(random_, families_);
        if (random_.chance(0.3)) job.release = moment(15);
        if (random_.chance(0.6)) job.due = moment(40);
        if (random_.chance(0.3)) job.weight = random_.between(0, 8) / 2.0;
    }

    void fillStage(std::size_t k) {
        Stage& stage = shop.stages[k];
        if (random_.chance(0.7)) stage.setups = drawTable();
        for (Machine& machine : stage.machines) {
            machine.speed =
                odd_ ? 0.5 + 2 * random_.fraction() : pick<double>(random_, {1, 1, 2, 3, 1.25, 0.7});
            if (!stage.setups.empty() && random_.chance(0.3))
                machine.initialFamily = pick(random_, stage.setups.families);
            if (random_.chance(0.2)) machine.availableFrom = moment(15);
            if (shop.start && random_.chance(0.7)) machine.calendar = pick(random_, namesOf(shop.calendars));
            while (breakdowns_ && random_.chance(0.4)) {
                const double begin = amount(0, 30);
                machine.downtime.push_back({begin, begin + amount(1, 10)});
            }
        }
        for (Job& job : shop.jobs) {
            if (random_.chance(0.15)) continue;
            Operation& operation = job.operations[k];
            const std::string machine = pick(random_, namesOf(stage.machines));
            if (random_.chance(0.2)) operation.times[machine] = amount(1, 12);
            if (operation.times.empty() || random_.chance(0.5)) operation.work = amount(1, 12);
            if (random_.chance(0.15)) operation.machines = {machine};
            if (byFamily_ && random_.chance(0.15)) operation.family = pick(random_, families_);
            if (random_.chance(0.2)) operation.lag = amount(1, 8);
        }
    }

    Random& random_;
    const std::vector<std::string> families_{"Red", "Green", "Blue"};
    const std::vector<std::string> colours_{"white", "grey", "black"};
    bool byFamily_ = random_.chance(0.6);
    bool odd_ = random_.chance(0.2);
    bool breakdowns_ = random_.chance(0.3);
    double step_ = 1;
};

}  // namespace

Shop shopOf(const std::vector<std::size_t>& machinesPerStage, const std::vector<std::vector<double>>& work) {
    Shop shop = numberedShop(work.size(), machinesPerStage);
    for (std::size_t j = 0; j < work.size(); ++j) {
        for (std::size_t k = 0; k < work[j].size(); ++k) shop.jobs[j].operations[k].work = work[j][k];
    }
    return shop;
}

std::shared_ptr<const Instance> compiled(Shop shop) {
    return std::make_shared<Instance>(std::move(shop));
}

std::shared_ptr<const Plan> listedPlan(Shop shop) {
    const auto instance = compiled(std::move(shop));
    return std::make_shared<Plan>(evaluateOrder(instance, namesOf(instance->shop().jobs)));
}

std::string sourcePath(const std::string& path) {
    return MILLRACE_SOURCE_DIR "/" + path;
}

Shop exampleShop(const std::string& name) {
    return openShop(sourcePath("resources/examples/" + name + ".millrace")).file.shop;
}

Shop plainBoxPlant() {
    return openShop(sourcePath("tests/data/plain-box-plant.millrace")).file.shop;
}

LocalTime at(const char* localTime) {
    return parseLocalTime(localTime).value();
}

JobOrder orderOf(const std::vector<std::size_t>& jobs) {
    return {jobs.begin(), jobs.end()};
}

Shop randomShop(Random& random, ShopRecipe recipe) {
    for (;;) {
        Shop shop = RandomShop(random, recipe).shop;
        if (!recipe.couplings) return shop;
        if (!usesCouplings(shop) || hasErrors(validate(shop))) continue;
        if (const Instance instance(shop); !Builder(instance).build(listedOrder(instance))) return shop;
    }
}

static void forEveryPlan(const Instance& instance, const std::function<void(Cost)>& see) {
    Sequences sequences(instance.machines().size());
    const std::size_t jobs = instance.jobs().size();
    const std::function<void(std::size_t)> insert = [&](std::size_t operation) {
        if (operation == jobs * instance.stages().size()) return see(Schedule(instance, sequences).cost());
        const JobId job(operation % jobs);
        const StageId stage(operation / jobs);
        if (!instance.visits(job, stage)) return insert(operation + 1);
        for (const MachineId machine : instance.machines(stage)) {
            JobOrder& sequence = sequences[machine];
            for (long place = 0; instance.canRun(job, machine) && place <= std::ssize(sequence); ++place) {
                sequence.insert(sequence.begin() + place, job);
                insert(operation + 1);
                sequence.erase(sequence.begin() + place);
            }
        }
    };
    insert(0);
}

Cost exhaustiveMinima(const Instance& instance) {
    Cost least = Cost::worst();
    least.ranked.fill(least.tardiness);
    forEveryPlan(instance, [&](Cost cost) {
        least.tardiness = std::min(least.tardiness, cost.tardiness);
        least.makespan = std::min(least.makespan, cost.makespan);
        for (std::size_t rank = 0; rank < kAimCount; ++rank)
            least.ranked[rank] = std::min(least.ranked[rank], cost.ranked[rank]);
    });
    return least;
}

Cost exhaustiveOptimum(const Instance& instance) {
    Cost least = Cost::worst();
    forEveryPlan(instance, [&](Cost cost) { least = std::min(least, cost); });
    return least;
}

}  // namespace millrace::test
