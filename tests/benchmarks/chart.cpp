#include <QScrollBar>

#include "tests/benchmarks/benchmark.h"
#include "tests/support/shops.h"
#include "tests/ui/window_driver.h"
#include "ui/gantt/gantt_editor.h"

using namespace millrace;
using namespace millrace::test;

/// 1,000 jobs x 10 stages with shifts, in a chart of 1,800 x 950 pixels, scrolled a little for each frame.
MILLRACE_BENCHMARK(chart) {
    GanttEditor chart;
    chart.resize(1800, 950);
    chart.setPlan(listedPlan(withShifts(familyShop(1000, 10, 4))));
    chart.show();
    eventually([&] { return chart.isVisible(); });

    const auto frames = [&](const std::string& what) {
        report("A frame, " + what, 101, [&] {
            chart.horizontalScrollBar()->setValue(chart.horizontalScrollBar()->value() + 7);
            return millisecondsOf([&] { chart.viewport()->repaint(); });
        });
    };
    for (const double zoom : {1, 3, 10, 30, 100, 1000}) {
        chart.fit();
        chart.zoomBy(zoom);
        frames("zoomed " + std::to_string(static_cast<int>(zoom)) + " times");
    }
    chart.fit();
    chart.showCriticalPath(true);
    chart.select(500);
    frames("with a traced job and the critical path");
    chart.setOptions({.rows = RowsBy::Job, .foldClosed = true});
    frames("a row a job, folded");
}
