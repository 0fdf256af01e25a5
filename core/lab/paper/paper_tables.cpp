#include "core/lab/paper/paper_tables.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/lab/analysis/comparison_tables.h"

namespace millrace {
namespace {

/// Mean and standard deviation for EDA-GM, RKGA and GA_H.
using PublishedRow = std::array<double, 6>;
constexpr std::array kPublishedAlgorithms{Algorithm::EdaGm, Algorithm::Rkga, Algorithm::Gah};

/// From Salhi, Vázquez Rodríguez and Zhang. The rows are in the order of factorLevels().
constexpr PublishedRow kPublishedTable2{7.49, 4.09, 8.68, 4.53, 8.21, 4.41};
constexpr std::array<PublishedRow, 16> kPublishedTable1{{{10.01, 5.66, 10.82, 6.14, 10.36, 5.88},
                                                         {7.11, 3.30, 8.53, 3.92, 7.96, 3.88},
                                                         {6.68, 2.99, 8.17, 3.76, 7.60, 3.62},
                                                         {6.19, 2.55, 7.24, 2.94, 6.94, 2.96},
                                                         {5.60, 2.97, 7.52, 4.49, 5.77, 3.13},
                                                         {6.66, 2.88, 7.93, 3.68, 7.31, 3.12},
                                                         {8.18, 4.37, 8.92, 4.58, 9.12, 4.56},
                                                         {9.55, 4.69, 10.38, 4.82, 10.66, 4.93},
                                                         {7.00, 3.36, 7.91, 3.50, 7.61, 3.70},
                                                         {7.99, 4.67, 9.46, 5.27, 8.82, 4.96},
                                                         {6.77, 3.29, 7.99, 3.56, 7.40, 3.56},
                                                         {8.23, 4.65, 9.39, 5.25, 9.03, 5.00},
                                                         {7.22, 3.78, 8.42, 4.21, 7.94, 4.02},
                                                         {7.78, 4.37, 8.96, 4.83, 8.49, 4.76},
                                                         {5.91, 3.69, 6.87, 4.19, 6.49, 3.88},
                                                         {9.09, 3.86, 10.50, 4.13, 9.94, 4.24}}};

Algorithm algorithmOf(const Comparison& comparison, std::size_t contender) {
    return comparison.experiment().contenders[contender].settings.algorithm;
}

/// Nothing for an algorithm that the paper does not have.
void addPublished(std::vector<ResultCell>& row, const PublishedRow& published, Algorithm algorithm) {
    const std::size_t place =
        std::ranges::find(kPublishedAlgorithms, algorithm) - kPublishedAlgorithms.begin();
    if (isFromPaper(algorithm)) row.insert(row.end(), {published[2 * place], published[2 * place + 1]});
}

ResultTable firstTable(const Comparison& comparison) {
    ResultTable table{"table1",
                      Text::tr("Percent above the lower bound, by factor (the paper's Table 1)"),
                      {{"factor", Text::tr("Factor")}, {"level", Text::tr("Level")}}};
    const std::size_t contenders = comparison.standing().size();
    for (std::size_t i = 0; i < contenders; ++i) {
        const std::string name = kAlgorithms[algorithmOf(comparison, i)];
        addMeanColumns(table, name + '_', Text::verbatim(name));
        if (isFromPaper(algorithmOf(comparison, i)))
            addMeanColumns(table, name + "_paper_", Text::tr("%1, paper").arg(name));
    }
    const std::vector<FactorLevel> published = factorLevels(labShops(paperSet(1)));
    for (std::size_t level = 0; level < published.size(); ++level) {
        table.rows.push_back({published[level].factor, Text::verbatim(published[level].level)});
        for (std::size_t i = 0; i < contenders; ++i) {
            addMeanCells(table.rows.back(), comparison.scores(i, published[level].holds));
            addPublished(table.rows.back(), kPublishedTable1.at(level), algorithmOf(comparison, i));
        }
    }
    return table;
}

ResultTable secondTable(const Comparison& comparison) {
    ResultTable table{"table2",
                      Text::tr("Percent above the lower bound, on all shops (the paper's Table 2)"),
                      {{"algorithm", Text::tr("Algorithm")}}};
    addMeanColumns(table, "", Text::tr("Millrace"));
    addMeanColumns(table, "paper_", Text::tr("Paper"));
    for (std::size_t i = 0; i < comparison.standing().size(); ++i) {
        std::vector<ResultCell>& row =
            table.rows.emplace_back(1, Text::verbatim(kAlgorithms[algorithmOf(comparison, i)]));
        addMeanCells(row, comparison.scores(i));
        addPublished(row, kPublishedTable2, algorithmOf(comparison, i));
        row.resize(table.columns.size());
    }
    return table;
}

Text rankingVerdict(const Comparison& comparison) {
    std::vector<Text> names;
    for (const std::size_t contender : comparison.standing()) {
        if (isFromPaper(algorithmOf(comparison, contender)))
            names.push_back(Text::verbatim(kAlgorithms[algorithmOf(comparison, contender)]));
    }
    const Text published = Text::verbatim("eda-gm, gah, rkga");
    const Text found = Text::join(names);
    if (found.render() == published.render())
        return Text::tr("From best to worst the order is %1, as in the paper.").arg(found);
    return Text::tr("From best to worst the order is %1. That disagrees with the paper, which has %2.")
        .arg(found)
        .arg(published);
}

}  // namespace

ReportSection paperTablesSection(const Comparison& comparison) {
    const Experiment& experiment = comparison.experiment();
    ReportSection section{Text::tr("Tables 1 and 2"),
                          {rankingVerdict(comparison)},
                          {secondTable(comparison), firstTable(comparison)}};
    section.paragraphs.push_back(
        Text::tr("Our lower bound is not the paper's, which is in a thesis that we do not have, and the "
                 "shops are drawn anew. So compare the differences between algorithms and levels, not the "
                 "figures themselves. The settings of rkga and gah are our own."));
    if (experiment.study == Study::QuickPaper) {
        section.paragraphs.push_back(
            Text::tr("This is a sample: %1 shops with %2 runs each, where the paper has 512 with 10.")
                .arg(experiment.shops.size())
                .arg(experiment.runs));
    }
    if (experiment.contenders.size() > kPublishedAlgorithms.size())
        section.paragraphs.push_back(Text::tr("The hybrid is not in the paper. Each of its runs had one "
                                              "thread, and the time that the same run of EDA-GM took."));
    return section;
}

}  // namespace millrace
