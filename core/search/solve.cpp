#include "core/search/solve.h"

#include "core/base/strings.h"
#include "core/schedule/lower_bound.h"
#include "core/search/algorithms.h"
#include "core/shop/name_index.h"

namespace millrace {

Plan solve(const std::shared_ptr<const Instance>& instance, const SolveSettings& settings,
           std::stop_token stop, Observer* observer) {
    throwOnErrors(validate(settings));
    Run run(*instance, effectiveLimits(settings), std::move(stop), observer);
    runAlgorithm(run, settings);
    return {instance, run.bestSchedule(), run.lowerBound().makespan, summarise(run, settings), {}};
}

Plan evaluateOrder(const std::shared_ptr<const Instance>& instance,
                   const std::vector<std::string>& jobNames) {
    const NameIndex jobs(instance->shop().jobs);
    IdVector<JobId, int> mentions(instance->jobs().size());
    JobOrder order;
    Problems problems;
    const auto report = [&](const char* code, Text what) {
        problems.push_back({code, Text::tr("job order"), std::move(what)});
    };
    for (const std::string& name : jobNames) {
        const auto job = jobs.contains(name) ? jobs.find(name) : jobs.find(trimmed(name));
        if (!job) {
            report("unknown-job", Text::tr("The shop has no job “%1”.").arg(name));
            continue;
        }
        order.emplace_back(*job);
        if (++mentions[order.back()] == 2)
            report("repeated-job", Text::tr("The job “%1” stands more than once.").arg(name));
    }
    std::vector<std::string> missing;
    for (const JobId job : instance->jobs()) {
        if (mentions[job] == 0) missing.push_back(instance->job(job).name);
    }
    if (!missing.empty())
        report("missing-job", Text::tr("These jobs are missing: %1.").arg(abridged(joined(missing), 300)));
    throwOnErrors(problems);
    if (instance->couplings() != nullptr) {
        if (const auto breach = Builder(*instance).build(order))
            throw NoPlanError({describe(*instance, *breach)});
    }
    return {instance, Decoder(*instance).schedule(order), lowerBound(*instance).makespan, std::nullopt, {}};
}

}  // namespace millrace
