#include "core/io/archive.h"
#include "core/io/open.h"
#include "core/io/recorded_frames.h"
#include "core/io/recording_file.h"
#include "core/io/trace_csv.h"
#include "core/lab/analysis/run_figures.h"
#include "core/lab/analysis/settling.h"
#include "core/lab/generator.h"
#include "core/recording/replay.h"
#include "core/search/solve.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class RecordingTest : public QObject {
    Q_OBJECT

    const Shop shop_ = generateShop({.jobs = 12, .stages = 3}, 4);
    const SolveSettings settings_{Algorithm::EdaGm, 2, {900}, {.restartAfter = 40}};

    /// A run whose positions settle in that order, one an iteration.
    static Recording settlingIn(const std::vector<std::uint16_t>& turns) {
        Recording recording;
        for (std::uint64_t iteration = 0; iteration < turns.size(); ++iteration) {
            RecordedFrame frame{{iteration}};
            frame.model.background = 1e-9;
            for (std::size_t position = 0; position < turns.size(); ++position) {
                if (turns[position] <= iteration) frame.model.jobs.push_back(turns[position]);
                frame.model.rowStarts.push_back(static_cast<std::uint32_t>(frame.model.jobs.size()));
            }
            frame.model.excesses.assign(frame.model.jobs.size(), 1);
            recording.frames.push_back(std::make_shared<RecordedFrame>(frame));
        }
        return recording;
    }

private slots:
    void everyIterationReplaysAsItWas() {
        struct : Observer {
            std::vector<ProbabilityModel> models;
            std::vector<Candidate> bests;
            std::vector<std::size_t> restarts;
            std::vector<std::size_t> improvements;
            double observe(const Progress& progress) override {
                if (progress.restarted) restarts.push_back(progress.iteration);
                if (!bests.empty() && progress.best.cost < bests.back().cost)
                    improvements.push_back(progress.iteration);
                models.push_back(progress.model);
                bests.push_back(progress.best);
                return 0;
            }
        } live;
        solve(compiled(shop_), settings_, {}, &live);
        Replay replay(
            std::make_shared<Recording>(readRecording(writeRecording(recordRun(shop_, settings_)))));
        const Recording& recording = replay.recording();
        QVERIFY(!recording.thinned() && !live.restarts.empty() && recording.setup->settings == settings_);
        QCOMPARE(recording.frames.size(), live.models.size());
        QCOMPARE(recording.restarts(), live.restarts);
        QCOMPARE(recording.improvements(), live.improvements);
        for (std::size_t i = 0; i < recording.frames.size(); ++i) {
            QCOMPARE(recording.frames[i]->best->order, live.bests[i].order);
            QVERIFY(replay.planAt(i)->schedule().cost() == live.bests[i].cost);
            for (std::size_t position = 0; position < 12; ++position) {
                const std::vector<double> row = recording.frames[i]->model.row(position);
                for (std::size_t job = 0; job < 12; ++job)
                    QVERIFY(std::abs(row[job] - live.models[i].at(position, JobId(job))) <= 1e-16);
            }
        }
    }

    void everyAlgorithmReplaysToItsPlan() {
        for (const std::string& name : kAlgorithms.all()) {
            SolveSettings settings{kAlgorithms.find(name).value(), 1, {400}};
            settings.hybrid.jobSwaps = false;
            Replay replay(std::make_shared<Recording>(
                readRecording(writeRecording(recordRun(exampleShop("bakery"), settings)))));
            QVERIFY(replay.recording().setup->settings == settings);
            QVERIFY(replay.planAt(replay.recording().frames.size() - 1)->schedule().sequences() ==
                    solve(compiled(exampleShop("bakery")), settings).schedule().sequences());
        }
    }

    void aReplanReplaysWithItsFrozenWork() {
        Timetable earlier = listedPlan(shop_)->timetable();
        earlier.now = 80;
        const Replanner replanner(shop_, earlier);
        Recorder recorder(
            std::make_shared<RunSetup>(RunSetup{std::make_shared<Shop>(shop_), earlier, settings_}),
            *replanner.instance());
        const Plan plan = replanner.solve({Algorithm::Hybrid, 1, {300}}, {}, &recorder);
        Replay replay(std::make_shared<Recording>(readRecording(writeRecording(recorder.recording()))));
        QVERIFY(!plan.frozen().empty() && replay.planAt(0)->frozen() == plan.frozen());
    }

    void aLongRunIsThinnedUnderItsCap() {
        for (const std::size_t cap : {3000, 40000}) {
            const auto instance = compiled(shop_);
            Recorder recorder(nullptr, *instance, cap);
            solve(instance, settings_, {}, &recorder);
            const Recording thinned = recorder.recording();
            const Recording all = recordRun(shop_, settings_);
            QVERIFY(thinned.thinned() && recorder.bytes() <= cap);
            VERIFY_CONTAINS(QString::fromStdString(completeness(thinned).render()), "Thinned");
            QCOMPARE(thinned.trace.size(), all.trace.size());
            QCOMPARE(thinned.frames.front()->point.iteration, 0U);
            QCOMPARE(thinned.frames.back()->point.iteration, all.trace.back().iteration);
            for (std::uint64_t i = 0; i < all.frames.size(); i += thinned.stride)
                QCOMPARE(thinned.frames[thinned.frameOf(i)]->point.iteration, i);
            for (const auto& frame : thinned.frames)
                QVERIFY(frame->model == all.frames[frame->point.iteration]->model);
        }
    }

    void damageIsRefusedOrHarmless() {
        const Recording recording =
            recordRun(generateShop({.jobs = 4, .stages = 2}, 1), {Algorithm::Hybrid, 1, {30}});
        const std::string file = writeRecording(recording);
        QCOMPARE(codes(thrownBy([&] { readRecording(file.substr(0, file.size() - 9)); })), "damaged");
        QCOMPARE(codes(thrownBy([&] { openShop(file, "a.millrace-run", {}); })), "recording");
        QCOMPARE(codes(thrownBy([&] {
                     readRecording(packArchive(
                         {{"millrace-recording.json", R"({"format":"millrace-recording","version":3})"}}));
                 })),
                 "newer-version");
        const std::string frames = writeFrames(recording);
        std::size_t refused = 0;
        for (std::size_t at = 0; at < std::min<std::size_t>(frames.size(), 500); ++at) {
            std::string changed = frames;
            changed[at] = static_cast<char>(changed[at] ^ (at % 2 == 0 ? 1 : 0xff));
            refused +=
                thrownBy([&] {
                    auto read = std::make_shared<Recording>(Recording{recording.setup, recording.lowerBound});
                    readFrames(changed, *read);
                    Replay(read).planAt(0);
                    entropyFigure(*read);
                }).size();
        }
        QVERIFY(refused > 50);
    }

    void entropyAndSettling() {
        ProbabilityModel model(4);
        QCOMPARE(ModelSnapshot(model).entropy(0), 2.0);
        model.update(std::vector<Candidate>{{orderOf({0, 1, 2, 3})}, {orderOf({0, 2, 1, 3})}}, 0);
        QCOMPARE(ModelSnapshot(model).entropy(0), 0.0);
        QCOMPARE(ModelSnapshot(model).entropy(1), 1.0);
        QCOMPARE(FirstConvergence(settlingIn({0, 1, 2, 3})).correlation().value(), 1.0);
        QCOMPARE(FirstConvergence(settlingIn({3, 2, 1, 0})).correlation().value(), -1.0);
        const Recording backwards = settlingIn({3, 2, 1, 0});
        const GridPlot start = settlingPlot(backwards, FirstConvergence(backwards));
        QCOMPARE(start.marks.size(), 4U);
        QVERIFY(start.marks.front().first > start.marks.back().first &&
                start.marks.front().first < start.x.high);

        Shop shop = shopOf({1}, {{1}, {1}, {1}, {1}});
        shop.jobs[1].name = "=A1,B";
        QCOMPARE(writeMatrixCsv(ModelSnapshot(model), shop),
                 "\ufeffposition,J1,\"'=A1,B\",J3,J4\n1,1,0,0,0\n2,0,0.5,0.5,0\n3,0,0.5,0.5,0\n4,0,0,0,1\n");
    }

    void aSortedGridHasTheBestOrderOnItsDiagonal() {
        const Recording recording = recordRun(shop_, {Algorithm::EdaGm, 1, {20}, {1, 1, 0.15, 0}});
        const GridPlot plot = gridPlot(*recording.frames.back(), {.sorted = true, .marksBest = true});
        for (std::size_t i = 0; i < 12; ++i)
            QVERIFY(plot.cells[i * 13] == 1 && plot.marks[i].first == plot.marks[i].second);
        QCOMPARE(nineGridsFigure(recording).plots.size(), 9U);
    }
};

MILLRACE_SUITE(RecordingTest)
#include "recording_test.moc"
