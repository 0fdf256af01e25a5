// Searches every kind of shop on several threads, for the thread sanitizer to watch. It links no Qt, whose
// libraries the sanitizer cannot see into.

#include <cstdio>

#include <unistd.h>

#include "core/lab/experiment/task_board.h"
#include "core/search/solve.h"
#include "tests/support/shops.h"

int main() {
    using namespace millrace;
    const std::vector<Shop> shops{generateShop({.jobs = 12, .stages = 3}, 1),
                                  generateShop({14, 8, {1, 1}, {1, 99}, {1, 1}, {0, 0}}, 2),
                                  test::exampleShop("box-plant"), test::exampleShop("bakery")};
    for (const Shop& shop : shops) {
        for (const Algorithm algorithm : {Algorithm::Hybrid, Algorithm::IteratedGreedy}) {
            const auto instance = test::compiled(shop);
            const SolveSettings counted{.algorithm = algorithm, .limits = {4000}, .threads = 4};
            if (solve(instance, counted).schedule().sequences() !=
                solve(instance, counted).schedule().sequences()) {
                std::puts("The same settings gave different plans.");
                return 1;
            }
            solve(instance, {.algorithm = algorithm, .limits = {.seconds = 0.3}, .threads = 3});
        }
    }
    const auto folder =
        std::filesystem::temp_directory_path() / ("millrace-races-" + std::to_string(getpid()));
    const Experiment experiment{
        labShops(paperSet(1, 2)), swept({"eda-gm", "gah", "hybrid:time-of=gah"}, {}), 3, 1, {150}};
    const bool complete =
        runExperiment(folder, experiment, {.threads = 4, .watch = [](const LabProgress&) {}}).complete();
    std::filesystem::remove_all(folder);
    if (!complete) {
        std::puts("The experiment left runs undone.");
        return 1;
    }
    std::puts("All searches are done.");
}
