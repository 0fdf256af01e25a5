#include "app/cli/search_watcher.h"

#include <iostream>

#include <unistd.h>

#include "app/shell/interrupt.h"
#include "core/base/strings.h"

namespace millrace::cli {

SearchWatcher::SearchWatcher(const Instance& instance, Observer* recorder)
    : instance_(instance), recorder_(recorder), onTerminal_(isatty(STDERR_FILENO) != 0) {
    catchInterrupts();
    listener_ = std::jthread([this](std::stop_token ended) {
        while (!ended.stop_requested() && !interrupted())
            std::this_thread::sleep_for(std::chrono::milliseconds(5));
        if (interrupted()) stop_.request_stop();
    });
}

double SearchWatcher::observe(const Progress& progress) {
    if (recorder_ != nullptr) recorder_->observe(progress);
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
        const std::vector<Aim>& aims = instance_.shop().aims;
        for (std::size_t rank = 0; rank < std::min(aims.size(), point.bestAims.size()); ++rank) {
            if (aims[rank] != Aim::Makespan && aims[rank] != Aim::WeightedTardiness)
                line += " · " + kAims[aims[rank]] + ' ' + roundedNumber(point.bestAims[rank]);
        }
        std::cerr << line;
    }
    return 0;
}

}  // namespace millrace::cli
