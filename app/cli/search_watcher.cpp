#include "app/cli/search_watcher.h"

#include <atomic>
#include <csignal>
#include <iostream>

#include <unistd.h>

#include "core/base/strings.h"

namespace millrace::cli {
namespace {

std::atomic<bool> interrupted;

void interrupt(int) {
    interrupted = true;
}

}  // namespace

SearchWatcher::SearchWatcher(const Instance& instance)
    : instance_(instance), onTerminal_(isatty(STDERR_FILENO) != 0) {
    std::signal(SIGINT, interrupt);
    std::signal(SIGTERM, interrupt);
}

double SearchWatcher::observe(const Progress& progress) {
    if (interrupted) stop_.request_stop();
    const TracePoint point = tracePoint(instance_, progress);
    trace_.add(point);
    if (!onTerminal_) return 0;

    constexpr const char* kClearLine = "\r\x1b[K";
    if (progress.last) {
        std::cerr << kClearLine;
    } else if (progress.seconds >= nextLine_) {
        nextLine_ = progress.seconds + 0.1;
        std::string line = kClearLine + roundedNumber(point.seconds, 1) + " s · " +
                           std::to_string(point.evaluations) + " evaluations · best " +
                           roundedNumber(point.bestMakespan) + ' ' + kTimeUnits[instance_.shop().timeUnit];
        if (instance_.shop().objective == Objective::WeightedTardiness)
            line += " · tardiness " + roundedNumber(point.bestTardiness);
        std::cerr << line;
    }
    return 0;
}

}  // namespace millrace::cli
