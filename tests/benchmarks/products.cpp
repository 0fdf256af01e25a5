#include "core/shop/products.h"

#include <QApplication>

#include "core/base/random.h"
#include "core/io/file.h"
#include "core/search/solve.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/shops.h"
#include "tests/ui/window_driver.h"
#include "ui/window/file_controller.h"

using namespace millrace;
using namespace millrace::test;

namespace {

/// 5,000 orders of 300 products, with changeovers by colour and width at each of ten stages.
Shop orderBook(bool ordersHaveOwnWidths) {
    Random random(1);
    Shop shop = numberedShop(0, std::vector<std::size_t>(10, 4));
    for (Stage& stage : shop.stages) {
        stage.changeovers.rules = {{"Colour", {}, "0", 45}, {"Colour", {}, {}, 10}, {"Width", {}, {}, 20}};
        for (Machine& machine : stage.machines) machine.speed = 1 + static_cast<double>(random.below(3));
    }
    for (int p = 0; p < 300; ++p) {
        Product product{"Product " + std::to_string(p), std::vector<Operation>(shop.stages.size())};
        product.attributes = {{"Colour", std::to_string(p % 20)}, {"Width", std::to_string(p / 20)}};
        for (Operation& operation : product.operations)
            operation.pieceWork = static_cast<double>(1 + random.below(20)) / 10;
        shop.products.push_back(std::move(product));
    }
    for (int j = 0; j < 5000; ++j) {
        Job job = orderFor(shop.products[random.below(300)], "Order " + std::to_string(j),
                           static_cast<double>(10 + random.below(90)));
        job.details = {{"Customer", "Customer " + std::to_string(j % 70)}};
        if (ordersHaveOwnWidths) job.attributes["Width"] = std::to_string(j);
        shop.jobs.push_back(std::move(job));
    }
    return shop;
}

}  // namespace

MILLRACE_BENCHMARK(products) {
    WindowDriver driver;
    const QString path = driver.path("orders.millrace");
    for (const bool own : {false, true}) {
        const Shop shop = orderBook(own);
        writeFile(path.toStdString(), writeShopJson({shop, listedPlan(shop)->timetable()}));
        const std::string which = own ? ", each with its own width" : "";
        report("Open 5,000 orders with a plan" + which, 5, [&] {
            return millisecondsOf([&] {
                driver.window().files().open(path);
                QApplication::processEvents();
            });
        });
        report("The heap then", 1, megabytesInUse, "MB");
    }
}
