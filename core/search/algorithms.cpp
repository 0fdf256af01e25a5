#include "core/search/algorithms.h"

#include "core/search/baselines.h"
#include "core/search/eda_gm.h"

namespace millrace {

void runAlgorithm(Run& run, const SolveSettings& settings, const Start& start) {
    Random random(settings.seed);
    switch (settings.algorithm) {
        case Algorithm::EdaGm: return edaGm(run, settings.edaGm, random);
        case Algorithm::Hybrid: return hybrid(run, settings, start, random);
        case Algorithm::IteratedGreedy: return iteratedGreedy(run, settings.threads, random);
        case Algorithm::Neh: return neh(run, random);
    }
}

RunSummary summarise(Run& run, const SolveSettings& settings) {
    return {kAlgorithms[settings.algorithm], settings.seed, run.evaluations(), run.seconds(),
            run.stopReason().value()};
}

}  // namespace millrace
