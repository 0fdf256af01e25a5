#include "core/search/eda_gm.h"

#include <algorithm>

#include "core/search/sampling.h"

namespace millrace {
namespace {

/// The best `size` of both. Duplicates stay, and the older order wins a tie.
void keepBest(Population& population, Population& offspring, std::size_t size) {
    std::ranges::move(offspring, std::back_inserter(population));
    std::ranges::stable_sort(population, std::less(), &Candidate::cost);
    population.resize(std::min(size, population.size()));
}

}  // namespace

OrderSearch edaGmSearch(Run& run, EdaGmSettings settings, Random& random) {
    const std::size_t jobs = run.instance().jobs().size();
    ProbabilityModel model(jobs);
    GuidedMutator mutate;
    Candidate best;
    const DrawOrder atRandom = [&] { return randomOrder(jobs, random); };
    const DrawOrder nearBest = [&] { return mutate(model, best.order, settings.alpha, random); };
    const DrawOrder farFromModel = [&] { return restartOrder(model, random); };

    // Step 1: N random orders, and a flat model.
    Population population = co_await evaluated(settings.populationSize, atRandom);
    std::size_t stagnant = 0;
    bool restarted = false;

    while (run.report(population, model, restarted)) {
        // Step 2: M guided mutations of the best order.
        best = run.best();
        Population offspring = co_await evaluated(settings.offspring, nearBest, population);

        // Step 3: the best N survive and teach the model.
        keepBest(population, offspring, settings.populationSize);
        model.update(population, settings.beta);
        stagnant = run.best().cost < best.cost ? 0 : stagnant + 1;

        // Steps 4 and 5: stop, or go on unless L iterations brought nothing.
        restarted = false;
        if (stagnant < settings.restartAfter || run.finished()) continue;

        // Step 6: a new population, as far from the model as can be.
        Population fresh = co_await evaluated(settings.populationSize, farFromModel);
        if (fresh.empty()) continue;
        population = std::move(fresh);
        model.update(population, settings.beta);
        stagnant = 0;
        restarted = true;
    }
}

}  // namespace millrace
