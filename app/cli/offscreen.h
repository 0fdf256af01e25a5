#pragma once

#include <functional>

namespace millrace::cli {

/// Runs `draw` within a Qt application that needs no display.
void withOffscreenQt(const std::function<void()>& draw);

}  // namespace millrace::cli
