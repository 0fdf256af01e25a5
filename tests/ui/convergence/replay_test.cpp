#include <QCheckBox>
#include <QComboBox>
#include <QSlider>

#include "core/io/file.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/convergence/convergence_plot.h"
#include "ui/convergence/probability_grid.h"
#include "ui/convergence/run_viewer.h"
#include "ui/gantt/gantt_view.h"
#include "ui/window/file_controller.h"

using namespace millrace;
using namespace millrace::test;

class ReplayTest : public QObject {
    Q_OBJECT

    static void solveAndWatch(WindowDriver& driver, std::uint64_t seed) {
        driver.document().setSettings({Algorithm::EdaGm, seed, {400}, {.restartAfter = 15}});
        driver.solve();
        driver.press("searchPage");
    }

private slots:
    void gridCurvesAndPlanMoveTogether() {
        WindowDriver driver;
        driver.open(exampleShop("paper-shop"));
        QVERIFY(!driver.enabled("play"));
        solveAndWatch(driver, 1);
        const auto recording = driver.find<RunViewer>()->recording();
        auto* slider = driver.find<QSlider>("replay");
        QCOMPARE(static_cast<std::uint64_t>(slider->maximum()), recording->trace.back().iteration);

        QTest::keyClick(slider, Qt::Key_Home);
        QVERIFY(!driver.enabled("previousImprovement"));
        for (const auto& [action, frames] : {std::pair{"nextImprovement", recording->improvements()},
                                             {"nextRestart", recording->restarts()}}) {
            driver.press(action);
            const RecordedFrame& frame = *recording->frames[frames.front()];
            QCOMPARE(static_cast<std::size_t>(slider->value()), frames.front());
            QCOMPARE(driver.find<GanttView>("searchChart")->plan()->makespan(), frame.point.bestMakespan);
            QCOMPARE(driver.find<ProbabilityGrid>()->plot().cells, GridPicture(frame.model).cells);
        }
        driver.press("play");
        QVERIFY(eventually([&] { return !driver.find<QAction>("play")->isChecked(); }));
        QCOMPARE(driver.find<GanttView>("searchChart")->plan(), driver.document().plan());

        driver.find<QCheckBox>("sortColumns")->click();
        auto* grid = driver.find<ProbabilityGrid>();
        QCOMPARE(grid->describe(grid->cellCentre(0, 0)).front().toStdString(),
                 driver.document().shop().jobs[recording->frames.back()->best->order[0].index()].name);
    }

    void earlierRunsOfTheShopAreOverlaid() {
        WindowDriver driver;
        driver.open(exampleShop("paper-shop"));
        const auto bestCurves = [&] {
            return std::ranges::count(driver.find<ConvergencePlot>()->plot().curves, Curve::Style::Steps,
                                      &Curve::style);
        };
        solveAndWatch(driver, 1);
        solveAndWatch(driver, 2);
        QCOMPARE(bestCurves(), 2);
        driver.find<QComboBox>("courseAxis")->setCurrentIndex(1);
        QCOMPARE(driver.find<ConvergencePlot>()->plot().curves[0].x.back(),
                 driver.find<RunViewer>()->recording()->trace.back().seconds);
        driver.document().history().setClean();
        driver.open(exampleShop("bakery"));
        solveAndWatch(driver, 1);
        QCOMPARE(bestCurves(), 1);
    }

    void aSavedRecordingOpensBesideAnyShop() {
        WindowDriver driver;
        driver.open(exampleShop("paper-shop"));
        solveAndWatch(driver, 1);
        const double makespan = driver.document().plan()->makespan();
        for (const auto& [action, file] : {std::pair{"saveRecording", "a.millrace-run"},
                                           {"exportNineGrids", "nine.pdf"},
                                           {"exportPlan", "plan.svg"},
                                           {"exportMatrix", "m.csv"}}) {
            driver.answerFileDialog(driver.path(file));
            driver.press(action);
            QVERIFY(readFile(driver.path(file).toStdString()).size() > 1000);
        }
        driver.document().history().setClean();
        driver.open(exampleShop("bakery"));
        QVERIFY(driver.window().files().open(driver.path("a.millrace-run")));
        QCOMPARE(driver.find<GanttView>("searchChart")->plan()->makespan(), makespan);
        QVERIFY(driver.document().shop() == exampleShop("bakery"));
    }

    void noDarkCellIsLostInASmallGrid() {
        GridPicture picture;
        picture.jobs = 500;
        picture.cells.resize(250000);
        for (std::size_t row = 0; row < 500; row += 50) picture.cells[row * 500 + (row * 7 + 13) % 480] = 1;
        GridPlotView view;
        view.resize(260, 240);
        view.setPlot(gridPlot(picture));
        view.show();
        QApplication::processEvents();
        const QImage image = view.grab().toImage();
        for (std::size_t row = 50; row < 500; row += 50) {
            const QImage near =
                image.copy(QRect(view.cellCentre(row, (row * 7 + 13) % 480) - QPoint(2, 2), QSize(5, 5)));
            int darkest = 255;
            for (int i = 0; i < 25; ++i) darkest = std::min(darkest, qGray(near.pixel(i % 5, i / 5)));
            QCOMPARE(darkest, 0);
        }
    }
};

MILLRACE_SUITE(ReplayTest)
#include "replay_test.moc"
