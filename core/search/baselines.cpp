#include "core/search/baselines.h"

#include "core/search/first_orders.h"
#include "core/search/local/iterated_greedy.h"
#include "core/search/team.h"

namespace millrace {
namespace {

bool report(Run& run) {
    return run.report({&run.best(), 1});
}

void runGreedy(Run& run, std::size_t threads, IteratedGreedy::Scope scope, Random& random) {
    const DraftPlan start{{}, run.evaluate(insertionOrder(run.instance())).order};
    if (!report(run)) return;
    const SearchSpace space(run.instance());
    Team team(run, threads, random);
    team.each([&](Team::Member& member) {
        member.search = std::make_unique<IteratedGreedy>(space, scope);
        member.search->startFrom(start);
    });
    bool open = true;
    const auto meet = [&] {
        if (team.members()[0].search->exhausted()) run.finish();
        return open = report(run);
    };
    // The search gains most at first, so short shares there let its curve show that.
    double share = scope == IteratedGreedy::Scope::BuildOnly ? 1 : 1e-5;
    while (team.work(share, 0, 1, meet)) share = std::min(1.0, 1.25 * share);
    // The threads stop a little short of an evaluation limit, so as never to pass it.
    while (!run.finished()) {
        JobOrder order = run.best().order;
        OrderJudge::Change{random.below(order.size()), random.below(order.size())}.applyTo(order);
        run.evaluate(std::move(order));
    }
    if (open) report(run);
}

}  // namespace

void neh(Run& run, Random& random) {
    runGreedy(run, 1, IteratedGreedy::Scope::BuildOnly, random);
}

void iteratedGreedy(Run& run, std::size_t threads, Random& random) {
    runGreedy(run, threads, IteratedGreedy::Scope::BuildAndImprove, random);
}

}  // namespace millrace
