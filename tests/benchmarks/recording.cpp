#include <cstdio>

#include "core/io/recording_file.h"
#include "core/lab/generator.h"
#include "core/recording/replay.h"
#include "core/search/solve.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/shops.h"

using namespace millrace;
using namespace millrace::test;

namespace {

/// Shows the recorder each iteration many times over, under new numbers, so that seconds stand for an hour.
class Hastened : public Observer {
public:
    Hastened(Recorder& recorder, int repeats) : recorder_(recorder), repeats_(repeats) {}

    double observe(const Progress& progress) override {
        Progress repeated = progress;
        for (int i = 0; i < repeats_; ++i) {
            repeated.iteration = iterations++;
            repeated.last = progress.last && i + 1 == repeats_;
            recorder_.observe(repeated);
            if (repeated.iteration % 100 == 0) peak = std::max(peak, megabytesInUse());
        }
        return 0;
    }

    std::uint64_t iterations = 0;
    double peak = 0;

private:
    Recorder& recorder_;
    int repeats_;
};

}  // namespace

MILLRACE_BENCHMARK(recording) {
    const Shop largest = generateShop({80, 8, {2, 6}}, 1);
    Recording whole;
    report("EDA-GM on 80 x 8", 5, [&] { return millisecondsOf([&] { solve(compiled(largest), {}); }); });
    report("The same, recorded", 5, [&] { return millisecondsOf([&] { whole = recordRun(largest, {}); }); });
    std::printf("%zu frames, stride %lu, a file of %.1f MB\n", whole.frames.size(), whole.stride,
                static_cast<double>(writeRecording(whole).size()) / 1e6);
    whole = {};

    const auto instance = compiled(familyShop(500, 10, 4));
    for (const Algorithm algorithm : {Algorithm::Hybrid, Algorithm::EdaGm, Algorithm::Rkga}) {
        const double before = megabytesInUse();
        Recorder recorder(nullptr, *instance);
        Hastened hastened(recorder, 1000);
        solve(instance, {algorithm, 1, {.seconds = 8}}, {}, &hastened);
        const Recording kept = recorder.recording();
        std::printf("%-7s on 500 x 10: %lu iterations, %zu frames, stride %lu, at most %.0f MB\n",
                    kAlgorithms[algorithm].c_str(), hastened.iterations, kept.frames.size(), kept.stride,
                    hastened.peak - before);
    }
}
