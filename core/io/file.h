#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace millrace {

/// Throws InputError, naming the file, if it cannot be read or is past limits::kFileBytes.
std::string readFile(const std::filesystem::path& path);
std::string readFile(const std::filesystem::path& path, std::size_t mostBytes);

/// Replaces the file in one step, so a failure or a crash leaves the old one whole.
/// Follows links and keeps permissions, the access control list and the group. Throws InputError, naming the
/// file.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

/// Adds to a file's end, and returns once that is on the disk. A failure leaves the file as it was.
/// Throws InputError, naming the file.
void appendToFile(const std::filesystem::path& path, std::string_view bytes);

/// With its parents, unless it is there. Throws InputError, naming it, unless it can then be written to.
void makeFolder(const std::filesystem::path& path);

/// Throws now what writeFile would throw for a missing folder or missing rights, before work is spent.
void checkWritable(const std::filesystem::path& path);

/// In lower case, with its dot.
std::string extensionOf(const std::filesystem::path& path);

/// Throws InputError unless the name has one of these endings, which decide the format to write.
void checkExtension(const std::filesystem::path& path, const std::vector<std::string>& extensions);

}  // namespace millrace
