#include "core/lab/paper/proximity.h"

#include <algorithm>

#include "core/lab/statistics.h"
#include "core/search/accelerators/vector/batch_decoder.h"
#include "core/search/sampling.h"

namespace millrace {
namespace {

constexpr std::size_t kShops = 8;
constexpr std::size_t kOrders = 1000;

std::vector<Candidate> decoded(BatchDecoder& decoder, std::size_t count, auto draw) {
    std::vector<Candidate> candidates(count);
    std::vector<Candidate*> all;
    for (Candidate& candidate : candidates) {
        candidate.order = draw();
        all.push_back(&candidate);
    }
    decoder.decode(all);
    return candidates;
}

}  // namespace

JobOrder neighbourOf(JobOrder order, Random& random) {
    const std::size_t count = std::min(order.size(), std::max<std::size_t>(2, (order.size() + 5) / 10));
    std::vector<std::size_t> positions;
    while (positions.size() < count) {
        const std::size_t position = random.below(order.size());
        if (std::ranges::count(positions, position) == 0) positions.push_back(position);
    }
    JobOrder jobs;
    for (const std::size_t position : positions) jobs.push_back(order[position]);
    const auto deranged = [&] {
        return std::ranges::equal(jobs, positions, std::not_equal_to(), {},
                                  [&](std::size_t position) { return order[position]; });
    };
    while (count > 1 && !deranged()) random.shuffle(jobs);
    for (std::size_t i = 0; i < count; ++i) order[positions[i]] = jobs[i];
    return order;
}

Proximity measureProximity(const Instance& instance, std::size_t orders, std::size_t neighbours,
                           std::uint64_t seed, const std::stop_token& stop) {
    Random random(seed);
    BatchDecoder decoder(instance);
    std::vector<Candidate> sample =
        decoded(decoder, orders, [&] { return randomOrder(instance.jobs().size(), random); });
    std::ranges::stable_sort(sample, {}, [](const Candidate& candidate) { return candidate.cost.makespan; });
    Proximity proximity;
    for (const Candidate& centre : sample) {
        if (stop.stop_requested()) break;
        Ticks sum;
        for (const Candidate& near :
             decoded(decoder, neighbours, [&] { return neighbourOf(centre.order, random); }))
            sum += near.cost.makespan;
        proximity.makespans.push_back(instance.time(centre.cost.makespan));
        proximity.neighbours.push_back(instance.time(sum) / static_cast<double>(neighbours));
    }
    return proximity;
}

std::optional<ReportSection> proximitySection(std::uint64_t seed, std::size_t neighbours,
                                              const LabControl& control) {
    const std::vector<PaperShop> shops = paperSet(seed, kShops);
    std::vector<Proximity> measured(kShops);
    forEachInParallel(control, Text::tr("Figure 1"), kShops, [&](std::size_t turn) {
        const std::size_t i = kShops - 1 - turn;  // the largest first, so that the threads end together
        measured[i] = measureProximity(Instance(generateShop(shops[i].drawn.factors, shops[i].drawn.seed)),
                                       kOrders, neighbours, seed, control.stop);
    });
    if (control.stop.stop_requested()) return std::nullopt;

    ResultTable table{"proximity",
                      Text::tr("Rank correlation of an order's makespan with its neighbours' mean"),
                      {{"instance", Text::tr("Shop")}, {"rank_correlation", Text::verbatim("ρ")}}};
    Figure figure{"figure1",
                  Text::tr("Figure 1: the proximate optimality principle"),
                  Text::tr("%1 random job orders, from the best to the worst. Each dot is the mean makespan "
                           "of %2 neighbours, which differ from the order in a tenth of its positions.")
                      .arg(kOrders)
                      .arg(neighbours),
                  {},
                  2,
                  2.1};
    std::vector<double> correlations;
    for (std::size_t i = 0; i < kShops; ++i) {
        const ShopFactors& factors = shops[i].drawn.factors;
        const double correlation = correlations.emplace_back(
            stats::rankCorrelation(measured[i].makespans, measured[i].neighbours).value_or(0));
        table.rows.push_back({Text::verbatim(shops[i].name), correlation});
        Curve dots{{}, Curve::Style::Dots, 0, {}, measured[i].neighbours};
        while (dots.x.size() < kOrders) dots.x.push_back(static_cast<double>(dots.x.size() + 1));
        figure.plots.emplace_back(LinePlot{{Text::tr("%1 jobs, %2 stages: ρ = %3")
                                                .arg(factors.jobs)
                                                .arg(factors.stages)
                                                .arg(inWords(correlation)),
                                            Text::tr("Rank of the order"), Text::tr("Mean makespan")},
                                           {std::move(dots)}});
    }
    const Text verdict = std::ranges::min(correlations) > 0.1
                             ? Text::tr("On every shop, better orders have better neighbours, as in the "
                                        "paper. The rank correlation is between %1 and %2.")
                             : Text::tr("Unlike in the paper, better orders do not have better neighbours on "
                                        "every shop. The rank correlation is between %1 and %2.");
    return ReportSection{Text::tr("Figure 1"),
                         {Text(verdict)
                              .arg(inWords(std::ranges::min(correlations)))
                              .arg(inWords(std::ranges::max(correlations)))},
                         {table},
                         {figure}};
}

}  // namespace millrace
