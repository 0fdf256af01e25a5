#pragma once

namespace millrace::cli {

/// From now on Ctrl+C and SIGTERM only make interrupted() true, so that the work can end in good order.
void catchInterrupts();
bool interrupted();

}  // namespace millrace::cli
