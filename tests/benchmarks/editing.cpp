#include <QApplication>
#include <QClipboard>

#include "core/io/export/shop_sheets.h"
#include "core/io/file.h"
#include "core/search/solve.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/shops.h"
#include "tests/ui/window_driver.h"
#include "ui/editor/sheet_view.h"
#include "ui/window/file_controller.h"

using namespace millrace;
using namespace millrace::test;

/// In the real window, until it has painted.
MILLRACE_BENCHMARK(editing) {
    WindowDriver driver;
    const Shop shop = familyShop(2000, 10, 4);
    const QString path = driver.path("large.millrace");
    writeFile(path.toStdString(), writeShopJson({shop, listedPlan(shop)->timetable()}));
    const auto painted = [&](const std::function<void()>& action) {
        return millisecondsOf([&] {
            action();

            QApplication::processEvents();
        });
    };
    report("Open 2,000 x 10 with its plan", 9,
           [&] { return painted([&] { driver.window().files().open(path); }); });

    const std::string workbook = writeShopXlsx(shop);
    report("Read it from xlsx into the import dialog", 9, [&] {
        ImportDialog dialog;
        return painted([&] {
            dialog.addSources({{"large.xlsx", workbook}});
            dialog.show();
        });
    });

    driver.press("shopPage");
    auto* jobs = driver.find<SheetView>("jobs");
    QString block;
    for (int row = 0; row < 200; ++row)
        block += QString("Pasted %1").arg(row) + QString("\t%1.5").arg(row).repeated(10) + "\tJ7\n";
    QApplication::clipboard()->setText(block);
    for (const auto& [where, row] : {std::pair{"over other jobs", 900}, {"as new jobs", 2000}}) {
        report(std::string("Paste 200 rows ") + where, 15, [&, top = row] {
            jobs->goTo(jobs->table().index(top, 0));
            QApplication::processEvents();
            const double milliseconds = painted([&] { jobs->paste(); });
            if (driver.document().shop().jobs.at(top + 199).name != "Pasted 199") qFatal("The paste failed.");
            driver.document().history().undo();
            return milliseconds;
        });
    }
}
