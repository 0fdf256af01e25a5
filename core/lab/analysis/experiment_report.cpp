#include "core/lab/analysis/experiment_report.h"

#include <algorithm>
#include <cmath>

#include "core/base/strings.h"
#include "core/lab/analysis/comparison_figures.h"
#include "core/lab/analysis/comparison_tables.h"

namespace millrace {
namespace {

Text scoresExplained(const Comparison& comparison) {
    const bool makespan = comparison.judgesMakespans();
    const bool others = comparison.judgesOtherFigures();
    return Text::join(
        {makespan ? Text::tr("Scores are the percent by which the makespan is above Millrace's lower bound, "
                             "so lower is better.")
                  : Text(),
         others ? Text::tr("On a shop whose first aim is not the makespan, the score runs "
                           "from 0 for the best run on that shop to 100 for the worst.")
                : Text(),
         makespan && others ? Text::tr("The two scales differ, so means over all shops say little. Go by "
                                       "the ranks, and by the means for each objective.")
                            : Text(),
         Text::tr("Evaluations and seconds are means of one run.")},
        " ");
}

Text limitsOf(const Experiment& experiment) {
    const bool exceptions = std::ranges::any_of(experiment.contenders, [](const Contender& contender) {
        return !contender.timeOf.empty() || contender.settings.limits != Limits{};
    });
    const Text usual = limitsName(experiment.limits);
    return exceptions ? Text::tr("%1, unless the algorithm's name gives another").arg(usual) : usual;
}

ReportSection summarySection(const Comparison& comparison) {
    const ExperimentResults& results = comparison.results();
    const Experiment& experiment = results.experiment;
    ReportSection section{Text::tr("Summary"), {}, {summaryTable(comparison), settingsTable(comparison)}};
    section.paragraphs.push_back(
        Text::tr("Shops: %1. Algorithms: %2. Runs of each on each shop: %3, with seeds from %4. Limit: %5.")
            .arg(experiment.shops.size())
            .arg(experiment.contenders.size())
            .arg(experiment.runs)
            .arg(experiment.seed)
            .arg(limitsOf(experiment)));
    section.paragraphs.push_back(scoresExplained(comparison));
    if (!experiment.skippedFiles.empty())
        section.paragraphs.push_back(
            Text::tr("These files were not taken as shops: %1.").arg(joined(experiment.skippedFiles)));
    if (!results.complete()) {
        section.paragraphs.push_back(
            Text::tr("The experiment is not complete. Failed runs: %1. Unfinished runs: %2. A seed counts on "
                     "a shop only if every algorithm finished it there. Shops that count: %3.")
                .arg(results.count(RunRecord::Status::Failed))
                .arg(results.count(RunRecord::Status::Unfinished))
                .arg(comparison.shops().size()));
    }
    return section;
}

ReportSection testSection(const Comparison& comparison) {
    ReportSection section{Text::tr("Tests"), {}, {friedmanTable(comparison), pairTable(comparison)}};
    section.paragraphs.push_back(
        Text::tr("The tests pair each shop's mean scores. Wilcoxon's are two-sided, and corrected for their "
                 "number by Holm's method. A negative difference favours the first."));
    if (comparison.standing().size() < 2)
        section.paragraphs = {Text::tr("A test needs at least two algorithms.")};
    // Even a clean sweep of n shops has a two-sided p of 2 / 2^n, which Holm's method multiplies by the
    // pairs.
    const auto pairs = static_cast<double>(std::max<std::size_t>(1, section.tables.back().rows.size()));
    const auto least = static_cast<std::size_t>(std::ceil(std::log2(2 * pairs / 0.05)));
    if (comparison.shops().size() < least)
        section.paragraphs.push_back(
            Text::tr("With fewer than %1 shops, no pair can differ significantly.").arg(least));
    return section;
}

}  // namespace

Report experimentReport(const Comparison& comparison) {
    Report report{Text::tr("Experiment"), {summarySection(comparison)}};
    report.sections.push_back({Text::tr("By Factor"), {}, {factorTable(comparison)}});
    if (!comparison.shops().empty()) {
        report.sections.push_back({Text::tr("Box Plots"), {}, {}, {boxFigure(comparison)}});
        report.sections.push_back({Text::tr("Convergence"), {}, {}, {meanCurvesFigure(comparison)}});
    }
    report.sections.push_back(testSection(comparison));
    ReportSection& leftOut =
        report.sections.emplace_back(ReportSection{Text::tr("Left Out"), {}, {leftOutTable(comparison)}});
    if (comparison.results().complete())
        leftOut.paragraphs.push_back(Text::tr("Every run finished, and all of them count."));
    return report;
}

}  // namespace millrace
