#pragma once

#include <stop_token>
#include <thread>

#include "core/search/trace.h"

namespace millrace::cli {

/// Keeps the trace, shows a progress line on a terminal, and turns Ctrl+C into a stop request.
class SearchWatcher : public Observer {
public:
    /// `recorder` sees all that this does, unless it is null.
    SearchWatcher(const Instance& instance, Observer* recorder);

    std::stop_token stopToken() const { return stop_.get_token(); }
    const Trace& trace() const { return trace_; }

    double observe(const Progress& progress) override;
    bool wantsModel() const override { return recorder_ != nullptr; }

private:
    const Instance& instance_;
    Observer* recorder_;
    std::stop_source stop_;
    Trace trace_{200000};
    bool onTerminal_;
    double nextLine_ = 0;
    std::jthread listener_;  ///< An iteration can be long, as while GA_H builds its first order.
};

}  // namespace millrace::cli
