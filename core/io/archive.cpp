#include "core/io/archive.h"

#include <array>
#include <memory>

#include <zip.h>

#include "core/shop/problem.h"

namespace millrace {
namespace {

using Source = std::unique_ptr<zip_source_t, void (*)(zip_source_t*)>;
using Archive = std::unique_ptr<zip_t, void (*)(zip_t*)>;

/// The archive gets a reference of its own to the source.
Archive openArchive(const Source& source, int flags) {
    Archive archive(source ? zip_open_from_source(source.get(), flags, nullptr) : nullptr, zip_discard);
    if (archive) zip_source_keep(source.get());
    return archive;
}

void expect(bool success) {
    if (!success) throw std::bad_alloc();
}

}  // namespace

std::string packArchive(const std::vector<ArchivePart>& parts) {
    constexpr zip_uint32_t kFastest = 1;
    const Source buffer(zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    Archive archive = openArchive(buffer, ZIP_TRUNCATE);
    expect(archive != nullptr);
    for (const auto& [name, bytes] : parts) {
        Source part(zip_source_buffer(archive.get(), bytes.data(), bytes.size(), 0), zip_source_free);
        const zip_int64_t index = part ? zip_file_add(archive.get(), name.c_str(), part.get(), 0) : -1;
        expect(index >= 0);
        static_cast<void>(part.release());
        expect(zip_set_file_compression(archive.get(), index, ZIP_CM_DEFLATE, kFastest) == 0);
    }
    expect(zip_close(archive.get()) == 0);
    static_cast<void>(archive.release());

    zip_stat_t packed;
    expect(zip_source_stat(buffer.get(), &packed) == 0 && zip_source_open(buffer.get()) == 0);
    std::string bytes(packed.size, '\0');
    expect(zip_source_read(buffer.get(), bytes.data(), bytes.size()) == std::ssize(bytes));
    return bytes;
}

std::string unpackPart(std::string_view archive, const std::string& name, std::size_t mostBytes) {
    const Source buffer(zip_source_buffer_create(archive.data(), archive.size(), 0, nullptr),
                        zip_source_free);
    const Archive opened = openArchive(buffer, ZIP_RDONLY);
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> part(
        opened ? zip_fopen(opened.get(), name.c_str(), 0) : nullptr, zip_fclose);
    std::string bytes;
    std::array<char, 1 << 16> block{};
    // libzip checks the part's checksum when a read meets its end.
    for (zip_int64_t count = -1; part && (count = zip_fread(part.get(), block.data(), block.size())) >= 0;) {
        if (count == 0) return bytes;
        bytes.append(block.data(), count);
        if (bytes.size() > mostBytes)
            throw InputError("limit", Text::verbatim(name),
                             Text::tr("The file is larger than the limit of %1 MB.").arg(mostBytes >> 20));
    }
    throw InputError("damaged", Text::verbatim(name), Text::tr("The file is damaged or has been cut short."));
}

}  // namespace millrace
