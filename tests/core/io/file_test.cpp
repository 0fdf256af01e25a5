#include "core/io/file.h"

#include <QTemporaryDir>
#include <csignal>

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "core/io/sheets/workbooks.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;
namespace fs = std::filesystem;

class FileTest : public QObject {
    Q_OBJECT

    static Problems onFullDisk(rlim_t room, const std::function<void()>& action) {
        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit tight{room, before.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tight);
        Problems problems = thrownBy(action);
        setrlimit(RLIMIT_FSIZE, &before);
        return problems;
    }

private slots:
    void aFailedWriteLeavesTheOldFileAndNoLitter() {
        const QTemporaryDir folder;
        const fs::path path = folder.filePath("shop").toStdString();
        writeFile(path, "old");

        QCOMPARE(codes(onFullDisk(100, [&] { writeFile(path, std::string(10'000, 'x')); })), "cannot-write");
        QCOMPARE(codes(onFullDisk(100, [&] { appendToFile(path, std::string(10'000, 'x')); })),
                 "cannot-write");
        QCOMPARE(readFile(path), "old");
        QCOMPARE(std::distance(fs::directory_iterator(path.parent_path()), {}), 1);
    }

    void aKillWhileSavingLeavesOneVersionWhole() {
        const QTemporaryDir folder;
        const fs::path path = folder.filePath("shop").toStdString();
        const std::array versions{std::string(300'000, 'a'), std::string(500'000, 'b')};
        writeFile(path, versions[0]);
        for (int round = 0; round < 30; ++round) {
            const pid_t child = fork();
            QVERIFY(child >= 0);
            if (child == 0) {
                for (std::size_t i = 0;; ++i) writeFile(path, versions[i % 2]);
            }
            usleep(300 * round);
            kill(child, SIGKILL);
            waitpid(child, nullptr, 0);
            QCOMPARE(std::ranges::count(versions, readFile(path)), 1);
        }
        const int unnamed = open(path.parent_path().c_str(), O_TMPFILE | O_WRONLY, 0600);
        if (unnamed < 0) QSKIP("This file system cannot hide a draft until it is whole.");
        close(unnamed);
        for (const fs::path& left : fs::directory_iterator(path.parent_path()))
            QCOMPARE(std::ranges::count(versions, readFile(left)), 1);
    }

    void aWorkbookIsNotCutShortSilently() {
        // Its XML passes the limit, while the zip file would fit.
        Sheet sheet;
        for (int row = 0; row < 3000; ++row) sheet.addRow({Cell::ofNumber(1)});
        QCOMPARE(codes(onFullDisk(60'000, [&] { writeXlsx({sheet}); })), "cannot-write");
    }

    void keepsLinksAndPermissions() {
        const QTemporaryDir folder;
        const fs::path path = folder.filePath("shop").toStdString();
        const fs::path link = folder.filePath("link").toStdString();
        writeFile(path, "old");
        fs::permissions(path, fs::perms::owner_read | fs::perms::owner_write);
        fs::create_symlink("shop", link);
        writeFile(link, "new");
        QVERIFY(fs::is_symlink(link));
        QCOMPARE(readFile(path), "new");
        QCOMPARE(fs::status(path).permissions(), fs::perms::owner_read | fs::perms::owner_write);
    }

    void keepsTheOwnerAndTheGroup() {
        const QTemporaryDir folder;
        const fs::path path = folder.filePath("shop").toStdString();
        writeFile(path, "old");
        if (chown(path.c_str(), 1234, 5678) != 0) QSKIP("Only root can give a file away.");
        writeFile(path, "new");
        struct stat now {};
        QCOMPARE(stat(path.c_str(), &now), 0);
        QCOMPARE(now.st_uid, 1234U);
        QCOMPARE(now.st_gid, 5678U);
    }

    void keepsTheAccessControlList() {
        // Version 2, then tag, rights and id: the owner and user 1234 may write, the group and others may do
        // nothing.
        const QByteArray list = QByteArray::fromHex("02000000"
                                                    "01000600ffffffff"
                                                    "02000600d2040000"
                                                    "04000000ffffffff"
                                                    "10000600ffffffff"
                                                    "20000000ffffffff");
        const auto listOf = [](const fs::path& path) {
            QByteArray bytes(200, 0);
            return bytes.left(std::max<ssize_t>(
                0, getxattr(path.c_str(), "system.posix_acl_access", bytes.data(), bytes.size())));
        };
        const QTemporaryDir folder;
        const fs::path shared = folder.filePath("shared").toStdString();
        const fs::path plain = folder.filePath("plain").toStdString();
        writeFile(shared, "old");
        writeFile(plain, "old");
        if (setxattr(shared.c_str(), "system.posix_acl_access", list.data(), list.size(), 0) != 0)
            QSKIP("This file system has no access control lists.");
        writeFile(shared, "new");
        QCOMPARE(listOf(shared), list);

        QCOMPARE(
            setxattr(plain.parent_path().c_str(), "system.posix_acl_default", list.data(), list.size(), 0),
            0);
        writeFile(plain, "new");
        QCOMPARE(listOf(plain), "");
    }

    void namesTheFileAndTheCause() {
        const QTemporaryDir folder;
        const fs::path missing = folder.filePath("no/shop").toStdString();
        VERIFY_CONTAINS(messageOf([&] { readFile(missing); }), "no/shop: The file cannot be read");
        VERIFY_CONTAINS(messageOf([&] { checkWritable(missing); }), "no/shop: The file cannot be written");
        QCOMPARE(codes(thrownBy([&] { readFile(folder.path().toStdString()); })), "cannot-read");
        QCOMPARE(codes(thrownBy([] { readFile("/dev/zero"); })), "limit");
    }
};

MILLRACE_SUITE(FileTest)
#include "file_test.moc"
