#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "core/recording/recording.h"

namespace millrace {

inline constexpr const char* kRecordingExtension = ".millrace-run";

/// Whether a file that begins like this is a recording. Its first 64 bytes are enough.
bool isRecording(std::string_view bytes);

/// docs/formats.md describes the file. Reading throws InputError.
std::string writeRecording(const Recording& recording);
Recording readRecording(std::string_view bytes);
Recording openRecording(const std::filesystem::path& path);

}  // namespace millrace
