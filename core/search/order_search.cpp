#include "core/search/order_search.h"

#include <algorithm>

#include "core/search/accelerators/vector/batch_decoder.h"

namespace millrace {
namespace {

/// One search, and the orders that it has drawn and not yet been told of.
struct Driven {
    OrderSearch::Handle handle;
    Population drawn;
    std::size_t undecoded = 0;
};

class SearchDriver {
public:
    explicit SearchDriver(std::span<const OrderSearch> searches)
        : decoder_(searches.front().handle().promise().run.instance()) {
        for (const OrderSearch& search : searches) searches_.push_back({search.handle()});
    }

    void drive() {
        do {
            decodeQueue();
            for (Driven& search : searches_) {
                while (search.undecoded == 0 && !search.handle.done()) advance(search);
            }
        } while (!queue_.empty());
    }

private:
    /// Hands over what is decoded, and draws on. Drawing little at a time keeps Stop prompt.
    void advance(Driven& search) {
        auto& [run, request, answer] = search.handle.promise();
        for (Candidate& candidate : search.drawn) {
            // Drawing can count evaluations too, as NEH's does, and so end a run that has no order yet.
            if (run.best().order.empty() || !run.finished())
                answer.push_back(run.accept(std::move(candidate)));
        }
        search.drawn.clear();
        if (answer.size() == request.count || run.finished()) return search.handle.resume();

        answer.reserve(request.count);
        search.drawn.resize(std::min(request.count - answer.size(), decoder_.width()));
        for (Candidate& candidate : search.drawn) {
            candidate.order = (*request.draw)();
            const auto known = std::ranges::find(request.known, candidate.order, &Candidate::order);
            if (known != request.known.end()) {
                candidate.cost = known->cost;
            } else {
                queue_.push_back(&candidate);
                owners_.push_back(&search);
                ++search.undecoded;
            }
        }
    }

    /// Orders that would leave lanes empty wait for more, unless there is nothing else to do.
    void decodeQueue() {
        const std::size_t width = decoder_.width();
        const std::size_t count = queue_.size() < width ? queue_.size() : queue_.size() / width * width;
        decoder_.decode({queue_.data(), count});
        for (std::size_t i = 0; i < count; ++i) --owners_[i]->undecoded;
        queue_.erase(queue_.begin(), queue_.begin() + static_cast<std::ptrdiff_t>(count));
        owners_.erase(owners_.begin(), owners_.begin() + static_cast<std::ptrdiff_t>(count));
    }

    BatchDecoder decoder_;
    std::vector<Driven> searches_;
    std::vector<Candidate*> queue_;
    std::vector<Driven*> owners_;
};

}  // namespace

void driveSearches(std::span<const OrderSearch> searches) {
    if (!searches.empty()) SearchDriver(searches).drive();
}

}  // namespace millrace
