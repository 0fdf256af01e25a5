#include "core/io/file.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <tuple>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __linux__
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

#include "core/base/strings.h"
#include "core/shop/limits.h"
#include "core/shop/problem.h"

namespace millrace {
namespace {

namespace fs = std::filesystem;
using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

[[noreturn]] void fail(const char* code, const fs::path& path, Text what) {
    throw InputError(inFile({{code, {}, std::move(what)}}, path.string()));
}

[[noreturn]] void failToWrite(const fs::path& path, int error) {
    fail("cannot-write", path,
         Text::tr("The file cannot be written: %1.").arg(std::generic_category().message(error)));
}

fs::path behindLinks(fs::path path) {
    std::error_code error;
    for (int hops = 0; hops < 40 && fs::is_symlink(path, error); ++hops)
        path = path.parent_path() / fs::read_symlink(path, error);
    return path;
}

fs::path folderOf(const fs::path& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

/// A pipe or a device can only be written into, not replaced.
bool isSpecial(const fs::path& path) {
    std::error_code ignored;
    return fs::is_other(path, ignored);
}

bool put(const File& file, std::string_view bytes) {
    return std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size() &&
           std::fflush(file.get()) == 0;
}

/// Gives the file its predecessor's access control list, or none in place of one that the folder handed down.
bool inheritAccessList(int descriptor, const fs::path& predecessor) {
#ifdef __linux__
    constexpr const char* kName = "system.posix_acl_access";
    std::vector<char> list(XATTR_SIZE_MAX);
    const ssize_t size = getxattr(predecessor.c_str(), kName, list.data(), list.size());
    if (size >= 0) return fsetxattr(descriptor, kName, list.data(), size, 0) == 0;
    if (errno == ENODATA && fremovexattr(descriptor, kName) == 0) return true;
    return errno == ENODATA || errno == ENOTSUP;
#else
    return true;
#endif
}

/// Those who could work with the old file can work with its successor, as far as we may grant that, and
/// nobody else can. Sets errno if it fails.
bool inheritRights(const File& file, const fs::path& predecessor) {
    struct stat old {};
    if (stat(predecessor.c_str(), &old) != 0) return true;
    const int descriptor = fileno(file.get());
    mode_t mode = old.st_mode & 0777;
    const bool sameGroup = fchown(descriptor, old.st_uid, old.st_gid) == 0 ||
                           fchown(descriptor, static_cast<uid_t>(-1), old.st_gid) == 0;
    if (!sameGroup) mode &= 0707 | (mode & 07) << 3;  // another group gets no more than everybody had
    if (!inheritAccessList(descriptor, predecessor)) return false;
    fchmod(descriptor, mode);
    return true;
}

bool fill(const File& file, const fs::path& predecessor, std::string_view bytes) {
    return inheritRights(file, predecessor) && put(file, bytes) && fsync(fileno(file.get())) == 0;
}

/// Sets errno if it fails. Where the file system allows, the draft gets its name only once it is whole, so
/// that a kill leaves no half of it behind.
bool writeDraft(const fs::path& draft, const fs::path& predecessor, std::string_view bytes) {
#ifdef O_TMPFILE
    if (const int unnamed = open(folderOf(draft).c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
        unnamed >= 0) {
        const File file(fdopen(unnamed, "wb"), std::fclose);
        if (!file) close(unnamed);
        if (!file || !fill(file, predecessor, bytes)) return false;
        const std::string handle = "/proc/self/fd/" + std::to_string(unnamed);
        if (linkat(AT_FDCWD, handle.c_str(), AT_FDCWD, draft.c_str(), AT_SYMLINK_FOLLOW) == 0) return true;
    }
#endif
    const File file(std::fopen(draft.c_str(), "wbx"), std::fclose);
    return file && fill(file, predecessor, bytes);
}

}  // namespace

std::string readFile(const fs::path& path) {
    return readFile(path, limits::kFileBytes);
}

std::string readFile(const fs::path& path, std::size_t mostBytes) {
    const File file(std::fopen(path.c_str(), "rb"), std::fclose);
    std::string bytes;
    std::array<char, 1 << 16> block{};
    while (file && std::feof(file.get()) == 0 && std::ferror(file.get()) == 0) {
        bytes.append(block.data(), std::fread(block.data(), 1, block.size(), file.get()));
        if (bytes.size() > mostBytes)
            fail("limit", path, Text::tr("The file is larger than the limit of %1 MB.").arg(mostBytes >> 20));
    }
    if (!file || std::ferror(file.get()) != 0) {
        const std::string cause = std::generic_category().message(errno);
        fail("cannot-read", path, Text::tr("The file cannot be read: %1.").arg(cause));
    }
    return bytes;
}

void makeFolder(const fs::path& path) {
    std::error_code error;
    fs::create_directories(path, error);
    if (!error && access(path.c_str(), W_OK) != 0) error = {errno, std::generic_category()};
    if (error) fail("cannot-write", path, Text::tr("The folder cannot be written: %1.").arg(error.message()));
}

void checkWritable(const fs::path& path) {
    std::error_code ignored;
    if (fs::is_directory(path, ignored)) failToWrite(path, EISDIR);
    if (access(path.c_str(), W_OK) != 0 && errno != ENOENT) failToWrite(path, errno);
    if (!isSpecial(path) && access(folderOf(behindLinks(path)).c_str(), W_OK) != 0) failToWrite(path, errno);
}

void writeFile(const fs::path& path, std::string_view bytes) {
    checkWritable(path);
    if (isSpecial(path)) {
        const File file(std::fopen(path.c_str(), "wb"), std::fclose);
        if (!file || !put(file, bytes)) failToWrite(path, errno);
        return;
    }
    static std::atomic<unsigned> serial;
    const fs::path target = behindLinks(path);
    const fs::path draft = folderOf(target) / (".millrace-" + std::to_string(getpid()) + '-' +
                                               std::to_string(++serial) + ".tmp");
    unlink(draft.c_str());  // left by a killed process with the same number
    if (!writeDraft(draft, target, bytes) || std::rename(draft.c_str(), target.c_str()) != 0) {
        const int error = errno;
        unlink(draft.c_str());
        failToWrite(path, error);
    }
    // Until the folder is on the disk too, a power cut would bring the old file back.
    if (const int folder = open(folderOf(target).c_str(), O_RDONLY | O_CLOEXEC); folder >= 0) {
        fsync(folder);
        close(folder);
    }
}

void appendToFile(const fs::path& path, std::string_view bytes) {
    std::error_code missing;
    const std::uintmax_t before = fs::file_size(path, missing);
    File file(std::fopen(path.c_str(), "ab"), std::fclose);
    if (file && put(file, bytes) && fdatasync(fileno(file.get())) == 0) return;
    const int error = errno;
    file.reset();
    fs::resize_file(path, missing ? 0 : before, missing);
    failToWrite(path, error);
}

std::string extensionOf(const fs::path& path) {
    return asciiLower(path.extension().string());
}

void checkExtension(const fs::path& path, const std::vector<std::string>& extensions) {
    if (std::ranges::count(extensions, extensionOf(path)) > 0) return;
    fail("unknown-extension", path, Text::tr("The name must end in one of %1.").arg(joined(extensions)));
}

}  // namespace millrace
