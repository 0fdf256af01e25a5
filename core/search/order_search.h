#pragma once

#include <coroutine>
#include <exception>
#include <functional>
#include <utility>

#include "core/search/run.h"

namespace millrace {

using Population = std::vector<Candidate>;
using DrawOrder = std::function<JobOrder()>;

/// A search over job orders, written as a coroutine that leaves the decoding to whoever drives it. So its
/// loop reads as it was published, and yet the orders of many runs can share the vector lanes.
class OrderSearch {
public:
    struct promise_type;
    using Handle = std::coroutine_handle<promise_type>;

    /// What a search waits for.
    struct Request {
        std::size_t count = 0;
        const DrawOrder* draw = nullptr;
        /// An order that is among these still counts as an evaluation, but need not be decoded.
        std::span<const Candidate> known;
        promise_type* promise = nullptr;

        bool await_ready() const { return false; }
        void await_suspend(Handle handle) {
            promise = &handle.promise();
            promise->request = *this;
        }
        Population await_resume() const { return std::exchange(promise->answer, {}); }
    };

    struct promise_type {
        Run& run;
        Request request;
        Population answer;

        /// A search takes its run as the first argument.
        template <class... Rest>
        explicit promise_type(Run& first, const Rest&...) : run(first) {}

        OrderSearch get_return_object() { return OrderSearch(Handle::from_promise(*this)); }
        std::suspend_always initial_suspend() const { return {}; }
        std::suspend_always final_suspend() const noexcept { return {}; }
        void return_void() const {}
        void unhandled_exception() const { throw; }
    };

    OrderSearch(OrderSearch&& other) noexcept : handle_(std::exchange(other.handle_, {})) {}
    ~OrderSearch() {
        if (handle_) handle_.destroy();
    }

    Handle handle() const { return handle_; }

private:
    explicit OrderSearch(Handle handle) : handle_(handle) {}

    Handle handle_;
};

/// Awaiting this gives `count` orders, drawn and evaluated; fewer if the run ends first.
inline OrderSearch::Request evaluated(std::size_t count, const DrawOrder& draw,
                                      std::span<const Candidate> known = {}) {
    return {count, &draw, known};
}

/// Drives searches of one instance to their ends, on the calling thread. Each finds what it would alone.
void driveSearches(std::span<const OrderSearch> searches);
inline void driveSearch(const OrderSearch& search) {
    driveSearches({&search, 1});
}

}  // namespace millrace
