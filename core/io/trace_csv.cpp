#include "core/io/trace_csv.h"

#include "core/base/strings.h"

namespace millrace {

std::string writeTraceCsv(const Trace& trace) {
    std::string csv =
        "iteration,evaluations,seconds,best_makespan,mean_makespan,best_tardiness,mean_tardiness,restart\n";
    for (const TracePoint& point : trace.points()) {
        csv += joined({std::to_string(point.iteration), std::to_string(point.evaluations),
                       roundedNumber(point.seconds, 6), exactNumber(point.bestMakespan),
                       exactNumber(point.meanMakespan), exactNumber(point.bestTardiness),
                       exactNumber(point.meanTardiness), point.restarted ? "1" : "0"},
                      ",") +
               '\n';
    }
    return csv;
}

}  // namespace millrace
