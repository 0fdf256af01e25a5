#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace millrace {

struct ArchivePart {
    std::string name;
    std::string bytes;
};

/// A zip file of those parts, in that order. Throws std::bad_alloc if it cannot be made.
std::string packArchive(const std::vector<ArchivePart>& parts);

/// Throws InputError if the file is damaged, lacks the part, or unpacks past the limit.
std::string unpackPart(std::string_view archive, const std::string& name, std::size_t mostBytes);

}  // namespace millrace
