#include "core/lab/parallel.h"

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>

#include "core/search/settings.h"

namespace millrace {

void workInParallel(const LabControl& control, const std::function<void(std::stop_token)>& work,
                    const std::function<void()>& watch, std::chrono::microseconds interval) {
    std::stop_source stop;
    const std::stop_callback relay(control.stop, [&] { stop.request_stop(); });
    const std::size_t count = control.threads > 0 ? control.threads : availableCores();
    std::mutex mutex;
    std::condition_variable changed;
    std::size_t ended = 0;
    std::exception_ptr failure;
    const auto guarded = [&](const auto& action) {
        try {
            action();
        } catch (...) {
            stop.request_stop();
            const std::scoped_lock lock(mutex);
            if (!failure) failure = std::current_exception();
        }
    };

    std::vector<std::jthread> threads;
    guarded([&] {
        while (threads.size() < count) {
            threads.emplace_back([&] {
                guarded([&] { work(stop.get_token()); });
                const std::scoped_lock lock(mutex);
                ++ended;
                changed.notify_one();
            });
        }
        for (bool over = false; !over; watch()) {
            std::unique_lock lock(mutex);
            over = changed.wait_for(lock, interval, [&] { return ended == count; });
        }
    });
    threads.clear();
    if (failure) std::rethrow_exception(failure);
}

bool forEachInParallel(const LabControl& control, const Text& activity, std::size_t count,
                       const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> finished = 0;
    const TimeLeft timeLeft;
    workInParallel(
        control,
        [&](std::stop_token stop) {
            for (std::size_t i = next++; i < count && !stop.stop_requested(); i = next++, ++finished) work(i);
        },
        [&] {
            const std::size_t done = finished;
            if (control.watch)
                control.watch({activity, done, count,
                               timeLeft(static_cast<double>(done), static_cast<double>(count - done))});
        });
    return finished == count;
}

std::optional<double> TimeLeft::operator()(double done, double left) const {
    const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - began_).count();
    return done > 0 && seconds > 1 ? std::optional(seconds * std::max(0.0, left) / done) : std::nullopt;
}

}  // namespace millrace
