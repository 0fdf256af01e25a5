#include <QTemporaryDir>

#include "core/io/open.h"
#include "core/io/recording_file.h"
#include "core/lab/experiment/repeat.h"
#include "core/lab/experiment/task_board.h"
#include "core/recording/replay.h"
#include "core/replan/fit.h"
#include "core/schedule/checker.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

/// Files as users have stored them. Every later version must open them whole, so they are never written
/// again.
class StoredFilesTest : public QObject {
    Q_OBJECT

    static std::string stored(const std::string& name) { return sourcePath("tests/data/version-1/" + name); }

private slots:
    void aShopWithItsPlanAndSchedule() {
        const OpenedShop opened = openShop(stored("replanned.millrace"));
        const ShopFile& file = opened.file;
        QVERIFY(opened.warnings.empty() && file.shop.jobs.size() == 24 && file.settings->seed == 7);
        const Plan restored = Fit(file.shop, *file.plan).plan();
        QVERIFY(hasSameOperations(restored, *file.plan) && restored.commitments().now == 120 &&
                restored.commitments().pinned.size() == 1);

        Problems warnings;
        const Timetable schedule = openSchedule(stored("schedule.json"), warnings);
        QVERIFY(warnings.empty() && checkTimetable(file.shop, schedule).empty());
        QVERIFY(schedule.operations == file.plan->operations);
    }

    void recordings() {
        for (const auto& [name, frames] : {std::pair{"eda-gm", 19U}, {"hybrid", 0U}}) {
            Replay replay(
                std::make_shared<Recording>(openRecording(stored(std::string(name) + kRecordingExtension))));
            const Recording& recording = replay.recording();
            QCOMPARE(kAlgorithms[recording.setup->settings.algorithm], name);
            QVERIFY(frames == 0 ? recording.frames.back()->best->sequences.has_value()
                                : recording.frames.size() == frames);
            for (std::size_t i = 0; i < recording.frames.size(); ++i)
                QCOMPARE(replay.planAt(i)->makespan(), recording.trace[i].bestMakespan);
        }
    }

    void anUnfinishedExperimentGoesOn() {
        const QTemporaryDir folder;
        const std::filesystem::path copy = folder.path().toStdString();
        std::filesystem::copy(stored("experiment"), copy, std::filesystem::copy_options::recursive);
        const ExperimentResults before = readExperimentFolder(copy);
        QCOMPARE(before.count(RunRecord::Status::Finished), 7U);
        // This shop is stored as a seed, so the generator must go on drawing the same.
        QVERIFY(before.experiment.shops[0].drawn && repeatRun(before, {0, 0, 1}).caveat.empty());
        QVERIFY(!before.at({1, 0, 0}).improvements.empty());
        QVERIFY(runExperiment(copy, before.experiment, {}).complete());
    }
};

MILLRACE_SUITE(StoredFilesTest)
#include "stored_files_test.moc"
