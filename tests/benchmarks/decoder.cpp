#include "core/schedule/decoder.h"

#include <cstdio>

#include "core/lab/generator.h"
#include "core/search/kernels/lane_decoder.h"
#include "core/search/sampling.h"
#include "tests/benchmarks/benchmark.h"

using namespace millrace;
using namespace millrace::test;

namespace {

constexpr std::size_t kBatches = 8;

/// The least of several tries, since anything else that runs only adds. In nanoseconds an operation.
double quickest(const Instance& instance, const std::function<void()>& decodeAll) {
    double least = 1e300;
    for (int i = 0; i < 15; ++i) least = std::min(least, millisecondsOf(decodeAll));
    return least * 1e6 / static_cast<double>(kBatches * LaneDecoder::kLanes * instance.operationCount());
}

void compare(const char* name, const Shop& shop) {
    const Instance instance(shop);
    const FlatShop flat(instance);
    Random random(1);
    std::vector<JobOrder> orders;
    std::vector batches(kBatches, std::vector<LaneDecoder::Lanes>(flat.jobs()));
    for (auto& batch : batches) {
        for (std::size_t lane = 0; lane < LaneDecoder::kLanes; ++lane) {
            orders.push_back(randomOrder(flat.jobs(), random));
            for (std::size_t i = 0; i < flat.jobs(); ++i)
                batch[i][lane] = static_cast<std::int32_t>(orders.back()[i].index());
        }
    }
    Decoder decoder(instance);
    const double scalar = quickest(instance, [&] {
        for (const JobOrder& order : orders) decoder.cost(order);
    });
    std::printf("%-28s scalar %5.1f ns", name, scalar);
    LaneDecoder lanes(flat);
    for (const std::string& set : instructionSets()) {
        useInstructionSet(set);
        const double vector = quickest(instance, [&] {
            for (const auto& batch : batches) {
                lanes.orders() = batch;
                lanes.costs();
            }
        });
        std::printf(" | %s %4.1f ns, %4.1f times", set.c_str(), vector, scalar / vector);
    }
    useInstructionSet("");
    std::printf("\n");
}

}  // namespace

MILLRACE_BENCHMARK(decoder) {
    compare("40 x 4 x 2-3, setups", generateShop({.jobs = 40, .stages = 4}, 1));
    compare("80 x 8 x 2-6, setups", generateShop({.jobs = 80, .stages = 8, .machines = {2, 6}}, 1));
    compare("160 x 10 x 3, no setups", generateShop({160, 10, {3, 3}, {1, 99}, {1, 1}, {0, 0}}, 1));
    compare("200 x 10 x 4, families", familyShop(200, 10, 4));
    compare("2,000 x 10 x 4, families", familyShop(2000, 10, 4));
}
