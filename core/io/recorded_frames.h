#pragma once

#include <string>
#include <string_view>

#include "core/recording/recording.h"

namespace millrace {

/// The binary part of a recording's file: its trace and its frames.
std::string writeFrames(const Recording& recording);
/// Into a recording that has its setup. Throws InputError.
void readFrames(std::string_view bytes, Recording& recording);

}  // namespace millrace
