#include <QDir>
#include <csignal>

#include <sys/resource.h>
#include <unistd.h>

#include "core/io/file.h"
#include "core/io/open.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/window/file_controller.h"

using namespace millrace;
using namespace millrace::test;

class MishapsTest : public QObject {
    Q_OBJECT

    static void rename(Document& document, const std::string& name) {
        document.edit("Rename", [&](Shop& shop) { shop.name = name; });
    }
    static std::string nameIn(const QString& path) { return openShop(path.toStdString()).file.shop.name; }

    /// The file stays as it was, the work stays in the window, and it can be saved once the trouble is over.
    static void saveThrough(WindowDriver& driver, const QString& cause,
                            const std::function<void(bool)>& setTrouble) {
        const std::string before = nameIn(driver.document().path());
        rename(driver.document(), "Mine");
        driver.answerMessage();
        setTrouble(true);
        driver.press("save");
        setTrouble(false);
        VERIFY_CONTAINS(driver.lastMessage, cause);
        QVERIFY(driver.document().isModified() && nameIn(driver.document().path()) == before);
        driver.press("save");
        QCOMPARE(nameIn(driver.document().path()), "Mine");
    }

private slots:
    void aFullDisk() {
        WindowDriver driver;
        driver.open(exampleShop("paper-shop"));
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        std::signal(SIGXFSZ, SIG_IGN);
        saveThrough(driver, "cannot be written", [&](bool full) {
            const rlimit limit{full ? 10000 : usual.rlim_cur, usual.rlim_max};
            setrlimit(RLIMIT_FSIZE, &limit);
        });
    }

    void aReadOnlyFolder() {
        WindowDriver driver;
        driver.open(exampleShop("bakery"));
        const bool root = getuid() == 0;
        saveThrough(driver, "Permission denied", [&](bool locked) {
            // Root may write anywhere, so it steps down for the time.
            constexpr uid_t kNobody = 65534;
            if (root && !locked) QCOMPARE(setresuid(0, 0, 0), 0);
            std::filesystem::permissions(driver.path("").toStdString(),
                                         static_cast<std::filesystem::perms>(locked ? 0555 : 0755));
            if (root && locked) QCOMPARE(setresuid(kNobody, kNobody, 0), 0);
        });
    }

    void aFileChangedBySomeoneElseIsNotOverwrittenUnasked() {
        WindowDriver driver;
        driver.open(exampleShop("bakery"));
        const QString path = driver.document().path();
        Shop theirs = exampleShop("bakery");
        theirs.name = "Theirs";
        writeFile(path.toStdString(), writeShopJson({theirs}));
        rename(driver.document(), "Mine");
        driver.answerMessage("Cancel");
        driver.press("save");
        QVERIFY(nameIn(path) == "Theirs" && driver.document().isModified());
        driver.answerMessage("Overwrite");
        driver.press("save");
        QCOMPARE(nameIn(path), "Mine");
        rename(driver.document(), "Mine again");
        driver.press("save");
        QCOMPARE(nameIn(path), "Mine again");
    }

    void twoWindowsOnOneFileBothKeepTheirWork() {
        WindowDriver driver;
        driver.open(exampleShop("bakery"));
        const QString path = driver.document().path();
        MainWindow other;
        QVERIFY(other.files().open(path));
        rename(other.document(), "First");
        other.findChild<QAction*>("save")->trigger();
        rename(driver.document(), "Second");
        driver.answerMessage("Save Under Another Name…");
        driver.answerFileDialog(driver.path("copy.millrace"));
        driver.press("save");
        QCOMPARE(nameIn(path), "First");
        QCOMPARE(nameIn(driver.path("copy.millrace")), "Second");
    }

    void editingAndQuittingDuringASearch() {
        WindowDriver driver;
        driver.open(exampleShop("paper-shop"));
        driver.document().setSettings({Algorithm::Hybrid, 1, {.seconds = 1e6}});
        driver.press("solve");
        driver.document().edit("Change", [](Shop& shop) { shop.jobs[0].operations[0].work += 1; });
        driver.press("stop");
        QVERIFY(eventually([&] { return driver.idle(); }));
        QVERIFY(driver.document().planIsOutOfDate());

        driver.press("solve");
        rename(driver.document(), "Mine");
        driver.answerMessage("Save");
        QVERIFY(driver.window().close());
        driver.destroyWindow();
        QCOMPARE(nameIn(driver.path("shop.millrace")), "Mine");
    }

    void aThousandQuickStartsAndStops() {
        const auto shop = std::make_shared<Shop>(shopOf({1, 2}, {{3, 9}, {4, 7}, {5, 8}, {2, 6}, {7, 7}}));
        SearchRunner runner;
        int plans = 0;
        connect(&runner, &SearchRunner::finished, [&] { ++plans; });
        connect(&runner, &SearchRunner::failed,
                [](const Problems& problems) { QFAIL(problems.front().text().render().c_str()); });
        for (int i = 0; i < 1000; ++i) {
            runner.start(shop, {}, {static_cast<Algorithm>(i % 6), 1, {.seconds = 1e6}}, i % 5 == 0);
            if (i % 7 == 0) QTest::qWait(1);
            runner.stop();
            QVERIFY(eventually([&] { return runner.state() == SearchRunner::State::Idle; }));
        }
        QCOMPARE(plans, 1000);
    }
};

MILLRACE_SUITE(MishapsTest)
#include "mishaps_test.moc"
