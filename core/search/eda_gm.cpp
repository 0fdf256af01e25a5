#include "core/search/eda_gm.h"

#include <algorithm>

#include "core/search/sampling.h"

namespace millrace {
namespace {

using Population = std::vector<Candidate>;

/// Draws and evaluates `count` orders; fewer if the run ends first.
Population generate(Run& run, std::size_t count, auto draw) {
    Population drawn;
    while (drawn.size() < count && !run.finished()) drawn.push_back(run.evaluate(draw()));
    return drawn;
}

/// The best `size` of both. Duplicates stay, and the older order wins a tie.
void keepBest(Population& population, Population offspring, std::size_t size) {
    std::ranges::move(offspring, std::back_inserter(population));
    std::ranges::stable_sort(population, std::less(), &Candidate::cost);
    population.resize(std::min(size, population.size()));
}

}  // namespace

void edaGm(Run& run, const EdaGmSettings& settings, Random& random) {
    const std::size_t jobs = run.instance().jobs().size();

    // Step 1: N random orders, and a flat model.
    Population population = generate(run, settings.populationSize, [&] { return randomOrder(jobs, random); });
    ProbabilityModel model(jobs);
    std::size_t stagnant = 0;
    bool restarted = false;

    while (run.report(population, model, restarted)) {
        // Step 2: M guided mutations of the best order.
        const Candidate best = run.best();
        Population offspring = generate(run, settings.offspring, [&] {
            return guidedMutation(model, best.order, settings.alpha, random);
        });

        // Step 3: the best N survive and teach the model.
        keepBest(population, std::move(offspring), settings.populationSize);
        model.update(population, settings.beta);
        stagnant = run.best().cost < best.cost ? 0 : stagnant + 1;

        // Steps 4 and 5: stop, or go on unless L iterations brought nothing.
        restarted = false;
        if (stagnant < settings.restartAfter || run.finished()) continue;

        // Step 6: a new population, as far from the model as can be.
        Population fresh =
            generate(run, settings.populationSize, [&] { return restartOrder(model, random); });
        if (fresh.empty()) continue;
        population = std::move(fresh);
        model.update(population, settings.beta);
        stagnant = 0;
        restarted = true;
    }
}

}  // namespace millrace
