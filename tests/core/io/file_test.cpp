#include "core/io/file.h"

#include <QTemporaryDir>
#include <csignal>

#include <sys/resource.h>

#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;
namespace fs = std::filesystem;

class FileTest : public QObject {
    Q_OBJECT

private slots:
    void aFailedWriteLeavesTheOldFileAndNoLitter() {
        const QTemporaryDir folder;
        const fs::path path = folder.filePath("shop").toStdString();
        writeFile(path, "old");

        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit tight{100, before.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tight);
        const Problems problems = thrownBy([&] { writeFile(path, std::string(10'000, 'x')); });
        setrlimit(RLIMIT_FSIZE, &before);

        QCOMPARE(codes(problems), "cannot-write");
        QCOMPARE(readFile(path), "old");
        QCOMPARE(std::distance(fs::directory_iterator(path.parent_path()), {}), 1);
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
