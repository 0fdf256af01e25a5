#include "core/lab/paper/settling_study.h"

#include <algorithm>

#include "core/lab/analysis/comparison_figures.h"
#include "core/lab/analysis/settling.h"
#include "core/lab/statistics.h"
#include "core/search/solve.h"

namespace millrace {
namespace {

/// Every size of the paper's is a multiple.
constexpr std::size_t kParts = 20;

class UntilRestart : public Recorder {
public:
    using Recorder::Recorder;

    double observe(const Progress& progress) override {
        if (progress.restarted) stop.request_stop();
        return Recorder::observe(progress);
    }

    std::stop_source stop;
};

FirstConvergence firstConvergenceOf(const LabShop& shop, std::uint64_t seed) {
    const auto instance = std::make_shared<const Instance>(shop.load());
    UntilRestart recorder(nullptr, *instance);
    solve(instance, {Algorithm::EdaGm, seed}, recorder.stop.get_token(), &recorder);
    return FirstConvergence(recorder.recording());
}

ResultTable placesTable(const std::vector<std::vector<double>>& placesByPart) {
    ResultTable table{
        "settling-places",
        Text::tr("The mean share of positions that settle earlier, in percent; 50 is what chance gives"),
        {{"first_twentieth", Text::tr("First twentieth")},
         {"middle", Text::tr("Middle")},
         {"last_twentieth", Text::tr("Last twentieth")}},
        {{}}};
    for (const std::size_t part : {std::size_t{0}, kParts / 2, kParts - 1})
        table.rows.front().emplace_back(stats::mean(placesByPart[part]), 1);
    return table;
}

Figure placesFigure(const std::vector<std::vector<double>>& placesByPart) {
    Curve measured{Text::tr("Measured"), Curve::Style::Line, 0};
    for (std::size_t part = 0; part < kParts; ++part) {
        if (!placesByPart[part].empty())
            addMeanAndBand(measured, 100 * (static_cast<double>(part) + 0.5) / kParts, placesByPart[part]);
    }
    const LinePlot plot{
        {{}, Text::tr("Position in the order (%)"), Text::tr("Positions that settle earlier (%)")},
        {measured,
         {Text::tr("Strictly from first to last"), Curve::Style::Dashed, std::nullopt, {0, 100}, {0, 100}}}};
    return {"settling-order",
            Text::tr("In which order positions settle"),
            Text::tr("The mean over all runs. The band holds their middle half."),
            {plot}};
}

}  // namespace

std::optional<ReportSection> settlingSection(const Experiment& experiment, const LabControl& control) {
    std::vector<std::optional<FirstConvergence>> runs(experiment.shops.size());
    if (!forEachInParallel(control, Text::tr("Settling of positions"), runs.size(), [&](std::size_t i) {
            runs[i] = firstConvergenceOf(experiment.shops[i], experiment.seed);
        }))
        return std::nullopt;

    std::vector<double> correlations;
    std::vector<std::vector<double>> placesByPart(kParts);
    for (const auto& run : runs) {
        const auto correlation = run->correlation();
        if (!correlation) continue;
        correlations.push_back(*correlation);
        const std::vector<double> places = run->places();
        for (std::size_t position = 0; position < places.size(); ++position)
            placesByPart[position * kParts / places.size()].push_back(100 * places[position]);
    }
    const double mean = stats::mean(correlations);
    const double p = stats::wilcoxon(correlations).p;
    const ResultTable table{
        "settling",
        Text::tr("Rank correlation of a position with the iteration at which it settles"),
        {{"runs", Text::tr("Runs")},
         {"mean", Text::tr("Mean")},
         {"std", Text::tr("Std. dev.")},
         {"positive", Text::tr("Runs above 0")},
         {"p", Text::tr("p (Wilcoxon)")}},
        {{ResultCell::count(correlations.size()),
          mean,
          stats::standardDeviation(correlations),
          ResultCell::count(std::ranges::count_if(correlations, [](double value) { return value > 0; })),
          {p, ResultCell::kSignificant}}}};
    const Text verdict =
        !(mean > 0.1 && p < 0.05) ? Text::tr("These runs do not bear that out.")
        : mean > 0.8
            ? Text::tr("These runs bear that out.")
            : Text::tr(
                  "These runs show a tendency that way, but not the strict order that the paper describes.");
    return ReportSection{
        Text::tr("Settling"),
        {Text::join({Text::tr("The paper says that the first positions of the order settle first, then the "
                              "second, and so on. That would be a rank correlation of 1."),
                     verdict},
                    " "),
         Text::tr(
             "Each shop has one run of EDA-GM, up to its first restart. A position has settled once its "
             "entropy stays under %1 bits. Runs in which no position settles before another are left out.")
             .arg(inWords({kSettledBits, 1}))},
        {table, placesTable(placesByPart)},
        {placesFigure(placesByPart)}};
}

}  // namespace millrace
