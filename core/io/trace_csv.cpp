#include "core/io/trace_csv.h"

#include "core/base/strings.h"
#include "core/io/sheets/csv.h"

namespace millrace {

std::string writeMatrixCsv(const ModelSnapshot& model, const Shop& shop) {
    std::string csv = "\ufeffposition";
    for (const Job& job : shop.jobs) csv += ',' + quotedField(guardFormula(job.name), ',');
    for (std::size_t position = 0; position < model.size(); ++position) {
        csv += '\n' + std::to_string(position + 1);
        for (const double probability : model.row(position)) csv += ',' + exactNumber(probability);
    }
    return csv + '\n';
}

std::string writeTraceCsv(std::span<const TracePoint> points, const ShopBasics& shop) {
    std::string csv =
        "iteration,evaluations,seconds,best_makespan,mean_makespan,best_tardiness,mean_tardiness,restart";
    const std::size_t aims = std::min(shop.aims.size(), TracePoint().bestAims.size());
    if (aims > 0) csv += ",best_first_aim,mean_first_aim";
    if (aims > 1) csv += ",best_second_aim,mean_second_aim";
    csv += '\n';
    for (const TracePoint& point : points) {
        csv += joined({std::to_string(point.iteration), std::to_string(point.evaluations),
                       roundedNumber(point.seconds, 6), exactNumber(point.bestMakespan),
                       exactNumber(point.meanMakespan), exactNumber(point.bestTardiness),
                       exactNumber(point.meanTardiness), point.restarted ? "1" : "0"},
                      ",");
        for (std::size_t rank = 0; rank < aims; ++rank)
            csv += ',' + exactNumber(point.bestAims[rank]) + ',' + exactNumber(point.meanAims[rank]);
        csv += '\n';
    }
    return csv;
}

}  // namespace millrace
