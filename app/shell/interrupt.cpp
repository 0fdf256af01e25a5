#include "app/shell/interrupt.h"

#include <atomic>
#include <csignal>

namespace millrace::cli {
namespace {

std::atomic<bool> caught;

}  // namespace

void catchInterrupts() {
    for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, [](int) { caught = true; });
}

bool interrupted() {
    return caught;
}

}  // namespace millrace::cli
